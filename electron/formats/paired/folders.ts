import { opendir } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '../../../shared/errors.ts';
import { bySide, SIDES, type Side, type Sided } from '../../../shared/model.ts';
import { READING } from '../../../shared/progress.ts';
import { plural } from '../../../shared/text/plural.ts';
import type { Batches, CorpusReader, CorpusRecord, Reading } from '../format.ts';
import { Input } from '../io/input.ts';
import { asSides } from '../languages/direction.ts';
import { documentName, languageInName, withoutExtension } from '../languages/fileNames.ts';
import { badInput } from '../notices.ts';
import { filesIn } from './filesIn.ts';
import { matchFiles } from './matchFiles.ts';

const FILES_NAMED = 3;

export function isFolder({ kind }: Input): boolean {
  return kind === 'folder';
}

/** A folder that cannot be read is left to its reader, which says why. */
export async function holdsBrat(folder: Input): Promise<boolean> {
  try {
    for await (const { name } of await opendir(folder.path, { recursive: true }))
      if (/^[^.].*\.ann$/i.test(name)) return true;
  } catch {
    return false;
  }
  return false;
}

function someOf(paths: string[]): string {
  const more = paths.length > FILES_NAMED ? ` and ${paths.length - FILES_NAMED} more` : '';
  return paths.length === 0 ? 'no documents' : paths.slice(0, FILES_NAMED).join(', ') + more;
}

/** Where two documents would have one name, both keep more of their paths. */
function namesOf(paths: string[], languages: string[]): string[] {
  let names = paths.map((path) => documentName(path, languages));
  for (const fuller of [withoutExtension, (path: string): string => path]) {
    const uses = Map.groupBy(names, (name) => name);
    names = names.map((name, n) => (uses.get(name)!.length > 1 ? fuller(paths[n]!) : name));
  }
  return names;
}

/** The languages that the two folders are named after, or else that most of their files are. */
function languagesNamed(folders: Sided<Input>, paths: Sided<string[]>): Sided<string> | undefined {
  const { source, target } = bySide((side) => {
    const groups = Map.groupBy(paths[side], languageInName);
    const [usual] = groups.entries().find(([, files]) => files.length > paths[side].length / 2) ?? [];
    return languageInName(folders[side].name) ?? usual;
  });
  return source && target && source !== target ? { source, target } : undefined;
}

/** A batch for each file that has a partner. `readerFor` says how two files are read, or throws if they are not. */
export async function* readFolders(
  inputs: Input[],
  reading: Reading,
  readerFor: (files: Input[]) => CorpusReader,
): Batches<CorpusRecord> {
  const { notices, guess, encoding } = reading;
  const folders = asSides(inputs, false);
  const both = `${folders.source.name} and ${folders.target.name}`;
  if (!inputs.every(isFolder))
    throw badInput(both, 'one is a folder and one a file. Choose two folders, or two files.');
  const paths = { source: await filesIn(folders.source, notices), target: await filesIn(folders.target, notices) };
  const named = languagesNamed(folders, paths);
  const languages = reading.languages ?? named;
  const { matched, alone } = matchFiles(paths, languages);
  if (matched.length === 0) {
    const holdings = SIDES.map((side) => `${folders[side].name} has ${someOf(alone[side])}.`).join(' ');
    const advice = 'Give each translation the name of its original; the language code and the extension may differ.';
    throw badInput(both, `no file of one folder has a partner in the other. ${holdings} ${advice}`);
  }
  reading.describeFolders?.(matched);
  const nameOf = (side: Side, path: string): string => `${folders[side].name}/${path}`;
  for (const side of SIDES) {
    for (const path of alone[side])
      notices.name('Files with no partner in the other folder were left out', nameOf(side, path));
  }

  const names = namesOf(
    matched.map(({ source }) => source),
    Object.values(languages ?? {}),
  );
  const failures: UserError[] = [];
  for (const [n, files] of matched.entries()) {
    const open = (side: Side): Promise<Input> =>
      Input.open(
        join(folders[side].path, files[side]),
        { notices, guess, encoding, languages: languages && [languages[side]] },
        nameOf(side, files[side]),
      );
    let done = 0;
    const progress = (label: string, fraction: number | null): void => {
      done = Math.max(done, ((label === READING ? 0 : 1) + (fraction ?? 0)) / 2);
      reading.progress?.('Pairing the documents', (n + done) / matched.length);
    };
    let records: CorpusRecord[];
    try {
      progress(READING, 0);
      folders.source.advanceTo(n / matched.length);
      const opened = [await open('source'), await open('target')];
      records = (await Array.fromAsync(readerFor(opened).read(opened, { ...reading, languages, progress }))).flat();
      if (records.length > 0 && records.every(({ source, target }) => source === target))
        throw badInput(nameOf('target', files.target), 'it has the same text as its original.');
    } catch (error) {
      // A model that cannot be used is no fault of these files.
      if (!(error instanceof UserError) || error.code === 'cancelled' || error.detail === 'model-unusable') throw error;
      failures.push(error);
      const heading =
        error.detail === 'needs-pairing'
          ? 'Files that are not in step were left out'
          : 'Files that cannot be imported were left out, with their partners';
      notices.name(
        heading,
        error.message.replace(/\.$/, ''),
        error.detail === 'needs-pairing' ? error.detail : undefined,
      );
      continue;
    }
    if (named) reading.declareLanguages?.(named);
    if (records.length === 0 && !reading.isPreview)
      notices.name('Files with no sentence pairs were left out', nameOf('source', files.source));
    yield records.map((record) => ({ ...record, document: names[n]! }));
  }
  if (failures.length < matched.length) return;
  const [{ message, flagHint, detail }] = failures as [UserError];
  const others =
    failures.length > 1 ? ` Nor can the other ${plural(failures.length - 1, 'pair')} of files be imported.` : '';
  throw new UserError('bad-input', message + others, flagHint, detail);
}
