import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import type { BackupCause } from '../../../shared/backups.ts';
import { messageOf, UserError } from '../../../shared/errors.ts';
import { syncFile, syncFolderOf } from '../disk.ts';
import { damaged, errorCode } from '../failures.ts';
import { SMALL_CACHE } from '../Sql.ts';
import { contentsOf, quoted, tableNames } from './contents.ts';
import { backupFile, backupFolder, backupId, writeNote } from './folder.ts';

/** A backup must not take the room that the next edit needs. */
const SPARE_BYTES = 32 * 2 ** 20;
const MOST_BYTES_CHECKED_IN_FULL = 32 * 2 ** 20;
/** For a connection that reads each page about once, and so needs little cache. */
export const ONE_PASS = `PRAGMA trusted_schema = OFF; ${SMALL_CACHE}`;

export function bytesOf(database: Database.Database): number {
  return Number(
    database.prepare('SELECT page_count * page_size FROM pragma_page_count, pragma_page_size').pluck().get(),
  );
}

/** Where a backup is written until it has been checked. */
export function newDraft(project: string, bytes: number): string {
  fs.mkdirSync(backupFolder(project), { recursive: true });
  const { bavail, bsize, blocks } = fs.statfsSync(backupFolder(project));
  // Some network drives give no sizes.
  if (blocks > 0 && bavail * bsize < bytes + SPARE_BYTES) throw new UserError('disk-full', 'the disk is too full');
  return join(backupFolder(project), `${randomUUID()}.tmp`);
}

/** SQLite cannot be interrupted in a check, so a large file is checked table by table, with `between` in between. */
export function isSound(database: Database.Database, between: () => void = () => {}): boolean {
  const checks =
    bytesOf(database) <= MOST_BYTES_CHECKED_IN_FULL
      ? ['integrity_check(1)']
      : ['sqlite_schema', ...tableNames(database)].map((table) => `quick_check(${quoted(table)})`);
  return checks.every((check) => {
    between();
    return database.pragma(check, { simple: true }) === 'ok';
  });
}

/** Checks a draft, and only then makes it a backup. Gives its id. */
export function publishDraft(
  project: string,
  draft: string,
  cause: BackupCause,
  at: number,
  between?: () => void,
): string {
  const copy = new Database(draft, { fileMustExist: true });
  let contents;
  try {
    // Without a log, reading a backup writes nothing beside it.
    copy.exec(`${ONE_PASS}; PRAGMA journal_mode = DELETE`);
    if (!isSound(copy, between)) throw damaged(project, 'part of it cannot be read');
    contents = contentsOf(copy);
  } finally {
    copy.close();
  }
  syncFile(draft);
  // Read-only, so that nobody works on in a backup that rotation will delete.
  fs.chmodSync(draft, fs.statSync(project).mode & 0o444);
  while (fs.existsSync(backupFile(project, backupId(at)))) at++;
  const id = backupId(at);
  writeNote(project, id, { ...cause, ...contents });
  fs.renameSync(draft, backupFile(project, id));
  syncFolderOf(draft);
  return id;
}

/** Why a backup failed, in the user's words. */
export function explainBackupFailure(error: unknown, project: string): UserError {
  const code = errorCode(error);
  if (code === 'cancelled') return error as UserError;
  if (/^(damaged|SQLITE_CORRUPT|SQLITE_NOTADB)/.test(code)) return damaged(project, 'part of it cannot be read');
  const start = `No backup could be made in ${backupFolder(project)}`;
  if (/^(disk-full|SQLITE_FULL|ENOSPC|EDQUOT)/.test(code))
    return new UserError('disk-full', `${start}: the disk is too full. Free some space.`);
  if (/^(EEXIST|ENOTDIR)/.test(code)) return new UserError('bad-input', `${start}: a file of that name is in the way.`);
  if (/^(EACCES|EPERM|EROFS|SQLITE_CANTOPEN|SQLITE_IOERR)/.test(code))
    return new UserError('bad-input', `${start}: it cannot be written to. Is its disk connected, and has it room?`);
  return new UserError('bad-input', `${start}: ${messageOf(error)}.`);
}
