import { AsyncLocalStorage } from 'node:async_hooks';
import { realpathSync, statSync, type BigIntStats } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UserError } from '../../../shared/errors.ts';

/** The files that the shell has redirected the standard streams to. */
export interface Redirections {
  input?: BigIntStats | undefined;
  output?: BigIntStats | undefined;
}

interface Given {
  /** Every path in the command's input, whether to be read or written, as often as it is given. */
  named: () => string[];
  project: string | undefined;
  redirections?: Redirections | undefined;
}

const STANDARD_OUTPUT = /^\/(dev\/stdout|(dev|proc\/self)\/fd\/1)$/;
const IGNORES_CASE = process.platform === 'darwin' || process.platform === 'win32';
const running = new AsyncLocalStorage<CommandFiles>();

/** Where the system would put a file, with links followed, even if the file does not exist yet. */
export function realLocation(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const folder = dirname(path);
    return folder === path ? resolve(path) : join(realLocation(folder), basename(path));
  }
}

function keyOfStats(stats: BigIntStats | undefined): string | undefined {
  // Some network drives number every file 0.
  return stats?.isFile() && stats.ino !== 0n ? `${stats.dev}:${stats.ino}` : undefined;
}

/** The same for all the names of one file. Undefined for a pipe, a device or a folder, which are never replaced. */
function keyOf(path: string): string | undefined {
  let stats: BigIntStats | undefined;
  try {
    stats = statSync(path, { bigint: true });
    if (!stats.isFile()) return undefined;
  } catch {
    // A file that is not there yet is known by its place.
  }
  const place = realLocation(path);
  return keyOfStats(stats) ?? (IGNORES_CASE ? place.normalize().toLowerCase() : place);
}

/**
 * The files that the running command uses, so that none of its outputs replaces another of them. The engine sets it
 * up around every handler, and `Input` and `writeWhole` consult it, so a handler has nothing to do.
 */
export class CommandFiles {
  readonly #given: Given;
  readonly #read = new Set<string>();
  readonly #written: string[] = [];

  /** Outside a command, it knows of no other file. */
  static get current(): CommandFiles {
    return running.getStore() ?? new CommandFiles({ named: () => [], project: undefined });
  }

  /** A command that is run by another counts as part of that one. */
  static during<T>(given: Given, work: () => T): T {
    if (running.getStore()) return work();
    const files = new CommandFiles(given);
    files.#checkStandardOutput();
    return running.run(files, work);
  }

  private constructor(given: Given) {
    this.#given = given;
  }

  get writesFiles(): boolean {
    return this.#written.length > 0;
  }

  /** Whether `path` is a name such as /dev/stdout, for a file that the shell has opened already. */
  isRedirectedOutput(path: string): boolean {
    return STANDARD_OUTPUT.test(path) && this.#given.redirections?.output?.isFile() === true;
  }

  /** For the files that the command's input does not name, such as those in a folder. */
  noteRead(path: string): void {
    this.#read.add(path);
  }

  noteWritten(path: string): void {
    this.#written.push(path);
  }

  /** Refuses a noted output that the command also uses in another way. `chosen` is the path that the user gave for it. */
  checkOutput(path: string, chosen: string): void {
    const key = keyOf(path);
    if (key === undefined) return;
    const written = without(this.#written, path).find((other) => keyOf(other) === key);
    const use =
      key === keyOfStats(this.#given.redirections?.output)
        ? 'standard output goes to it too'
        : written === undefined
          ? this.#useOf(key, without(this.#given.named(), chosen), path)
          : `${nameFor(written, path)} is another output of this command`;
    if (use) throw new UserError('usage', `Cannot write ${path}: ${use}. Choose another name.`);
    if (this.#isProject(key)) throw projectRefusal(path);
  }

  /** With `>>`, results would be added to a file that is being read. */
  #checkStandardOutput(): void {
    const key = keyOfStats(this.#given.redirections?.output);
    if (key === undefined) return;
    const named = this.#given.named().filter((path) => !STANDARD_OUTPUT.test(path));
    const use = this.#isProject(key) ? 'it is the project' : this.#useOf(key, named, undefined);
    if (use) throw new UserError('usage', `Cannot send standard output to that file: ${use}. Choose another.`);
  }

  #useOf(key: string, named: string[], path: string | undefined): string | undefined {
    if (key === keyOfStats(this.#given.redirections?.input)) return 'it is also standard input';
    const read = [...this.#read].find((other) => keyOf(other) === key);
    if (read !== undefined) return `${nameFor(read, path)} is one of the files to be read`;
    const other = named.find((each) => keyOf(each) === key);
    return other && `${nameFor(other, path)} is given to this command for another purpose too`;
  }

  #isProject(key: string): boolean {
    const { project } = this.#given;
    return project !== undefined && ['', '-wal', '-shm'].some((ending) => keyOf(project + ending) === key);
  }
}

export function projectRefusal(path: string, what = 'is a project'): UserError {
  return new UserError('bad-input', `${path} ${what}, and will not be overwritten. Choose another name.`);
}

/** Takes out one mention only: a second one is another use of the file. */
function without(paths: string[], path: string): string[] {
  const at = paths.indexOf(path);
  return paths.filter((_, i) => i !== at);
}

function nameFor(other: string, path: string | undefined): string {
  if (path === undefined) return other;
  return other === path ? 'it' : `it is the same file as ${other}, which`;
}
