import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openTestProject } from '../../testProject.ts';

export const MAIN = fileURLToPath(new URL('../../../../electron/hosts/cli/main.ts', import.meta.url));
export const LANGUAGES = ['--source-lang=en', '--target-lang=fr'];

export const termloom = (folder, args, options = {}) =>
  spawnSync(process.execPath, [MAIN, ...args], { cwd: folder, encoding: 'utf8', ...options });

/** Every file in a folder, with its bytes. */
export const contents = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => [join(parentPath, name), fs.readFileSync(join(parentPath, name), 'base64')]),
  );

/** An open project in which two annotators have finished the first pair. */
export async function annotatedProject(options = {}) {
  const app = openTestProject(
    [
      ['a lien', 'un gage'],
      ['the lien', 'le gage'],
    ],
    options,
  );
  for (const name of ['a', 'b']) await app.as(name).finish(1, ['lien', 'gage']);
  return app;
}
