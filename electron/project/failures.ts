import { UserError } from '../../shared/errors.ts';

export function damaged(path: string, cause: string): UserError {
  return new UserError(
    'damaged',
    `${path} is damaged: ${cause}. It was left untouched. Restore a backup, or use another copy.`,
  );
}

export function notAProject(path: string): UserError {
  return new UserError('not-a-project', `${path} is not a Termloom project.`);
}

export function newerVersion(path: string): UserError {
  return new UserError('newer-version', `${path} was saved by a newer version of Termloom. Update to open it.`);
}

export function readOnly(path: string): UserError {
  return new UserError(
    'read-only',
    `${path} is read-only, so nothing in it can be changed. To work on it, copy it to a folder of your own and allow writing to the copy.`,
  );
}

export function logLeft(path: string): UserError {
  const cause = `The disk has no room, so the latest work is still in ${path}-wal.`;
  const advice = 'Keep that file, free some space, then open and close the project before you copy or send it.';
  return new UserError('disk-full', `${cause} ${advice}`);
}

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Puts SQLite's errors in the user's words. Others pass unchanged. */
export function explainSqlite(error: unknown, path: string): unknown {
  switch (/^SQLITE_[A-Z]+/.exec(errorCode(error))?.[0]) {
    case 'SQLITE_CORRUPT':
      return damaged(path, 'part of it cannot be read');
    case 'SQLITE_NOTADB':
      return notAProject(path);
    case 'SQLITE_READONLY':
      return readOnly(path);
    case 'SQLITE_FULL':
      return new UserError('disk-full', `The disk that holds ${path} is full. Free some space, then try again.`);
    case 'SQLITE_BUSY':
      return new UserError('busy', `Another window or command is writing to ${path}. Try again when it has finished.`);
    case 'SQLITE_CANTOPEN':
    case 'SQLITE_IOERR':
      return new UserError('bad-input', `${path} cannot be read or written. Is its disk connected, and has it room?`);
    default:
      return error;
  }
}
