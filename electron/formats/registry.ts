import { UserError, type ErrorCode } from '../../shared/errors.ts';
import { alignedReader, alignedWriter } from './aligned.ts';
import { bratReader } from './brat/read.ts';
import { bratWriter } from './brat/write.ts';
import { conllWriter } from './conll.ts';
import type { CorpusReader, CorpusWriter, GlossaryReader, GlossaryWriter, Reader } from './format.ts';
import { htmlWriter } from './htmlPage.ts';
import type { Input } from './io/input.ts';
import { REMEDIES } from './io/kinds.ts';
import { jsonCorpusReader, jsonGlossaryReader } from './json/formats.ts';
import { jsonlReader, jsonlWriter } from './jsonl.ts';
import { badInput } from './notices.ts';
import { documentsReader, foldersReader } from './paired/formats.ts';
import { poReader } from './po/reader.ts';
import { subtitlesReader } from './subtitles/reader.ts';
import {
  csvCorpusReader,
  csvCorpusWriter,
  csvGlossaryReader,
  csvGlossaryWriter,
  tsvCorpusReader,
  tsvGlossaryReader,
  tsvGlossaryWriter,
} from './table/formats.ts';
import { taggedReader } from './tagged/read.ts';
import { taggedWriter } from './tagged/write.ts';
import { termbankJsonlReader, termbankJsonlWriter } from './termbankJsonl.ts';
import { multitermReader } from './termbase/multiterm.ts';
import { tbxReader } from './termbase/tbxReader.ts';
import { tbx2008Writer, tbxWriter } from './termbase/tbxWriter.ts';
import { tmxReader, tmxWriter } from './tmx/formats.ts';
import { monolingualWriter, parallelWriter } from './trainingCorpus.ts';
import { describeUnread } from './unread.ts';
import { wmt21Reader } from './wmt/wmt21Reader.ts';
import { wmt21Writer } from './wmt/wmt21Writer.ts';
import { wmt23Reader } from './wmt/wmt23.ts';
import { wmt25Reader } from './wmt/wmt25.ts';
import { xliffReader, xliffWriter } from './xliff/formats.ts';
import {
  odsCorpusReader,
  odsGlossaryReader,
  xlsxCorpusReader,
  xlsxCorpusWriter,
  xlsxGlossaryReader,
  xlsxGlossaryWriter,
} from './xlsx/formats.ts';

/** Readers are asked in this order whether they recognise a file, so the least particular come last. */
export const formats = {
  corpusIn: [
    tmxReader,
    xliffReader,
    bratReader,
    foldersReader,
    documentsReader,
    wmt21Reader,
    subtitlesReader,
    wmt23Reader,
    jsonCorpusReader,
    wmt25Reader,
    jsonlReader,
    poReader,
    taggedReader,
    odsCorpusReader,
    xlsxCorpusReader,
    csvCorpusReader,
    tsvCorpusReader,
    alignedReader,
  ] satisfies CorpusReader[],
  corpusOut: [
    jsonlWriter,
    taggedWriter,
    xliffWriter,
    tmxWriter,
    xlsxCorpusWriter,
    csvCorpusWriter,
    htmlWriter,
    conllWriter,
    bratWriter,
    wmt21Writer,
    alignedWriter,
  ] satisfies CorpusWriter[],
  glossaryIn: [
    tbxReader,
    multitermReader,
    jsonGlossaryReader,
    termbankJsonlReader,
    odsGlossaryReader,
    xlsxGlossaryReader,
    csvGlossaryReader,
    tsvGlossaryReader,
  ] satisfies GlossaryReader[],
  glossaryOut: [
    tsvGlossaryWriter,
    xlsxGlossaryWriter,
    csvGlossaryWriter,
    tbxWriter,
    tbx2008Writer,
    termbankJsonlWriter,
    parallelWriter,
    monolingualWriter,
  ] satisfies GlossaryWriter[],
};

/** These take almost any text, so a file is first checked for being of a kind that is not read. */
const UNDISCERNING = new Set(['tsv', 'csv', 'text', 'json', 'jsonl', 'wmt23']);

export function formatNamed<Format extends { name: string }>(choices: Format[], name: string): Format {
  const format = choices.find((choice) => choice.name === name.toLowerCase());
  if (format) return format;
  const names = choices.map((choice) => choice.name).join(', ');
  throw new UserError('usage', `"${name}" is not a format that can be used here. Choose one of: ${names}.`);
}

/** The reader that the user named, or else the one that recognises the files. */
export function chooseReader<Format extends Reader<unknown, never>>(
  choices: Format[],
  inputs: Input[],
  name: string | undefined,
): Format {
  const reader = name ? formatNamed(choices, name) : choices.find((choice) => choice.recognises(inputs));
  const names = inputs.map((input) => input.name).join(' and ');
  const byContent = !name && (!reader || UNDISCERNING.has(reader.name));
  // The reader of documents has its own advice for what it cannot read.
  if (!reader || !('pairsSentences' in reader)) for (const input of inputs) refuseUnread(input, byContent);
  if (!name && (!reader || reader.name === 'tsv')) refuseOtherUse(choices, inputs, names);
  if (!reader) {
    const odd = inputs.find((input) => input.kind !== 'text');
    const known = `These can be read: ${choices.map((choice) => choice.title).join('; ')}.`;
    throw badInput(
      odd?.name ?? names,
      `${odd ? `this seems to be ${odd.seemsToBe}` : 'the format is unknown'}. ${known}`,
    );
  }
  if (reader.files === inputs.length || reader.orFiles?.includes(inputs.length)) return reader;
  const [code, start] = [name ? 'usage' : 'bad-input', `${names}: the format "${reader.title}"`] as const;
  if (reader.files === 1) throw new UserError(code, `${start} holds both languages, so import one file at a time.`);
  if ('pairsSentences' in reader) throw needsTranslation(inputs, names, code);
  const needs = `${start} needs two files, one for each language.`;
  if (inputs.length > 1) throw new UserError(code, needs);
  throw new UserError(code, `${needs} This file holds one language.`, undefined, 'needs-two-files');
}

function needsTranslation(inputs: Input[], names: string, code: ErrorCode): UserError {
  const [only, other] = inputs as [Input, Input?];
  if (other)
    return new UserError(code, `${names}: choose one document and its translation, or a folder for each language.`);
  const advice =
    only.kind === 'folder'
      ? 'this is one folder. Add the folder of its translations.'
      : `this seems to be ${/^(xml|text)$/.test(only.kind) ? 'a web page or Markdown' : only.seemsToBe}. Add its translation. If it holds both languages in a table, copy that into a spreadsheet.`;
  return new UserError(code, `${names}: ${advice}`, undefined, 'needs-two-files');
}

/** Text is judged only if `byContent`, so that naming a format overrules a wrong judgement. */
function refuseUnread(input: Input, byContent: boolean): void {
  const remedy = REMEDIES[input.kind];
  if (remedy) throw badInput(input.name, `this seems to be ${input.seemsToBe}, which is not read here. ${remedy}`);
  const unread = byContent && describeUnread(input);
  if (unread) throw badInput(input.name, `this seems to be ${unread}.`, 'If it is not, name its format with --format.');
}

/** Such as a TBX file given as a corpus. A table can be either, so it is never refused here. */
function refuseOtherUse(choices: Reader<unknown, never>[], inputs: Input[], names: string): void {
  const wantsCorpus = choices === formats.corpusIn;
  const others: Reader<unknown, never>[] = wantsCorpus ? formats.glossaryIn : formats.corpusIn;
  const other = others.find((reader) => reader.files === 1 && reader.recognises(inputs));
  if (!other || choices.some(({ name }) => name === other.name)) return;
  const [is, wanted] = wantsCorpus ? ['glossary', 'corpus'] : ['corpus', 'glossary'];
  throw badInput(names, `this seems to be a ${is} (${other.title}), not a ${wanted}. Import it as a ${is}.`);
}
