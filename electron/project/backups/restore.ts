import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { chmod, copyFile } from 'node:fs/promises';
import type Database from 'better-sqlite3';
import { UserError } from '../../../shared/errors.ts';
import { connectAlone } from '../alone.ts';
import { isReadOnly, removeProjectFile, syncFile, syncFolderOf } from '../disk.ts';
import { errorCode, explainSqlite, newerVersion, readOnly } from '../failures.ts';
import { connect } from '../file.ts';
import { versionOf } from '../migrate.ts';
import { formatVersion } from '../migrations.ts';
import { APPLICATION_ID } from '../schema.ts';
import type { Sql } from '../Sql.ts';
import { isSound } from './draft.ts';
import { backupFile, backupId, listBackups } from './folder.ts';
import { backupsOf } from './list.ts';
import { copyPages, makeBackup, openToRead, type Progress } from './make.ts';

function isUnreadable(error: unknown, path: string): boolean {
  return /^(damaged|not-a-project|not-found)$/.test(errorCode(explainSqlite(error, path)));
}

function openElsewhere(path: string): UserError {
  const advice = 'Close it there, then try again. Nothing was changed.';
  return new UserError('busy', `${path} is open in another window or command. ${advice}`);
}

function checkBackup(file: string, progress: Progress): void {
  let backup: Database.Database | undefined;
  try {
    backup = openToRead(file);
    if (versionOf(backup) > formatVersion()) throw newerVersion(file);
    const isOurs = backup.pragma('application_id', { simple: true }) === APPLICATION_ID;
    if (isOurs && isSound(backup, () => progress('Checking the backup', null))) return;
  } catch (error) {
    if (!isUnreadable(error, file)) throw explainSqlite(error, file);
  } finally {
    backup?.close();
  }
  throw new UserError('damaged', `The backup ${file} is damaged. Nothing was changed. Choose another one.`);
}

/** Refuses if another process has the project open, since its caches would be stale after a restore. */
function requireAlone(path: string): void {
  // Whoever has a project open has its log. SQLite would delete the log of an emptied file.
  if (!fs.existsSync(`${path}-wal`) || !fs.statSync(path, { throwIfNoEntry: false })?.size) return;
  try {
    if (!connectAlone(path)?.close()) throw openElsewhere(path);
  } catch (error) {
    if (!isUnreadable(error, path)) throw error;
  }
}

/** One transaction of the project's own, so that a crash leaves either state whole. False if the project is unreadable. */
async function overwrite(path: string, file: string, progress: Progress): Promise<boolean> {
  let present: Sql | undefined;
  const backup = openToRead(file);
  try {
    const sql = (present = connect(path, 'write'));
    const changes = (): unknown => sql.value('PRAGMA data_version');
    const before = changes();
    await makeBackup(path, { reason: 'restore' }, progress);
    await copyPages(backup, path, (done) => {
      if (changes() !== before) throw openElsewhere(path);
      progress('Restoring', done);
    });
    return true;
  } catch (error) {
    if (isUnreadable(error, path)) return false;
    throw error;
  } finally {
    backup.close();
    present?.close();
  }
}

/** Moves what is left of the project aside, and puts a copy of the backup in its place. */
async function replace(path: string, file: string): Promise<string | null> {
  const draft = `${path}.${randomUUID()}.tmp`;
  const aside = `${path}.damaged-${backupId(Date.now())}`;
  try {
    await copyFile(file, draft);
    await chmod(draft, fs.statSync(file).mode | 0o200);
    syncFile(draft);
    // Whoever has opened it meanwhile would go on working in the file that is set aside.
    requireAlone(path);
    const remains = ['', '-wal', '-journal'].filter((ending) => fs.existsSync(path + ending));
    for (const ending of remains) fs.renameSync(path + ending, aside + ending);
    fs.rmSync(`${path}-shm`, { force: true });
    // The old log must be gone for good before the new file is there.
    syncFolderOf(path);
    fs.renameSync(draft, path);
    syncFolderOf(path);
    return remains.length > 0 ? aside + remains[0] : null;
  } finally {
    removeProjectFile(draft);
  }
}

/**
 * Puts a project, which this process must have closed, back to a backup. Its present state becomes a backup too, or
 * if it cannot be read, is set aside under the path that this gives.
 */
export async function restoreBackup(path: string, id: string, progress: Progress): Promise<string | null> {
  if (!listBackups(path).some((backup) => backup.id === id))
    throw new UserError('not-found', `${path} has no backup ${id}.`);
  const file = backupFile(path, id);
  if (!backupsOf(path).some((backup) => backup.id === id)) {
    const advice = `Nothing was changed. To get that project back, copy ${file} out of its folder.`;
    throw new UserError('conflict', `The backup ${id} is of another project that had this name. ${advice}`);
  }
  if (isReadOnly(path)) throw readOnly(path);
  checkBackup(file, progress);
  requireAlone(path);
  return (await overwrite(path, file, progress)) ? null : replace(path, file);
}
