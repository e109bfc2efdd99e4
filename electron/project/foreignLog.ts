import * as fs from 'node:fs';
import { UserError } from '../../shared/errors.ts';

// SQLite does not check that a log belongs to the file beside it, and can read neither without the other. So this
// reads their bytes, as https://www.sqlite.org/fileformat2.html describes them.

const LOG_HEADER = 32;
const FRAME_HEADER = 24;
/** `settings` is the first table. Every change to a project rewrites this page, so every log has it. */
const SETTINGS_PAGE = 2;
const LEAF_PAGE = 0x0a;
const IDENTITY_ROW = /identity"([\da-f-]{36})"/;

type ReadAt = (position: number, length: number) => Buffer;

function reading<T>(path: string, work: (readAt: ReadAt) => T): T {
  const file = fs.openSync(path, 'r');
  try {
    return work((position, length) => {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, fs.readSync(file, bytes, 0, length, position));
    });
  } finally {
    fs.closeSync(file);
  }
}

function settingsInLog(readAt: ReadAt): Buffer | undefined {
  const header = readAt(0, LOG_HEADER);
  const pageSize = header.length === LOG_HEADER ? header.readUInt32BE(8) : 0;
  if (pageSize < 512 || pageSize > 65_536) return undefined;
  for (let at = LOG_HEADER; ; at += FRAME_HEADER + pageSize) {
    const frame = readAt(at, FRAME_HEADER);
    // Frames with another salt are from before the log was last emptied.
    if (!frame.subarray(8, 16).equals(header.subarray(16, 24))) return undefined;
    if (frame.readUInt32BE(0) !== SETTINGS_PAGE) continue;
    const page = readAt(at + FRAME_HEADER, pageSize);
    return page.length === pageSize ? page : undefined;
  }
}

/** Null for a project without an identity. Undefined if the page does not hold all the settings. */
function identityIn(page: Buffer | undefined): string | null | undefined {
  const text = page?.[0] === LEAF_PAGE ? page.toString('latin1') : '';
  return text.includes('project{"') ? (IDENTITY_ROW.exec(text)?.[1] ?? null) : undefined;
}

function hasForeignLog(path: string): boolean {
  try {
    const page = reading(`${path}-wal`, settingsInLog);
    const logged = identityIn(page);
    if (!page || logged === undefined) return false;
    const own = identityIn(reading(path, (readAt) => readAt((SETTINGS_PAGE - 1) * page.length, page.length)));
    return own !== undefined && own !== logged;
  } catch {
    // There is no log, or SQLite will say what keeps it from being read.
    return false;
  }
}

/**
 * Refuses a project that was copied or renamed onto another's name while that one's log was there: replaying the log
 * would ruin both. Not for a file that this process has open, since closing it again drops SQLite's POSIX locks.
 */
export function refuseForeignLog(path: string): void {
  if (!hasForeignLog(path)) return;
  const cause = `${path}-wal was left by another project that had this name, and may hold its latest work.`;
  const advice = 'Give this project another name, or move that file away, then try again. Nothing was changed.';
  throw new UserError('conflict', `${cause} ${advice}`);
}
