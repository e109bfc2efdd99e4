import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { messageOf, UserError } from '../../shared/errors.ts';
import { errorCode } from './failures.ts';

const COPY_ATTEMPTS = 3;
const FOLDER = /^termloom-reading-(\d+)-\w{6}$/;

/** The file may be open elsewhere, so the copy counts only if neither it nor its log changed meanwhile. */
export function copyAtRest(path: string, copy: string, log = `${fs.realpathSync(path)}-wal`): void {
  const stamp = (): string =>
    [path, log]
      .map((file) => fs.statSync(file, { throwIfNoEntry: false }))
      .map((stats) => `${stats?.size} ${stats?.mtimeMs}`)
      .join();
  const take = (from: string, to: string): void => {
    fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
    fs.chmodSync(to, 0o600);
  };
  for (let attempt = 0; attempt < COPY_ATTEMPTS; attempt++) {
    const before = stamp();
    take(path, copy);
    if (fs.existsSync(log)) take(log, `${copy}-wal`);
    else fs.rmSync(`${copy}-wal`, { force: true });
    if (stamp() === before) return;
  }
  throw new UserError('busy', `${path} is being written to. Try again when that has finished.`);
}

function hasEnded(processId: number): boolean {
  try {
    // Signal 0 is never delivered. It only asks whether the process exists.
    return !process.kill(processId, 0);
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

function removeCopiesOfKilledProcesses(): void {
  for (const name of fs.readdirSync(tmpdir())) {
    const owner = FOLDER.exec(name)?.[1];
    try {
      if (owner && hasEnded(Number(owner))) fs.rmSync(join(tmpdir(), name), { recursive: true });
    } catch {
      // It is another user's.
    }
  }
}

/**
 * Copies a read-only project, with its log, into a temporary folder. SQLite cannot read it where it is: it writes
 * files beside any project that it opens, and an older format must be migrated.
 */
export function makePrivateCopy(path: string): string {
  let copy: string | undefined;
  try {
    removeCopiesOfKilledProcesses();
    copy = join(fs.mkdtempSync(join(tmpdir(), `termloom-reading-${process.pid}-`)), 'copy');
    copyAtRest(path, copy);
    return copy;
  } catch (error) {
    if (copy) removePrivateCopy(copy);
    if (error instanceof UserError) throw error;
    const start = `${path} is read-only, so it is read through a copy in ${tmpdir()}`;
    if (/^(ENOSPC|EDQUOT)$/.test(errorCode(error)))
      throw new UserError('disk-full', `${start}, but that disk is full.`);
    throw new UserError('bad-input', `${start}, which could not be made: ${messageOf(error)}`);
  }
}

export function removePrivateCopy(copy: string): void {
  fs.rmSync(dirname(copy), { recursive: true, force: true });
}
