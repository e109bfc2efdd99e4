import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TestServer } from '../electron/hosts/server.ts';

/** `prlimit` is Linux's. It needs no privilege for one's own process. */
export const canFillDisk = spawnSync('prlimit', ['--version']).status === 0;

/** Lets the server write no further than `room` bytes into any file. Gives the function that makes room again. */
export function fillDisk(server: { pid: number }, room = 0) {
  const limit = (bytes: number | string) => void execFileSync('prlimit', [`--pid=${server.pid}`, `--fsize=${bytes}:`]);
  limit(room);
  return () => limit('unlimited');
}

/**
 * Call it before the server starts. Gives the function that makes a thread die in place of its next answer to a
 * command: the reply, or the first report of progress.
 */
export function allowCrashes(server: TestServer) {
  const order = join(server.folder, 'crash.json');
  server.env.CRASH_ORDER = order;
  server.env.NODE_OPTIONS = `--max-old-space-size=128 --import=${new URL('crashing.ts', import.meta.url)}`;
  return (thread: 'engineWorker' | 'backgroundWorker', command: string, how: 'exit' | 'memory') =>
    writeFileSync(order, JSON.stringify({ thread, command, how }));
}
