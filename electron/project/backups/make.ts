import Database from 'better-sqlite3';
import type { BackupCause } from '../../../shared/backups.ts';
import { removeProjectFile, syncFile } from '../disk.ts';
import { errorCode } from '../failures.ts';
import { identityOf, type Identity } from '../identity.ts';
import { fingerprintOf } from './contents.ts';
import { bytesOf, explainBackupFailure, isSound, newDraft, ONE_PASS, publishDraft } from './draft.ts';
import { backupFile, removeBackup, removeLeftovers, writeNote } from './folder.ts';
import { ownBackups } from './ownership.ts';
import { surplus } from './rotation.ts';

export type Progress = (label: string, fraction: number | null) => void;

const PAGES_AT_A_TIME = 500;

export function openToRead(path: string): Database.Database {
  return new Database(path, { readonly: true, fileMustExist: true }).exec(ONE_PASS);
}

/** Copies a database over another, all or nothing. `onStep` runs while the other is locked, and may throw. */
export async function copyPages(from: Database.Database, to: string, onStep: (done: number) => void): Promise<void> {
  const { totalPages } = await from.backup(to, {
    progress({ totalPages: all, remainingPages }) {
      onStep(1 - remainingPages / all);
      return PAGES_AT_A_TIME;
    },
  });
  // better-sqlite3 takes a lock that it could not get for a finished copy of no pages.
  if (totalPages === 0) throw new Database.SqliteError('database is locked', 'SQLITE_BUSY');
}

function isStillSound(file: string, progress: Progress): boolean {
  let backup: Database.Database | undefined;
  try {
    backup = openToRead(file);
    return isSound(backup, () => progress('Checking the backup', null));
  } catch (error) {
    if (error instanceof Database.SqliteError) return false;
    throw error;
  } finally {
    backup?.close();
  }
}

/** Whether the last backup already holds the present work, so that no new one is needed. */
function reuseLast(source: Database.Database, path: string, cause: BackupCause, progress: Progress): boolean {
  // A restore overwrites the project, so it relies only on a backup that was checked just now.
  if (cause.reason === 'manual' || cause.reason === 'restore') return false;
  const [last] = ownBackups(path, identityOf(source));
  if (!last?.note || last.note.fingerprint !== fingerprintOf(source)) return false;
  if (cause.reason === 'periodic') return true;
  // The project is about to change, and this backup will be the only copy of its present state.
  if (!isStillSound(backupFile(path, last.id), progress)) return false;
  // Manual and migration backups keep their reason, because rotation keeps them by it.
  if (last.note.reason !== 'manual' && last.note.reason !== 'migration')
    writeNote(path, last.id, { ...last.note, subject: undefined, ...cause });
  return true;
}

/** Backs up the project as it is when `onBegun` is called. Others may write to it from then on. Gives its identity. */
export async function makeBackup(
  path: string,
  cause: BackupCause,
  progress: Progress,
  onBegun: () => void = () => {},
): Promise<Identity | undefined> {
  let source: Database.Database | undefined;
  let draft: string | undefined;
  try {
    // Outside a transaction, the copy would start again at each edit.
    source = openToRead(path).exec('BEGIN; SELECT count(*) FROM sqlite_schema');
    const at = Date.now();
    onBegun();
    removeLeftovers(path);
    const identity = identityOf(source);
    if (reuseLast(source, path, cause, progress)) return identity;
    const file = (draft = newDraft(path, bytesOf(source)));
    await copyPages(source, file, (done) => {
      progress('Backing up', done);
      // One large sync at the end would keep the syncs of edits waiting.
      syncFile(file);
    });
    source.close();
    publishDraft(path, file, cause, at, () => progress('Checking the backup', null));
    return identity;
  } catch (error) {
    throw explainBackupFailure(error, path);
  } finally {
    source?.close();
    if (draft) removeProjectFile(draft);
  }
}

export function rotateBackups(path: string, identity?: Identity): void {
  const [backups, now] = [ownBackups(path, identity), Date.now()];
  // Those from a clock that ran ahead would count as the newest, and push out each new one.
  const series = [backups.filter(({ at }) => at <= now), backups.filter(({ at }) => at > now)];
  for (const { id } of series.flatMap(surplus)) {
    try {
      removeBackup(path, id);
    } catch (error) {
      // Windows deletes no file that something has open. It goes next time.
      if (!/EBUSY|EPERM/.test(errorCode(error))) throw error;
    }
  }
}
