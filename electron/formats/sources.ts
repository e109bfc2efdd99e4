import { basename } from 'node:path';
import type { Parsed } from '../../shared/commands/index.ts';
import type { TableLayout } from '../../shared/commands/transfer.ts';
import { UserError } from '../../shared/errors.ts';
import { bySide, SIDES, type Sided } from '../../shared/model.ts';
import { columnLetters } from '../../shared/text/columns.ts';
import { plural } from '../../shared/text/plural.ts';
import type { Batches, CorpusReader, CorpusRecord, GlossaryRecord, Reader, Reading } from './format.ts';
import { Input, type Opening } from './io/input.ts';
import { LIMITS } from './io/limits.ts';
import { languagesInNames } from './languages/guess.ts';
import { warnOfLanguages } from './languages/warnings.ts';
import { badInput, Notices } from './notices.ts';
import { holdsBrat, isFolder } from './paired/folders.ts';
import { chooseReader, formats } from './registry.ts';
import { chooseMembers, isPackaging } from './zipped.ts';

/** Files that have been opened and recognised. They are read lazily, as `batches` is iterated. */
export interface Source<Item> {
  format: string;
  inputs: Input[];
  batches: Batches<Item>;
  notices: Notices;
  /** Empty unless it is a table. Known once the first batch is read. */
  layout: TableLayout;
}

export interface CorpusSource extends Source<CorpusRecord> {
  reader: CorpusReader;
  /** What the files or their names say. What a file says inside is known once its first batch is read. */
  declared: Sided<string> | undefined;
  /** The paths that were matched within two folders. Known once the first batch is read. */
  matched?: Sided<string>[];
}

/** Gives a path back if the caller may name it, and throws if not. */
interface AllowedFiles {
  file(path: string): string;
}

interface Purpose extends Pick<Reading, 'pair' | 'progress'> {
  languages: Sided<string> | undefined;
  preview?: boolean;
  keepsGaps?: boolean;
}

/** What every reader is given. A table's reader fills in `layout` as it goes. */
function startReading(
  { table, previewed }: Pick<Parsed<'termbank.import'>, 'table' | 'previewed'>,
  { languages, preview }: Purpose,
): Reading & { layout: TableLayout } {
  const layout: TableLayout = {};
  const describeTable = (part: TableLayout): void => void Object.assign(layout, part);
  return { languages, notices: new Notices(), guess: preview ?? previewed, table, layout, describeTable };
}

/** A zip gives the files in it that `readers` are for. */
async function openFiles(
  paths: string[],
  readers: Reader<unknown, never>[],
  languages: Sided<string> | undefined,
  opening: Omit<Opening, 'languages'>,
): Promise<Input[]> {
  const openingOf = (names: string[], n: number): Opening => {
    const likely = languages ?? languagesInNames(names);
    return { ...opening, languages: likely && (names.length === 2 ? [likely[SIDES[n]!]] : Object.values(likely)) };
  };
  const mayHoldPair = paths.length === 1 && readers.some(({ files }) => files === 2);
  const inputs: Input[] = [];
  for (const [n, path] of paths.entries()) {
    const input = await Input.open(path, openingOf(paths, n));
    if (!isPackaging(input)) {
      inputs.push(input);
      continue;
    }
    const members = await chooseMembers(input, { readers, languages, mayHoldPair }, opening);
    const names = members.map((member) => member.path);
    for (const [m, member] of members.entries()) {
      const inner = await input.openMember(member, paths.length > 1 ? openingOf(paths, n) : openingOf(names, m));
      if (isPackaging(inner)) throw badInput(inner.name, 'this is a zip inside a zip. Unpack it, and import that.');
      inputs.push(inner);
    }
  }
  return inputs;
}

/** Only its contents tell a folder of brat's from one of documents. */
async function readersOf(inputs: Input[]): Promise<CorpusReader[]> {
  const folders = inputs.filter(isFolder);
  if (folders.length === 0 || (await Promise.all(folders.map(holdsBrat))).includes(true)) return formats.corpusIn;
  return formats.corpusIn.filter(({ name }) => name !== 'brat');
}

export async function openCorpus(
  { files, format, encoding, ...choices }: Omit<Parsed<'corpus.preview'>, 'languages'>,
  purpose: Purpose,
  paths: AllowedFiles,
): Promise<CorpusSource> {
  if (files[0] === files[1]) throw new UserError('bad-input', `${files[0]} was given for both languages.`);
  const reading = startReading(choices, purpose);
  const { languages, notices, guess, layout } = reading;
  const allowed = files.map((file) => paths.file(file));
  const inputs = await openFiles(allowed, formats.corpusIn, languages, { notices, encoding, guess });
  const declared = languagesInNames(inputs.map(({ path }) => basename(path)));
  const found = chooseReader(format ? formats.corpusIn : await readersOf(inputs), inputs, format);
  // Only the reader of any JSON can take the pair from other keys.
  const reader =
    found.name === 'jsonl' && choices.table?.columns
      ? chooseReader<CorpusReader>(formats.corpusIn, inputs, 'json')
      : found;
  const records = reader.read(inputs, {
    ...reading,
    encoding,
    keepsGaps: purpose.keepsGaps,
    isPreview: purpose.preview,
    pair: purpose.pair,
    progress: purpose.progress,
    describeFolders: (matched) => (source.matched = matched),
    declareLanguages: (named) => (source.declared = named),
  });
  const batches = checkingLanguages(withinLimits(records), reading, inputs, () => {
    const remedy = guess ? '' : howToSwap(layout, inputs.length, reader.name === 'jsonl');
    return `The source and the target seem to be the wrong way round${remedy}`;
  });
  const source: CorpusSource = { format: reader.name, reader, inputs, batches, notices, layout, declared };
  return source;
}

export async function openGlossary(
  { file, format, encoding, reverse, alternatives, ...choices }: Parsed<'termbank.import'>,
  purpose: Purpose,
  paths: AllowedFiles,
): Promise<Source<GlossaryRecord>> {
  const reading = startReading(choices, purpose);
  const { languages, notices, guess, layout } = reading;
  const inputs = await openFiles([paths.file(file)], formats.glossaryIn, languages, { notices, encoding, guess });
  const reader = chooseReader(formats.glossaryIn, inputs, format);
  const records = reader.read(inputs, { ...reading, reverse, alternatives });
  const warning = 'The two languages seem to be the wrong way round, so the glossary may need reversing';
  const batches = checkingLanguages(records, reading, inputs, () =>
    guess ? warning : `${warning} (${choices.table?.columns ? '--columns' : '--reverse'} changes that)`,
  );
  return { format: reader.name, inputs, batches, notices, layout };
}

async function* withinLimits(batches: Batches<CorpusRecord>): Batches<CorpusRecord> {
  for await (const batch of batches) {
    const long = batch.find(({ source, target }) => Math.max(source.length, target.length) > LIMITS.sentence);
    if (long) {
      const cause = `a sentence is longer than ${plural(LIMITS.sentence, 'character')}. Split the text into sentences.`;
      throw badInput(long.at, cause);
    }
    yield batch;
  }
}

/** Judges the first batch of a file, and each document of a folder. `reversed` is the warning for swapped sides. */
async function* checkingLanguages<Item extends Sided<string> & { at: string; document?: string }>(
  batches: Batches<Item>,
  reading: Reading,
  inputs: Input[],
  reversed: () => string,
): Batches<Item> {
  let judged = false;
  for await (const batch of batches) {
    const document = isFolder(inputs[0]!) ? batch[0]?.document : undefined;
    const files = bySide((side) => {
      const { name } = (side === 'target' && inputs.length === 2 ? inputs[1] : inputs[0])!;
      return document === undefined ? name : `${name}/${document}`;
    });
    if (document ?? !judged) warnOfLanguages(batch, reading, files, reversed());
    judged ||= batch.length > 0;
    yield batch;
  }
}

/** How the command line turns a corpus round. The app has a control for it. */
function howToSwap({ columns }: TableLayout, files: number, isKeyed: boolean): string {
  if (columns) return ` (--columns ${columnLetters(columns.target)},${columnLetters(columns.source)} swaps them)`;
  if (isKeyed) return ' (--columns target,source swaps them)';
  return files === 2 ? ' (give the files in the other order)' : '';
}
