import type { Parsed } from '../../shared/commands/index.ts';
import type { TableLayout } from '../../shared/commands/transfer.ts';
import { UserError } from '../../shared/errors.ts';
import { SIDES, type Sided } from '../../shared/model.ts';
import { plural } from '../../shared/text/plural.ts';
import type { Batches, CorpusReader, CorpusRecord, GlossaryRecord, Reading } from './format.ts';
import { Input } from './io/input.ts';
import { LIMITS } from './io/limits.ts';
import { languagesInNames, looksReversed } from './languages/guess.ts';
import { badInput, Notices } from './notices.ts';
import { chooseReader, formats } from './registry.ts';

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
}

/** Gives a path back if the caller may name it, and throws if not. */
interface AllowedFiles {
  file(path: string): string;
}

interface Purpose {
  languages: Sided<string> | undefined;
  preview?: boolean;
  keepsGaps?: boolean;
}

const PAIRS_JUDGED = 200;

/** What every reader is given. A table's reader fills in `layout` as it goes. */
function startReading(
  { table, previewed }: Pick<Parsed<'termbank.import'>, 'table' | 'previewed'>,
  { languages, preview }: Purpose,
): Reading & { layout: TableLayout } {
  const layout: TableLayout = {};
  const describeTable = (part: TableLayout): void => void Object.assign(layout, part);
  return { languages, notices: new Notices(), guess: preview ?? previewed, table, layout, describeTable };
}

export async function openCorpus(
  { files, format, encoding, ...choices }: Omit<Parsed<'corpus.preview'>, 'languages'>,
  purpose: Purpose,
  paths: AllowedFiles,
): Promise<CorpusSource> {
  if (files[0] === files[1]) throw new UserError('bad-input', `${files[0]} was given for both languages.`);
  const reading = startReading(choices, purpose);
  const { languages, notices, guess, layout } = reading;
  const declared = languagesInNames(files);
  const likely = languages ?? declared;
  const inputs: Input[] = [];
  for (const [i, file] of files.entries()) {
    const held = likely && (files.length === 2 ? [likely[SIDES[i]!]] : Object.values(likely));
    inputs.push(await Input.open(paths.file(file), { notices, encoding, languages: held, guess }));
  }
  const reader = chooseReader<CorpusReader>(formats.corpusIn, inputs, format);
  const records = reader.read(inputs, {
    ...reading,
    keepsGaps: purpose.keepsGaps,
    declareLanguages: (named) => (source.declared = named),
  });
  const batches = checkingDirection(withinLimits(records), languages, () =>
    notices.add('The source and the target seem to be the wrong way round', inputs[0]!.name),
  );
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
  const opening = { notices, encoding, languages: languages && Object.values(languages), guess };
  const inputs = [await Input.open(paths.file(file), opening)];
  const reader = chooseReader(formats.glossaryIn, inputs, format);
  const records = reader.read(inputs, { ...reading, reverse, alternatives });
  const warning = 'The two languages seem to be the wrong way round, so the glossary may need reversing';
  const batches = checkingDirection(records, languages, () => notices.add(warning, inputs[0]!.name));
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

async function* checkingDirection<Item extends Sided<string>>(
  batches: Batches<Item>,
  languages: Sided<string> | undefined,
  warn: () => void,
): Batches<Item> {
  let judged = false;
  for await (const batch of batches) {
    if (languages && !judged && looksReversed(batch.slice(0, PAIRS_JUDGED), languages)) warn();
    judged ||= batch.length > 0;
    yield batch;
  }
}
