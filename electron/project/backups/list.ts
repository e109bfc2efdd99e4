import { existsSync, statSync } from 'node:fs';
import type { Backup } from '../../../shared/backups.ts';
import { isReadOnly } from '../disk.ts';
import { isOpenHere } from '../file.ts';
import { refuseForeignLog } from '../foreignLog.ts';
import type { Identity } from '../identity.ts';
import { makePrivateCopy, removePrivateCopy } from '../privateCopy.ts';
import { listBackups } from './folder.ts';
import { identityOfFile, ownBackups } from './ownership.ts';

/** Leaves the project as it is, since it may be damaged or of another format. */
function identityAt(path: string): Identity | undefined {
  // SQLite would delete the log of an emptied file.
  if (!statSync(path, { throwIfNoEntry: false })?.size) return undefined;
  if (isOpenHere(path)) return identityOfFile(path, { readonly: true });
  refuseForeignLog(path);
  // A writing connection would fold a log in, and a reading one would leave a new log behind.
  if (!isReadOnly(path)) return identityOfFile(path, { readonly: existsSync(`${path}-wal`) });
  const copy = makePrivateCopy(path);
  try {
    return identityOfFile(copy, { readonly: true });
  } finally {
    removePrivateCopy(copy);
  }
}

/** The backups that may be restored over whatever is at `path` now. For the engine's own thread. */
export function backupsOf(path: string): Backup[] {
  return listBackups(path).length === 0 ? [] : ownBackups(path, identityAt(path));
}
