import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, vi } from 'vitest';

const MOCK = fileURLToPath(new URL('mockEngine.ts', import.meta.url));

export const mock = (...args) => [process.execPath, MOCK, ...args];

/** The process ids that the hanging engine wrote down, once it has. */
export const startedIn = (path) => vi.waitFor(() => JSON.parse(readFileSync(path, 'utf8')), 30_000);

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // In a container, nothing may reap an orphan that has ended.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

export const expectEnded = (pids) => vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), 10_000);

export function needApertium(skip) {
  if (spawnSync('apertium', ['-l'], { encoding: 'utf8' }).stdout?.includes('eng-spa')) return;
  const notice = 'Skipped: this test needs Apertium (Debian: apertium, apertium-eng-spa).';
  console.warn(notice);
  skip(notice);
}
