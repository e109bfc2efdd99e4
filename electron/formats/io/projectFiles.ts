import { existsSync } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { projectRefusal, realLocation } from './CommandFiles.ts';
import { isSqlite } from './kinds.ts';

const PROJECT_NAME = /\.termloom$/i;
const COMPANION = /^(.+)(?:-wal|-shm|-journal|\.backups)$/is;

async function isProject(path: string): Promise<boolean> {
  if (!(await stat(path).catch(() => undefined))?.isFile()) return false;
  // Told without opening it where possible: closing a file that SQLite has open in this process would drop its locks.
  if (PROJECT_NAME.test(path) || existsSync(`${path}-wal`)) return true;
  return isSqlite(await open(path, 'r'));
}

/** Whether it is the log or the backups' folder of a project, even of one that is gone. */
async function isCompanion(path: string): Promise<boolean> {
  const owner = COMPANION.exec(path)?.[1];
  return owner !== undefined && (PROJECT_NAME.test(owner) || isProject(owner));
}

/** Refuses an output that would replace any project, or land among its side files or its backups. */
export async function refuseProjectFile(path: string): Promise<void> {
  for (const name of new Set([realLocation(path), path])) {
    if (await isProject(name)) throw projectRefusal(path);
    if (await isCompanion(name)) throw projectRefusal(path, 'belongs to a project');
    if (await isCompanion(dirname(name))) throw projectRefusal(path, 'is among a project’s backups');
  }
}
