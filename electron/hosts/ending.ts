import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as wait } from 'node:timers/promises';

export interface Ending {
  status: number | null;
  signal: NodeJS.Signals | null;
  /** The end of its standard error. */
  printed: string;
}

const CHARACTERS_KEPT = 16_000;
const LAST_WORDS_MS = 500;

/** Waits for a program to end. Rejects if it could not be started. */
export async function endingOf(child: ChildProcess): Promise<Ending> {
  let printed = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (printed = (printed + text).slice(-CHARACTERS_KEPT)));
  const closed = new Promise((resolve) => child.on('close', resolve));
  const [status, signal] = await once(child, 'exit');
  // Its last words may arrive after it has ended, but a process that it started may keep the pipe open for good.
  await Promise.race([closed, wait(LAST_WORDS_MS, undefined, { ref: false })]);
  child.stdout?.destroy();
  child.stderr?.destroy();
  return { status, signal, printed };
}
