import { open, stat } from 'node:fs/promises';
import { isSqlite } from '../../formats/io/kinds.ts';

export async function isProject(path: string): Promise<boolean> {
  if (/\.termloom$/i.test(path)) return true;
  // What cannot be read is left to the reader of files, which says why.
  const file = await stat(path)
    .then((stats) => (stats.isFile() ? open(path) : undefined))
    .catch(() => undefined);
  return file !== undefined && isSqlite(file);
}
