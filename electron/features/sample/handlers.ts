import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { publish } from '../../project/file.ts';
import { PROJECT_EXTENSION } from '../../project/workspace.ts';
import type { Context, Handlers } from '../context.ts';

const FILE = `Sample (model-labelled)${PROJECT_EXTENSION}`;

/** The sample is made out of sight and moved into place whole, so a failure or a crash leaves none half made. */
async function makeSample(path: string, context: Context): Promise<string | undefined> {
  // A sample that was deleted while it was open must not answer for the new one.
  await context.close(path);
  const { buildSample } = await import('./build.ts');
  mkdirSync(context.options.workspace, { recursive: true });
  const folder = mkdtempSync(join(context.options.workspace, '.sample-'));
  const draft = join(folder, basename(path));
  try {
    await buildSample(draft, context).finally(() => context.close(draft));
    // Another Termloom may have made it meanwhile.
    return existsSync(path) ? undefined : publish(draft, path);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const handlers: Handlers<'sample'> = {
  async 'project.openSample'(_, context) {
    const path = join(context.options.workspace, FILE);
    const notice = existsSync(path) ? undefined : await makeSample(path, context);
    return { ...(await context.call('project.open', { path })), notice };
  },
};
