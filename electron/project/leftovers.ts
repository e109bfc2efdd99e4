import * as fs from 'node:fs';
import { extname } from 'node:path';
import { backupFolder, listBackups } from './backups/folder.ts';
import { syncFolderOf } from './disk.ts';

const LOGS = ['-wal', '-journal'];

/** A name for the project that is gone, such as `laws (earlier).termloom`, of which nothing exists yet. */
function earlierName(path: string): string {
  const extension = extname(path);
  for (let n = 1; ; n++) {
    const name = `${path.slice(0, path.length - extension.length)} (earlier${n > 1 ? ` ${n}` : ''})${extension}`;
    const files = [name, backupFolder(name), ...LOGS.map((ending) => name + ending)];
    if (!files.some((file) => fs.existsSync(file))) return name;
  }
}

/**
 * Frees the name of a project that was deleted or moved: SQLite would replay its log into a new project, and its
 * backups would pass for the new one's. Both may hold work, so they are renamed. Gives what to tell the user, if anything.
 */
export function setLeftoversAside(path: string): string | undefined {
  const earlier = earlierName(path);
  const news: string[] = [];
  if (listBackups(path).length > 0) {
    fs.renameSync(backupFolder(path), backupFolder(earlier));
    news.push(`Its backups are now in ${backupFolder(earlier)}.`);
  }
  for (const ending of LOGS) {
    if (fs.statSync(path + ending, { throwIfNoEntry: false })?.size) {
      fs.renameSync(path + ending, earlier + ending);
      news.push(`Its log, which may hold its latest work, is now ${earlier}${ending}.`);
    }
  }
  // An empty log holds nothing, and `-shm` is only an index of the log.
  for (const ending of [...LOGS, '-shm']) fs.rmSync(path + ending, { force: true });
  if (news.length === 0) return undefined;
  // The old log must be gone for good before the new file is there.
  syncFolderOf(path);
  return `An earlier project had this name. ${news.join(' ')}`;
}
