import { dirname, join } from 'node:path';
import type { Ending } from './ending.ts';

const LINES_SHOWN = 8;

const quoted = (path: string): string => `'${path.replaceAll("'", String.raw`'\''`)}'`;

/** Chromium aborts with one status whatever the cause, so only its words can tell these apart. */
function remedyFor(printed: string, electron: string): string[] {
  if (/SUID sandbox helper|No usable sandbox/.test(printed)) {
    const helper = quoted(join(dirname(electron), 'chrome-sandbox'));
    return [
      "This system, like Ubuntu 24.04, lets Electron's sandbox start only through a helper that belongs to root.",
      'To get the desktop window, run this once, and again after Termloom is updated:',
      `  sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`,
    ];
  }
  if (printed.includes('Running as root')) return ['To get the desktop window, start Termloom as an ordinary user.'];
  const library = /error while loading shared libraries: ([^:]+):/.exec(printed)?.[1];
  return library ? [`To get the desktop window, install your system's package that holds ${library}.`] : [];
}

/** What a program printed last, indented, without its stack trace. */
export function lastWords(printed: string): string[] {
  const lines = printed.split(/\r?\n/).filter((line) => line.trim() !== '' && !/^(\s+at |#\d+ )/.test(line));
  const fatal = lines.findIndex((line) => line.includes('FATAL'));
  return (fatal < 0 ? lines.slice(-LINES_SHOWN) : lines.slice(fatal, fatal + LINES_SHOWN)).map((line) => `  ${line}`);
}

export function howItEnded({ status, signal }: Ending): string {
  return signal ? `It was ended by ${signal}.` : `It ended with status ${status}.`;
}

/** Lines for the user: how Electron ended, what it said, and what to do if we know. */
export function whyEnded(ending: Ending, electron: string): string[] {
  return [howItEnded(ending), ...lastWords(ending.printed), ...remedyFor(ending.printed, electron)];
}
