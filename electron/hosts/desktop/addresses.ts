import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** How the system knows the app, and matches its window to its icon. */
export const APP_ID = 'app.termloom.Termloom';
export const SCHEME = 'termloom';
export const PAGE_URL = `${SCHEME}://app/`;

/** Printed once the window shows the page. Until then the launcher may still fall back to the browser. */
export const READY_LINE = 'Termloom is ready.';

/** Starts an instance that only asks the open window to save and quit. */
export const QUIT_SWITCH = '--quit-open-window';

export function isOurs(url: string | undefined): boolean {
  return url?.startsWith(PAGE_URL) ?? false;
}

/** The project among a launch's arguments, to which Chromium adds switches in any order. */
export function projectIn(argv: string[], workingFolder: string): string | undefined {
  const named = argv.find((argument) => argument.startsWith('--project='))?.slice('--project='.length);
  const path = named ?? argv.slice(1).find((argument) => /^(?!--).*\.termloom$/i.test(argument));
  // A Linux file manager may give an address.
  if (path?.startsWith('file:///')) return fileURLToPath(path);
  return path && resolve(workingFolder, path);
}
