import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../../../shared/errors.ts';
import { isClutter, MOST_FILES } from '../../../shared/folders.ts';
import { explainFileError } from '../io/fileErrors.ts';
import type { Input } from '../io/input.ts';
import { badInput, type Notices } from '../notices.ts';

/** The paths of the files in a folder and its subfolders, with `/` between their parts. */
export async function filesIn(folder: Input, notices: Notices): Promise<string[]> {
  const files: string[] = [];
  const seen = new Set<string>();

  async function walk(within: string): Promise<void> {
    const place = await realpath(join(folder.path, within));
    // A link may lead back to a folder above it.
    if (seen.has(place)) return;
    seen.add(place);
    for (const entry of await readdir(place, { withFileTypes: true })) {
      const path = within + entry.name;
      if (isClutter(path)) continue;
      if (files.length >= MOST_FILES) return;
      const linked = entry.isSymbolicLink() && (await stat(join(place, entry.name)).catch(() => undefined));
      if (!(linked || entry).isDirectory()) files.push(path);
      else {
        await walk(`${path}/`).catch((error: unknown) => {
          const cause = messageOf(explainFileError(error, 'read', `${folder.name}/${path}`));
          notices.name('Folders that cannot be read were left out', cause);
        });
      }
    }
  }

  await walk('').catch((error: unknown) => {
    throw explainFileError(error, 'read', folder.path);
  });
  if (files.length < MOST_FILES) return files;
  throw badInput(folder.name, `it holds ${MOST_FILES.toLocaleString('en')} files or more. Choose a smaller folder.`);
}
