import { randomBytes } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { open, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Writable } from 'node:stream';
import { UserError } from '../../../shared/errors.ts';
import { CommandFiles, realLocation } from './CommandFiles.ts';
import { explainFileError } from './fileErrors.ts';
import { refuseProjectFile } from './projectFiles.ts';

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
  /** Absent for standard output. */
  handle?: FileHandle;
}

const STANDARD_OUTPUT = 1;

/**
 * The one place that writes users' files. Each is written beside its place and moved there only once all are complete
 * and on disk, so a failure leaves what was there before. Gives the paths written. With `keepOthers`, no file but
 * the one at `path` itself is replaced. No project is ever replaced, nor any other file that the command uses.
 */
export async function writeWhole(
  path: string,
  write: (output: Output) => Promise<void>,
  keepOthers = false,
): Promise<string[]> {
  const drafts: Draft[] = [];
  const files = CommandFiles.current;
  let current = path;
  try {
    await write({
      async open(suffix = '') {
        current = path + suffix;
        if (files.isRedirectedOutput(current)) {
          drafts.push({ path: current, destination: current });
          return async (data) => appendFileSync(STANDARD_OUTPUT, data);
        }
        files.noteWritten(current);
        files.checkOutput(current, path);
        const draft = await startDraft(current);
        drafts.push(draft);
        return (data) => draft.handle.appendFile(data);
      },
    });
    // The command may have read more files since these were opened.
    for (const draft of drafts) if (draft.temporary) files.checkOutput(draft.path, path);
    if (keepOthers) refuseToReplace(drafts.filter((draft) => draft.replaces && draft.path !== path));
    for (const { handle, temporary } of drafts) {
      if (temporary) await handle?.sync();
      await handle?.close();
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

/** If the reader leaves early, as `head` does, a command that is also writing files goes on, so as to finish them. */
export function sinkOf(stream: Writable): Sink {
  const files = CommandFiles.current;
  const mayGoOn = (): boolean =>
    stream.errored instanceof UserError && stream.errored.detail === 'output-closed' && files.writesFiles;
  return (data) =>
    new Promise((resolve, reject) =>
      stream.write(data, (error) => (error && !mayGoOn() ? reject(stream.errored ?? error) : resolve())),
    );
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

async function startDraft(path: string): Promise<Draft & { handle: FileHandle }> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return { path, destination: path, handle: await open(path, 'w') };
  await refuseProjectFile(path);
  // Opening for writing fails for a read-only file, which a rename would replace without a word.
  if (existing) await (await open(path, 'r+')).close();
  const destination = realLocation(path);
  const name = `.${basename(destination).slice(0, 50)}.${randomBytes(4).toString('hex')}.part`;
  const temporary = join(dirname(destination), name);
  const handle = await open(temporary, 'wx', existing?.mode);
  return { path, destination, temporary, replaces: existing !== undefined, handle };
}

async function discard({ handle, temporary }: Draft): Promise<void> {
  try {
    await handle?.close();
  } finally {
    if (temporary) await rm(temporary, { force: true });
  }
}
