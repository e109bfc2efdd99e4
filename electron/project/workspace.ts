import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { backupFolder } from './backups/folder.ts';

export const PROJECT_EXTENSION = '.termloom';

/** A path in the workspace that no file has yet, as near to `name` as every system allows. */
export function freeProjectPath(workspace: string, name: string): string {
  mkdirSync(workspace, { recursive: true });
  const stem = name.replace(/[\\/:*?"<>|\p{Cc}]/gu, ' ').replace(/^[\s.]+|[\s.]+$/g, '') || 'Project';
  for (let n = 1; ; n++) {
    const path = join(workspace, `${stem}${n > 1 ? ` ${n}` : ''}${PROJECT_EXTENSION}`);
    // The backups of a project that was deleted or renamed would be offered as the new one's, and rotated out.
    if (![path, `${path}-wal`, backupFolder(path)].some((taken) => existsSync(taken))) return path;
  }
}

/** The workspace's projects, the last changed first. */
export function projectsIn(workspace: string): { path: string; openedAt: number }[] {
  if (!existsSync(workspace)) return [];
  return readdirSync(workspace)
    .filter((name) => name.endsWith(PROJECT_EXTENSION))
    .map((name) => join(workspace, name))
    .filter((path) => existsSync(path))
    .map((path) => ({ path, openedAt: statSync(path).mtimeMs }))
    .toSorted((a, b) => b.openedAt - a.openedAt);
}
