import type { Batches, CorpusReader, GlossaryReader, GlossaryWriter } from './format.ts';
import type { Input } from './io/input.ts';
import { firstLines } from './io/lines.ts';
import { badInput, type Notices } from './notices.ts';
import { corpusFromTable } from './table/corpusTable.ts';
import { delimitedLine, readDelimited } from './table/delimited.ts';
import { glossaryCells, glossaryFromTable, glossaryTitles } from './table/glossaryTable.ts';
import type { Row } from './table/table.ts';

const info = { name: 'tsv', title: 'Tab-separated text', extensions: ['tsv', 'tab', 'txt'] };

export const tsvCorpusReader: CorpusReader = {
  ...info,
  description: 'One pair a line: the sentence, a tab, and its translation.',
  files: 1,
  recognises: (inputs) =>
    inputs.every(
      (input) => input.kind === 'text' && (inputs.length === 1 || (input.extension === 'tsv' && hasTabs(input))),
    ),
  read: ([input], reading) =>
    corpusFromTable(
      rowsOf(input!, reading.notices, ' If it holds one language, give its translation as a second file.'),
      reading,
    ),
};

const glossaryInfo = {
  ...info,
  description: 'One entry a line: the term, a tab, and its translation. Spreadsheets open and save it.',
};

export const tsvGlossaryReader: GlossaryReader = {
  ...glossaryInfo,
  files: 1,
  recognises: (inputs) => inputs.every((input) => input.kind === 'text'),
  read: ([input], reading) => glossaryFromTable(rowsOf(input!, reading.notices, ''), reading),
};

export const tsvGlossaryWriter: GlossaryWriter = {
  ...glossaryInfo,
  async write(batches, { output, languages }) {
    const write = await output.open();
    await write(delimitedLine(glossaryTitles(languages), '\t'));
    for await (const entries of batches) {
      await write(entries.map((entry) => delimitedLine(glossaryCells(entry), '\t')).join(''));
    }
  },
};

function dataLines(input: Input): string[] {
  return firstLines(input, 1000).filter((line) => !line.startsWith('#'));
}

/** A few stray tabs do not make a table of one language's text. */
function hasTabs(input: Input): boolean {
  const lines = dataLines(input);
  return lines.filter((line) => line.includes('\t')).length >= lines.length / 4;
}

function rowsOf(input: Input, notices: Notices, hint: string): Batches<Row> {
  if (hasTabs(input)) return readDelimited(input, '\t', notices);
  const lines = dataLines(input);
  const inEveryLine = [';', ','].find((separator) => lines.every((line) => line.includes(separator)));
  const advice =
    inEveryLine || input.extension === 'csv'
      ? ` It seems to be separated by ${inEveryLine === ';' ? 'semicolons' : 'commas'}: save it as tab-separated text.`
      : '';
  throw badInput(input.name, `its lines have no tab between the two languages.${advice}${hint}`);
}
