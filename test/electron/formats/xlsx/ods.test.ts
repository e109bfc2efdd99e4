import { expect, test } from 'vitest';
import { file, readCorpus, readGlossary } from '../files.ts';
import { inlineRows, workbook, zipOf } from './workbooks.ts';

const cell = (text, more = '') => `<table:table-cell ${more}><text:p>${text}</text:p></table:table-cell>`;
const row = (cells, times = 1) => `<table:table-row table:number-rows-repeated="${times}">${cells}</table:table-row>`;
const rows = (table) => table.map((cells) => row(cells.map((text) => cell(text)).join(''))).join('');
const empty = (times) => `<table:table-cell table:number-columns-repeated="${times}"/>`;
function ods(sheets, name = 'a.ods') {
  const tables = Object.entries(sheets).map(
    ([title, xml]) => `<table:table table:name="${title}">${xml}</table:table>`,
  );
  const content = `<office:document-content><office:spreadsheet>${tables.join('')}</office:spreadsheet></office:document-content>`;
  return file(name, zipOf({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet', 'content.xml': content }));
}

test('repeated cells and rows, spaces, paragraphs and comments', async () => {
  const comment = '<office:annotation><text:p>Check</text:p></office:annotation>';
  const xml = [
    row(empty(2) + cell('en') + cell('fr') + empty(16_380)),
    row(empty(16_384), 3),
    row(empty(2) + cell('jury', 'table:number-columns-repeated="2"'), 2),
    row(
      `${empty(2)}<table:table-cell>${comment}<text:p>a</text:p><text:p>lien</text:p></table:table-cell>${cell('un<text:s text:c="2"/><text:span>gage</text:span>')}`,
    ),
    row(empty(16_384), 1_048_569),
  ].join('');
  expect(await readCorpus(ods({ One: xml }))).toMatchObject({
    format: 'ods',
    records: [
      { at: 'a.ods, row 5', source: 'jury', target: 'jury' },
      { at: 'a.ods, row 6', source: 'jury', target: 'jury' },
      { at: 'a.ods, row 7', source: 'a\nlien', target: 'un  gage' },
    ],
  });
});

test('the sheet with a header is read, unless another is named, whatever the file is called', async () => {
  const path = ods({ Old: rows([['writ', 'bref']]), New: rows([['fr', 'en'], ['gage', 'lien']]) }, 'a.xlsx'); // prettier-ignore
  expect((await readGlossary(path)).pairs).toEqual([['lien', 'gage']]);
  expect((await readGlossary(path, { table: { sheet: 'old' } })).pairs).toEqual([['writ', 'bref']]);
});

test.each([
  [row(cell('a') + cell('b'), 2_000_000), /more than 1,048,576 rows/],
  [row(cell('a', 'table:number-columns-repeated="99999999"')), /more than 16,384 cells/],
  [row(cell('a', 'table:number-columns-repeated="16000"'), 1_000_000), /too much text/],
  [row(cell('<text:s text:c="9999999999"/>')), /longer than 2,000,000 characters/],
])('what repeats past a limit is refused (%#)', async (xml, message) => {
  await expect(readCorpus(ods({ One: xml }))).rejects.toThrow(message);
});

test('our CSV export loses its apostrophes again, after a spreadsheet has saved it', async () => {
  const table = [['en', 'fr', 'marks'], ["'-itis", "'-ite", '2']]; // prettier-ignore
  for (const path of [ods({ Termbank: rows(table) }), file('a.xlsx', workbook({ Termbank: inlineRows(table) }))]) {
    expect((await readGlossary(path)).pairs).toEqual([['-itis', '-ite']]);
  }
});
