import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { EngineOptions } from '../features/options.ts';

export type Folders = Pick<EngineOptions, 'workspace' | 'settingsFolder'>;

function systemSettings(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** The same in every host, so that the window and the browser show the same projects. */
export function defaultFolders(): Folders {
  return {
    workspace: resolve(process.env.TERMLOOM_WORKSPACE || join(homedir(), 'Documents', 'Termloom')),
    settingsFolder: resolve(process.env.TERMLOOM_SETTINGS || join(systemSettings(), 'Termloom')),
  };
}

/** The build's output, whether this file runs from the source or from there. */
export function distFolder(): string {
  const root = dirname(dirname(import.meta.dirname));
  return import.meta.filename.endsWith('.ts') ? join(root, 'dist') : root;
}
