import { columnOfLetters } from '../../../shared/text/columns.ts';
import type { Batches, Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { badInput, Notices } from '../notices.ts';
import { firstRecords } from '../preview.ts';
import { SHEET_NAMES } from '../table/exports.ts';
import { HEADER_WITHIN } from '../table/findHeader.ts';
import { chooseSheet } from '../table/sheets.ts';
import type { Row } from '../table/table.ts';
import { Archive } from './Archive.ts';
import { readOds } from './readOds.ts';
import { dateText, numberText } from './values.ts';
import { openWorkbook, RichText, type Workbook, type Worksheet } from './workbook.ts';

export async function* readWorkbook(input: Input, reading: Reading): Batches<Row> {
  if (input.kind !== 'zip')
    throw badInput(input.name, `this seems to be ${input.seemsToBe}, not an XLSX or ODS workbook.`);
  const archive = await Archive.open(input);
  try {
    if (archive.has('content.xml')) return yield* readOds(archive, reading);
    const workbook = await openWorkbook(archive);
    const firstRows = (one: Worksheet): Promise<Row[]> =>
      firstRecords(rowsOf(workbook, one, new Notices()), HEADER_WITHIN);
    const sheet = await chooseSheet(input.name, workbook.sheets, firstRows, reading);
    yield* rowsOf(workbook, sheet, reading.notices);
  } finally {
    archive.close();
  }
}

async function* rowsOf(workbook: Workbook, sheet: Worksheet, notices: Notices): Batches<Row> {
  const { input } = workbook.archive;
  const place = workbook.sheets.length > 1 ? `${input.name}, sheet "${sheet.name}"` : input.name;
  const rows: Row[] = [];
  const runs = new RichText();
  let row: Row = { at: place, cells: [] };
  let no = 0;
  let column = -1;
  let cell: Record<string, string> = {};
  let isFormula = false;
  // Our XLSX export is known by its sheet's name and its frozen header, which a CSV file saved as XLSX lacks.
  let isOurs = false;
  const pieces = workbook.archive.stream(sheet.part, {
    open(name, attributes) {
      runs.open(name);
      if (name === 'row') {
        no = Number(attributes.r) || no + 1;
        row = { at: `${place}, row ${no}`, cells: [], ...(isOurs && { unguarded: true }) };
        column = -1;
      } else if (name === 'c') {
        const stated = columnOfLetters(attributes.r?.replace(/\d+$/, '') ?? '');
        column = stated >= 0 ? stated : column + 1;
        cell = attributes;
        isFormula = false;
      } else if (name === 'f') isFormula = true;
      else if (name === 'pane') isOurs = Object.values(SHEET_NAMES).includes(sheet.name);
    },
    text: (text) => runs.text(text),
    close(name) {
      runs.close(name);
      if (name === 'row' && row.cells.length > 0) rows.push(row);
      if (name !== 'c') return;
      const stored = runs.take();
      if (cell.t === 'e' || (isFormula && stored === '' && cell.t !== 'str')) {
        notices.add('Formulas that give an error, or have no saved value, were read as empty cells', row.at);
      } else if (stored !== '') {
        while (row.cells.length < column) row.cells.push('');
        row.cells[column] = cellText(stored, cell, workbook, row.at);
      }
    },
  });
  for await (const fraction of pieces) {
    input.advanceTo(fraction);
    if (rows.length > 0) yield rows.splice(0);
  }
}

function cellText(
  stored: string,
  { t: type = 'n', s: style }: Record<string, string>,
  workbook: Workbook,
  at: string,
): string {
  const shownAs = workbook.styles[Number(style ?? 0)] ?? 'plain';
  if (type === 'b') return /^(0|false)$/.test(stored.trim()) ? 'FALSE' : 'TRUE';
  if (type === 'd') return dateText(stored, shownAs);
  if (type === 'n') return numberText(stored, shownAs, workbook.from1904);
  const text = type === 's' ? workbook.strings[Number(stored)] : stored;
  if (text === undefined) throw badInput(at, 'the text of a cell is missing, so the workbook is damaged.');
  return text;
}
