import { randomBytes } from 'node:crypto';
import { open, realpath, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Writable } from 'node:stream';
import { UserError } from '../../../shared/errors.ts';
import { explainFileError } from './fileErrors.ts';
import { isSqlite } from './kinds.ts';

export type Sink = (data: string | Uint8Array) => Promise<void>;

export interface Output {
  /** The file at the path that the user gave, or one of several: that path with `suffix` after it. */
  open(suffix?: string): Promise<Sink>;
}

interface Draft {
  path: string;
  /** `path` with its links followed. */
  destination: string;
  /** Absent for a pipe or a device, which is written directly. */
  temporary?: string;
  replaces?: boolean;
  handle: FileHandle;
}

/**
 * The one place that writes users' files. Each is written beside its place and moved there only once all are complete
 * and on disk, so a failure leaves what was there before. Gives the paths written. With `keepOthers`, no file but
 * the one at `path` itself is replaced.
 */
export async function writeWhole(
  path: string,
  write: (output: Output) => Promise<void>,
  keepOthers = false,
): Promise<string[]> {
  const drafts: Draft[] = [];
  let current = path;
  try {
    await write({
      async open(suffix = '') {
        current = path + suffix;
        const draft = await startDraft(current);
        drafts.push(draft);
        return (data) => draft.handle.appendFile(data);
      },
    });
    if (keepOthers) refuseToReplace(drafts.filter((draft) => draft.replaces && draft.path !== path));
    for (const { handle, temporary } of drafts) {
      if (temporary) await handle.sync();
      await handle.close();
    }
    for (const draft of drafts) {
      current = draft.path;
      if (draft.temporary) await rename(draft.temporary, draft.destination);
    }
    return drafts.map((draft) => draft.path);
  } catch (error) {
    await Promise.allSettled(drafts.map(discard));
    throw explainFileError(error, 'write', current);
  }
}

/** `writeWhole` for one file whose text is ready. */
export function writeText(path: string, text: string): Promise<string[]> {
  return writeWhole(path, async (output) => (await output.open())(text));
}

function refuseToReplace(drafts: Draft[]): void {
  if (drafts.length === 0) return;
  const names = new Intl.ListFormat('en-GB').format(drafts.map(({ path }) => basename(path)));
  throw new UserError('conflict', `This export would replace ${names}, so nothing has been written.`);
}

export function sinkOf(stream: Writable): Sink {
  return (data) => new Promise((resolve, reject) => stream.write(data, (error) => (error ? reject(error) : resolve())));
}

/** For a format of one file, sent to standard output. */
export function streamOutput(sink: Sink): Output {
  return {
    async open(suffix) {
      if (suffix) throw new UserError('usage', 'This format is written as several files, so it needs --out PATH.');
      return sink;
    },
  };
}

async function startDraft(path: string): Promise<Draft> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return { path, destination: path, handle: await open(path, 'w') };
  if (existing) await checkReplaceable(path);
  const destination = existing ? await realpath(path) : path;
  const name = `.${basename(destination).slice(0, 50)}.${randomBytes(4).toString('hex')}.part`;
  const temporary = join(dirname(destination), name);
  const handle = await open(temporary, 'wx', existing?.mode);
  return { path, destination, temporary, replaces: existing !== undefined, handle };
}

/** Opening for writing fails for a read-only file, which a rename would replace without a word. */
async function checkReplaceable(path: string): Promise<void> {
  const refusal = new UserError('bad-input', `${path} is a project, and will not be overwritten. Choose another name.`);
  // Checked by name first: closing a file that SQLite has open in this process would drop its locks.
  if (/\.termloom(-wal|-shm|-journal)?$/i.test(path)) throw refusal;
  if (await isSqlite(await open(path, 'r+'))) throw refusal;
}

async function discard({ handle, temporary }: Draft): Promise<void> {
  try {
    await handle.close();
  } finally {
    if (temporary) await rm(temporary, { force: true });
  }
}
