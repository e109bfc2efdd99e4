import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { errorCode } from './failures.ts';

function sync(path: string, flags: string): void {
  const file = fs.openSync(path, flags);
  try {
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
}

/** Not for a file that SQLite must keep locked: closing it again drops this process's POSIX locks. */
export function syncFile(path: string): void {
  sync(path, 'r+');
}

/** A new name outlasts a power cut only once its folder is synced. */
export function syncFolderOf(path: string): void {
  try {
    sync(dirname(path), 'r');
  } catch {
    // Windows and some network drives cannot sync a folder. SQLite ignores that too.
  }
}

/** Whether a project that exists cannot be written to. SQLite also writes its log beside it. */
export function isReadOnly(path: string): boolean {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats) return false;
  const isLocked = (file: string): boolean => {
    try {
      fs.accessSync(file, fs.constants.W_OK);
      return false;
    } catch (error) {
      return errorCode(error) !== 'ENOENT';
    }
  };
  // The administrator may write to any file, but should not to one that is marked read-only.
  return (stats.mode & 0o222) === 0 || [path, dirname(path), `${path}-wal`, `${path}-shm`].some(isLocked);
}

/** Deletes a project that is closed. */
export function removeProjectFile(path: string): void {
  for (const ending of ['', '-wal', '-shm', '-journal']) fs.rmSync(path + ending, { force: true });
}
