import type { Batches, CorpusReader, CorpusWriter, GlossaryReader, GlossaryWriter, Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import type { Output } from '../io/output.ts';
import { corpusFromTable } from '../table/corpusTable.ts';
import { corpusSheet, termbankSheet } from '../table/exports.ts';
import { glossaryFromTable } from '../table/glossaryTable.ts';
import type { Sheet } from '../table/sheet.ts';
import type { Row, Table } from '../table/table.ts';

const info = { name: 'xlsx', title: 'Excel workbook', extensions: ['xlsx'] };
const glossaryInfo = { ...info, description: 'A row for each term pair, with its variants, definition and note.' };
const reader = {
  files: 1,
  recognises: (inputs: Input[]): boolean => inputs.some(({ kind }) => kind === 'zip'),
} as const;

function tableOf(input: Input, reading: Reading): Table {
  async function* rows(): Batches<Row> {
    const { readWorkbook } = await import('./read.ts');
    yield* readWorkbook(input, reading);
  }
  return { rows: rows(), delimited: false };
}

async function write(sheet: Sheet, output: Output): Promise<void> {
  const { writeWorkbook } = await import('./write.ts');
  await writeWorkbook(sheet, output);
}

export const xlsxCorpusReader: CorpusReader = {
  ...info,
  ...reader,
  description: 'A sheet with a column for each language.',
  read: ([input], reading) => corpusFromTable(tableOf(input!, reading), reading),
};

export const xlsxCorpusWriter: CorpusWriter = {
  ...info,
  description: 'A row for each term pair, with its sentences, to sort and filter. It can be imported again.',
  write: (batches, writing) => write(corpusSheet(batches, writing), writing.output),
};

export const xlsxGlossaryReader: GlossaryReader = {
  ...glossaryInfo,
  ...reader,
  read: ([input], reading) => glossaryFromTable(tableOf(input!, reading), reading),
};

export const xlsxGlossaryWriter: GlossaryWriter = {
  ...glossaryInfo,
  write: (batches, { languages, output }) => write(termbankSheet(batches, languages), output),
};

/** The workbook readers tell XLSX from ODS by what the file holds, so only the name differs. */
const ods = {
  name: 'ods',
  title: 'OpenDocument spreadsheet',
  extensions: ['ods'],
  recognises: (inputs: Input[]): boolean => inputs.some(({ kind, extension }) => kind === 'zip' && extension === 'ods'),
};

export const odsCorpusReader: CorpusReader = { ...xlsxCorpusReader, ...ods };
export const odsGlossaryReader: GlossaryReader = { ...xlsxGlossaryReader, ...ods };
