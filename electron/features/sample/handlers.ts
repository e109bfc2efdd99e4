import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UserError } from '../../../shared/errors.ts';
import { PROJECT_EXTENSION } from '../../project/workspace.ts';
import type { Context, Handlers } from '../context.ts';

const FILE = `Sample (model-labelled)${PROJECT_EXTENSION}`;

/** The sample is made out of sight and moved into place whole, so a failure or a crash leaves none half made. */
async function makeSample(path: string, context: Context): Promise<void> {
  // SQLite would read the log that a deleted sample left behind into the new one.
  if (existsSync(`${path}-wal`)) {
    throw new UserError(
      'conflict',
      `${path} is gone, but its log is still there. Move ${path}-wal away, and try again.`,
    );
  }
  const { buildSample } = await import('./build.ts');
  mkdirSync(context.options.workspace, { recursive: true });
  const folder = mkdtempSync(join(context.options.workspace, '.sample-'));
  const draft = join(folder, basename(path));
  try {
    await buildSample(draft, context).finally(() => context.close(draft));
    // Another Termloom may have made it meanwhile.
    if (!existsSync(path)) renameSync(draft, path);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const handlers: Handlers<'sample'> = {
  async 'project.openSample'(_, context) {
    const path = join(context.options.workspace, FILE);
    if (!existsSync(path)) await makeSample(path, context);
    return context.call('project.open', { path });
  },
};
