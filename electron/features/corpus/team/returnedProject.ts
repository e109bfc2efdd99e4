import { statSync } from 'node:fs';
import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Parsed } from '../../../../shared/commands/index.ts';
import { UserError } from '../../../../shared/errors.ts';
import { explainFileError } from '../../../formats/io/fileErrors.ts';
import { isSqlite } from '../../../formats/io/kinds.ts';
import { badInput } from '../../../formats/notices.ts';
import { damaged, explainSqlite } from '../../../project/failures.ts';
import { copyAtRest } from '../../../project/privateCopy.ts';
import { Project } from '../../../project/Project.ts';
import { PROJECT_EXTENSION } from '../../../project/workspace.ts';
import type { Context } from '../../context.ts';

/** A project file to import, and its write-ahead log if that was given as a separate file, as in an upload. */
export interface ProjectFiles {
  path: string;
  log: string | undefined;
}

/** A private copy of a project. Wrap every read in `read`, so that errors name the user's file, not the copy. */
export interface Returned {
  name: string;
  project: Project;
  read: <T>(work: () => T) => T;
}

async function holdsProject(path: string): Promise<boolean> {
  if (!statSync(path).isFile()) return false;
  // Whatever is left of a damaged project should be reported as one, not read as text.
  if (path.toLowerCase().endsWith(PROJECT_EXTENSION)) return true;
  return isSqlite(await open(path, 'r'));
}

/** Undefined if the files are not a project. `into` is the open project, if there is one. */
export async function findProject(
  { files, format }: Pick<Parsed<'corpus.import'>, 'files' | 'format'>,
  { paths }: Context,
  into: Project | undefined,
): Promise<ProjectFiles | undefined> {
  const own = into && statSync(into.path, { bigint: true, throwIfNoEntry: false });
  for (const [i, path] of files.map((file) => paths.file(file)).entries()) {
    try {
      // Compared by inode, without opening the file: closing it again would drop SQLite's locks on it.
      const { dev, ino } = statSync(path, { bigint: true });
      if (dev === own?.dev && ino === own.ino) throw badInput(path, 'a project cannot be imported into itself.');
      if (format !== undefined || !(await holdsProject(path))) continue;
    } catch (error) {
      throw explainFileError(error, 'read', path);
    }
    const log = files[1 - i];
    if (log === undefined || basename(log) === `${basename(path)}-wal`) return { path, log };
    throw badInput(basename(path), 'a project holds both languages. Import one project at a time, with no other file.');
  }
  return undefined;
}

/** Reads a project without touching it: SQLite writes beside any file that it opens. */
export async function withReturned<T>(files: ProjectFiles, work: (returned: Returned) => Promise<T>): Promise<T> {
  const name = basename(files.path);
  const folder = await mkdtemp(join(tmpdir(), 'termloom-import-'));
  const copy = join(folder, 'copy');
  function read<Value>(reading: () => Value): Value {
    try {
      return reading();
    } catch (error) {
      const cause = explainSqlite(error, copy);
      if (!(cause instanceof UserError)) throw damaged(name, 'part of it cannot be read');
      throw new UserError(cause.code, cause.message.split(copy).join(name));
    }
  }
  try {
    try {
      copyAtRest(files.path, copy, files.log);
    } catch (error) {
      throw explainFileError(error, 'read', files.path);
    }
    const project = read(() => new Project(copy, 'copy'));
    return await work({ name, project, read }).finally(() => project.close());
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
