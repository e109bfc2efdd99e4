import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { messageOf, UserError } from '../../shared/errors.ts';
import type { ProjectSettings } from '../../shared/model.ts';
import { isReadOnly, removeProjectFile, syncFile, syncFolderOf } from './disk.ts';
import { damaged, errorCode, explainSqlite, newerVersion, notAProject, readOnly } from './failures.ts';
import { refuseForeignLog } from './foreignLog.ts';
import { setLeftoversAside } from './leftovers.ts';
import { migrate, versionOf } from './migrate.ts';
import { formatVersion } from './migrations.ts';
import { makePrivateCopy, removePrivateCopy } from './privateCopy.ts';
import { APPLICATION_ID, SCHEMA } from './schema.ts';
import { SMALL_CACHE, Sql } from './Sql.ts';

/**
 * `read` is for a further connection to a project that the engine has open. `copy` is for a private copy, which is
 * migrated without a backup.
 */
export type Access = 'write' | 'read' | 'copy';

const MAGIC = 'SQLite format 3\0';
const HEADER_BYTES = 100;
/** Larger files would delay the launch; their damage is reported when it is met, or by the next backup. */
const MOST_BYTES_CHECKED_ON_OPENING = 32 * 2 ** 20;
const MILLISECONDS_TO_WAIT = 5000;
/** This thread's writing connections. Other threads read a project only while one of these is open. */
const writers = new Set<Database.Database>();

/**
 * Makes an empty project. The file appears whole or not at all, and never replaces another. Gives a notice if an
 * earlier project of this name had left files that were set aside.
 */
export function createProjectFile(path: string, settings: ProjectSettings): string | undefined {
  const draft = draftFor(path);
  try {
    writeEmpty(draft, settings);
    return publish(draft, path);
  } catch (error) {
    throw explainSqlite(error, path);
  } finally {
    removeProjectFile(draft);
  }
}

/** The same, for a project that `fill` opens, writes and closes before it appears. */
export async function createFilledProjectFile(
  path: string,
  settings: ProjectSettings,
  fill: (draft: string) => Promise<void>,
): Promise<string | undefined> {
  const draft = draftFor(path);
  try {
    writeEmpty(draft, settings);
    await fill(draft);
    // A log that is still there could not be folded in, so the file alone would be incomplete.
    if (fs.existsSync(`${draft}-wal`))
      throw new UserError('disk-full', `${path} could not be completed. Is the disk full?`);
    return publish(draft, path);
  } catch (error) {
    throw explainSqlite(error, path);
  } finally {
    removeProjectFile(draft);
  }
}

function existsAlready(path: string): UserError {
  return new UserError('bad-input', `${path} exists already. Choose another name.`);
}

/** better-sqlite3 trims a path, and so would open another file. */
function checkName(path: string): void {
  if (path !== path.trimEnd()) throw new UserError('bad-input', `The name “${path}” ends in a space. Choose another.`);
}

function draftFor(path: string): string {
  checkName(path);
  if (fs.existsSync(path)) throw existsAlready(path);
  if (/(-wal|-shm|-journal|\.termloom\.backups)$/i.test(path))
    throw new UserError('bad-input', `A name like ${path} is kept for the files beside a project. Choose another.`);
  if (!fs.existsSync(dirname(path))) throw new UserError('not-found', `The folder ${dirname(path)} does not exist.`);
  return `${path}.${randomUUID()}.tmp`;
}

function writeEmpty(path: string, settings: ProjectSettings): void {
  const database = new Database(path);
  try {
    database.exec(`BEGIN; PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${formatVersion()};`);
    database.exec(SCHEMA);
    database.prepare(`INSERT INTO settings VALUES ('project', ?)`).run(JSON.stringify(settings));
    database.prepare(`INSERT INTO settings VALUES ('identity', ?)`).run(JSON.stringify(randomUUID()));
    database.exec('COMMIT; PRAGMA journal_mode = WAL');
  } finally {
    database.close();
  }
}

/** Gives a finished, closed project its name. The caller deletes the draft. */
export function publish(draft: string, path: string): string | undefined {
  syncFile(draft);
  if (fs.existsSync(path)) throw existsAlready(path);
  const notice = setLeftoversAside(path);
  try {
    // Unlike a rename, a link fails if the name is taken.
    fs.linkSync(draft, path);
  } catch (error) {
    if (errorCode(error) === 'EEXIST' || fs.existsSync(path)) throw existsAlready(path);
    // FAT and some network drives have no links.
    fs.renameSync(draft, path);
  }
  syncFolderOf(path);
  return notice;
}

export function isOpenHere(path: string): boolean {
  for (const database of writers) if (!database.open) writers.delete(database);
  const inodeOf = (file: string): bigint | undefined => fs.statSync(file, { bigint: true, throwIfNoEntry: false })?.ino;
  return [...writers].some(({ name }) => inodeOf(name) === inodeOf(path));
}

/** Opens a project for writing, or if it is read-only, a private copy of it. `file` is the one that was opened. */
export function connectOrCopy(path: string): { sql: Sql; file: string } {
  try {
    return { sql: connect(path, 'write'), file: path };
  } catch (error) {
    if (errorCode(error) !== 'read-only') throw error;
  }
  const file = makePrivateCopy(path);
  try {
    return { sql: connect(file, 'copy'), file };
  } catch (error) {
    removePrivateCopy(file);
    throw error instanceof UserError ? new UserError(error.code, error.message.split(file).join(path)) : error;
  }
}

/** Opens a project, first bringing an older one to today's format. */
export function connect(path: string, access: Access): Sql {
  const deadline = Date.now() + MILLISECONDS_TO_WAIT;
  try {
    for (;;) {
      const database = connectIfCurrent(path, access);
      if (database) return new Sql(database);
      if (access !== 'read' && migrate(path, { backup: access === 'write' })) continue;
      if (Date.now() > deadline) {
        const advice = 'Close it in every other window or command, then open it again.';
        throw new UserError('busy', `${path} must be updated for this Termloom, but is open elsewhere. ${advice}`);
      }
      // Two that open it at once keep each other out. A pause of random length lets one go first.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10 + Math.random() * 90);
    }
  } catch (error) {
    throw explainSqlite(error, path);
  }
}

function connectIfCurrent(path: string, access: Access): Database.Database | undefined {
  const size = access === 'read' ? Infinity : inspect(path);
  const database = new Database(path, { fileMustExist: true, readonly: access === 'read' });
  try {
    // A project may come from anyone, so its schema may not call functions with side effects, nor its pages be trusted.
    database.exec('PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON');
    if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) throw notAProject(path);
    const version = versionOf(database);
    if (version < 1) throw damaged(path, 'its format number is lost');
    if (version > formatVersion()) throw newerVersion(path);
    if (version < formatVersion()) return void database.close();
    const isChecked = access === 'copy' || size <= MOST_BYTES_CHECKED_ON_OPENING;
    if (isChecked && database.pragma('quick_check(1)', { simple: true }) !== 'ok') {
      throw damaged(path, 'part of it cannot be read');
    }
    if (access !== 'read') {
      // In WAL mode only FULL syncs each commit, and on macOS only fullfsync reaches the disk itself.
      database.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;
        PRAGMA foreign_keys = ON; PRAGMA journal_size_limit = ${16 * 2 ** 20}`);
    }
    database.exec(SMALL_CACHE);
    if (access !== 'read') writers.add(database);
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

/** Refuses what SQLite would take for an empty database or would write to. Gives the file's size. */
function inspect(path: string): number {
  checkName(path);
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError('not-found', `${path} does not exist.`);
  if (!stats.isFile()) throw notAProject(path);
  if (stats.size === 0) throw damaged(path, 'it is empty');
  // With a log beside it the file may be open in this process, and closing it again would drop SQLite's POSIX locks.
  if (!fs.existsSync(`${path}-wal`)) checkHeader(path, stats.size);
  else if (!isOpenHere(path)) refuseForeignLog(path);
  if (isReadOnly(path)) throw readOnly(path);
  return stats.size;
}

function checkHeader(path: string, size: number): void {
  const header = Buffer.alloc(HEADER_BYTES);
  try {
    const file = fs.openSync(path, 'r');
    fs.readSync(file, header);
    fs.closeSync(file);
  } catch (error) {
    throw new UserError('bad-input', `${path} cannot be read: ${messageOf(error)}`);
  }
  const isSqlite = MAGIC.startsWith(header.toString('latin1', 0, Math.min(size, MAGIC.length)));
  const isOurs = header.readUInt32BE(68) === APPLICATION_ID;
  if (isSqlite && size < HEADER_BYTES) throw damaged(path, 'it is cut short');
  if (!isOurs) throw notAProject(path);
  if (!isSqlite) throw damaged(path, 'its first bytes are overwritten');
  const pageSize = header.readUInt16BE(16) === 1 ? 65_536 : header.readUInt16BE(16);
  if (size < pageSize * header.readUInt32BE(28)) throw damaged(path, 'it is cut short');
}
