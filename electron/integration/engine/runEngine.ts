import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { UserError } from '../../../shared/errors.ts';

export interface RunOptions {
  /** Seconds for which the engine may give no further line. */
  timeout: number;
  /** Called several times a second. What it throws, such as a cancellation, ends the engine. */
  onWait?: () => void;
}

const POLL_MS = 100;
const COMPLAINT_CHARACTERS = 1500;
const NEWLINE = 0x0a;
const WINDOWS = process.platform === 'win32';

/**
 * Runs the engine once, with no shell, and gives a translation for each line. Blank lines are not sent, since engines
 * differ on them. A handler must take `command` from the command line only, never from the page.
 */
export async function translateLines(
  command: string[],
  lines: readonly string[],
  options: RunOptions,
): Promise<string[]> {
  // Whatever an engine might take for the end of a line or of its input.
  const flat = lines.map((line) => line.replace(/[[\p{Cc}\u2028\u2029]--\t]/gv, ' '));
  const sent = flat.filter((line) => line.trim());
  if (sent.length === 0) return lines.map(() => '');

  const received = linesOf(await run(command, Buffer.from(`${sent.join('\n')}\n`), options), command);
  while (received.length > sent.length && !received.at(-1)!.trim()) received.pop();
  if (received.length !== sent.length) {
    const counts = `was given ${counted(sent.length, 'line')} and gave back ${counted(received.length, 'line')}`;
    throw failure(command, `${counts}. It must write one line for each line that it reads.`);
  }
  let next = 0;
  return flat.map((line) => (line.trim() ? received[next++]! : ''));
}

function run(command: string[], input: Buffer, { timeout, onWait }: RunOptions): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // In a process group of its own, so that a pipeline can be ended whole.
    const child = spawn(command[0]!, command.slice(1), { detached: !WINDOWS, windowsHide: true });
    const output: Buffer[] = [];
    let room = 2 ** 20 + 50 * input.length;
    let complaint = '';
    let lastLineAt = performance.now();
    let settled = false;

    const end = (): void => endWithChildren(child);
    const settle = (error?: unknown): void => {
      if (settled) return;
      settled = true;
      clearInterval(watch);
      process.off('exit', end);
      if (!error) return resolve(Buffer.concat(output));
      end();
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
      reject(error);
    };
    const fail = (what: string, flagHint?: string): void => {
      const said = complaint.trim() && ` Its last messages:\n${complaint.trim()}${flagHint ? '\n' : ''}`;
      settle(failure(command, what + said, flagHint));
    };
    const watch = setInterval(() => {
      try {
        onWait?.();
      } catch (error) {
        return settle(error);
      }
      if (performance.now() - lastLineAt < timeout * 1000) return;
      fail(`gave no line for ${counted(timeout, 'second')}, and was ended.`, 'If it is just slow, raise --timeout.');
    }, POLL_MS);
    process.on('exit', end);

    child.on('error', (error: NodeJS.ErrnoException) => fail(whyNotStarted(error)));
    // Children that outlive a failed engine would hold its output open.
    child.on('exit', (status) => status !== 0 && end());
    child.on('close', (status, signal) => {
      if (status === 0) settle();
      else fail(signal ? `was ended by ${signal}.` : `failed with exit status ${status}.`);
    });
    child.stdout.on('data', (chunk: Buffer) => {
      output.push(chunk);
      if (chunk.includes(NEWLINE)) lastLineAt = performance.now();
      if ((room -= chunk.length) < 0) fail('wrote far more than a translation of its input, and was ended.');
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      complaint = (complaint + text).slice(-COMPLAINT_CHARACTERS);
    });
    // An engine that stops reading is judged by its exit status and its count of lines.
    child.stdin.on('error', () => {}).end(input);
  });
}

function endWithChildren({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true });
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // They have all ended already.
  }
}

function whyNotStarted({ code, message }: NodeJS.ErrnoException): string {
  if (code === 'ENOENT') return 'was not found. Install it, or give its full path.';
  if (code === 'EACCES') return 'cannot be run: it is not a program, or you have no permission to run it.';
  return `could not be started: ${message}`;
}

function linesOf(output: Buffer, command: string[]): string[] {
  let text: string;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(output);
  } catch {
    throw failure(command, 'wrote text that is not UTF-8. Set it to read and write UTF-8.');
  }
  const lines = text.split(/\r?\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** Only the program is named: its arguments may hold a key. */
function failure(command: string[], what: string, flagHint?: string): UserError {
  return new UserError('bad-input', `The engine “${command[0]}” ${what}`, flagHint);
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
