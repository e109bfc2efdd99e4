import { UserError } from '../../../shared/errors.ts';
import type { CorpusReader, CorpusWriter, GlossaryReader, GlossaryWriter, Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { corpusFromTable } from './corpusTable.ts';
import { readDelimited } from './delimited.ts';
import { withoutMarkup } from './dialects.ts';
import { corpusSheet, termbankSheet } from './exports.ts';
import { glossaryFromTable } from './glossaryTable.ts';
import { chooseSeparator, hasTabs, separatorOfHeader, statedSeparator } from './separator.ts';
import type { Table } from './table.ts';
import { writeDelimited } from './writeDelimited.ts';

const tsv = { name: 'tsv', title: 'Tab-separated text', extensions: ['tsv', 'tab', 'txt', 'utf8'] };
const csv = { name: 'csv', title: 'CSV', extensions: ['csv'] };
const SECOND_FILE = ' If it holds one language, give its translation as a second file.';

function tableOf(input: Input, reading: Reading, format: 'tsv' | 'csv', hint = ''): Table {
  const separator = chooseSeparator(input, reading, format, hint);
  reading.describeTable?.({ separator });
  return {
    rows: withoutMarkup(readDelimited(input, separator, reading.notices), input, reading.notices),
    delimited: true,
  };
}

/** A file that shows no separator may be one of two line-aligned files. */
function corpusTableOf(input: Input, reading: Reading, format: 'tsv' | 'csv'): Table {
  try {
    return tableOf(input, reading, format, SECOND_FILE);
  } catch (error) {
    if (!(error instanceof UserError) || error.code !== 'bad-input' || input.extension === 'csv') throw error;
    throw new UserError(error.code, error.message, error.flagHint, 'needs-two-files');
  }
}

function isCsv([input, second]: Input[]): boolean {
  if (second || input?.kind !== 'text') return false;
  if (input.extension === 'csv') return true;
  return (statedSeparator(input) ?? separatorOfHeader(input, undefined) ?? '\t') !== '\t';
}

export const tsvCorpusReader: CorpusReader = {
  ...tsv,
  description: 'One pair a line: the sentence, a tab, and its translation.',
  files: 1,
  recognises: (inputs) =>
    inputs.every(
      (input) => input.kind === 'text' && (inputs.length === 1 || (input.extension === 'tsv' && hasTabs(input))),
    ),
  read: ([input], reading) => corpusFromTable(corpusTableOf(input!, reading, 'tsv'), reading),
};

export const csvCorpusReader: CorpusReader = {
  ...csv,
  description: 'A table with a column for each language, parted by commas, semicolons or another sign.',
  files: 1,
  recognises: isCsv,
  read: ([input], reading) => corpusFromTable(corpusTableOf(input!, reading, 'csv'), reading),
};

export const csvCorpusWriter: CorpusWriter = {
  ...csv,
  description: 'A row for each term pair, with its sentences. For statistics programs and spreadsheets.',
  write: (batches, writing) => writeDelimited(corpusSheet(batches, writing), ',', writing),
};

const tsvGlossary = {
  ...tsv,
  description: 'One entry a line: the term, a tab, and its translation. Spreadsheets open and save it.',
};

export const tsvGlossaryReader: GlossaryReader = {
  ...tsvGlossary,
  files: 1,
  recognises: (inputs) => inputs.every((input) => input.kind === 'text'),
  read: ([input], reading) => glossaryFromTable(tableOf(input!, reading, 'tsv'), reading),
};

export const tsvGlossaryWriter: GlossaryWriter = {
  ...tsvGlossary,
  write: (batches, writing) => writeDelimited(termbankSheet(batches, writing.languages), '\t', writing),
};

const csvGlossary = { ...csv, description: 'A row for each term pair, with its variants, definition and note.' };

export const csvGlossaryReader: GlossaryReader = {
  ...csvGlossary,
  files: 1,
  recognises: isCsv,
  read: ([input], reading) => glossaryFromTable(tableOf(input!, reading, 'csv'), reading),
};

export const csvGlossaryWriter: GlossaryWriter = {
  ...csvGlossary,
  write: (batches, writing) => writeDelimited(termbankSheet(batches, writing.languages), ',', writing),
};
