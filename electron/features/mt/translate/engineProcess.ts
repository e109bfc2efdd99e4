import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rm, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../../../../shared/errors.ts';
import { plural } from '../../../../shared/text/plural.ts';

export interface RunOptions {
  /** Seconds for which the engine may give no further line. */
  timeout: number;
  /** Called several times a second. What it throws, such as a cancellation, ends the engine. */
  onWait?: () => void;
}

interface Result {
  output: Buffer;
  /** The end of its standard error, worded to follow a sentence. */
  messages: string;
}

const POLL_MS = 100;
const COMPLAINT_CHARACTERS = 1500;
const NEWLINE = 0x0a;
const WINDOWS = process.platform === 'win32';

/** Runs the engine to its end, and gives what it wrote. */
export function runProcess(command: string[], input: Buffer, { timeout, onWait }: RunOptions): Promise<Result> {
  return new Promise((resolve, reject) => {
    const child = start(command, input);
    const output: Buffer[] = [];
    let room = 2 ** 20 + 50 * input.length;
    let complaint = '';
    let lastLineAt = performance.now();
    let settled = false;

    const messages = (): string => complaint.trim() && ` Its last messages:\n${complaint.trim()}`;
    const end = (): void => endWithChildren(child);
    const settle = (error?: unknown): void => {
      if (settled) return;
      settled = true;
      clearInterval(watch);
      process.off('exit', end);
      if (!error) return resolve({ output: Buffer.concat(output), messages: messages() });
      end();
      for (const stream of [child.stdout, child.stderr]) stream!.destroy();
      reject(error);
    };
    const fail = (what: string): void => settle(failure(command, what + messages()));
    const watch = setInterval(() => {
      try {
        onWait?.();
      } catch (error) {
        return settle(error);
      }
      if (performance.now() - lastLineAt < timeout * 1000) return;
      fail(`gave no line for ${plural(timeout, 'second')}, and was ended. If it is just slow, raise --timeout.`);
    }, POLL_MS);
    process.on('exit', end);

    child.on('error', (error: NodeJS.ErrnoException) => fail(whyNotStarted(error)));
    // Children that outlive a failed engine would hold its output open.
    child.on('exit', (status) => status !== 0 && end());
    child.on('close', (status, signal) => {
      if (status === 0) settle();
      else fail(signal ? `was ended by ${signal}.` : `failed with exit status ${status}.`);
    });
    child.stdout!.on('data', (chunk: Buffer) => {
      output.push(chunk);
      if (chunk.includes(NEWLINE)) lastLineAt = performance.now();
      if ((room -= chunk.length) < 0) fail('wrote far more than a translation of its input, and was ended.');
    });
    child.stderr!.setEncoding('utf8').on('data', (text: string) => {
      complaint = (complaint + text).slice(-COMPLAINT_CHARACTERS);
    });
  });
}

/** Standard input is a private file: Node's pipes are sockets, which Apertium and others cannot open as /dev/stdin. */
function start(command: string[], input: Buffer): ChildProcess {
  const folder = mkdtempSync(join(tmpdir(), 'termloom-'));
  let descriptor: number | undefined;
  try {
    writeFileSync(join(folder, 'input'), input);
    descriptor = openSync(join(folder, 'input'), 'r');
    return spawn(command[0]!, command.slice(1), {
      stdio: [descriptor, 'pipe', 'pipe'],
      // In a process group of its own, so that a pipeline can be ended whole.
      detached: !WINDOWS,
      windowsHide: true,
    });
  } catch (error) {
    throw failure(command, whyNotStarted(error as NodeJS.ErrnoException));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
    // The engine reads on from its own descriptor. Windows may keep the folder while that is open.
    rm(folder, { recursive: true, force: true }, () => {});
  }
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

/** Only the program is named: its arguments may hold a key. */
export function failure(command: string[], what: string): UserError {
  return new UserError('bad-input', `The engine “${command[0]}” ${what}`);
}
