import { columnOfLetters } from '../../../shared/text/columns.ts';
import type { Batches, Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { badInput, Notices } from '../notices.ts';
import { firstRecords } from '../preview.ts';
import { doubt, warn } from '../table/ambiguity.ts';
import { filledCells, findHeader, HEADER_WITHIN } from '../table/layout.ts';
import type { Row } from '../table/table.ts';
import { Archive } from './Archive.ts';
import { dateText, numberText } from './values.ts';
import { openWorkbook, RichText, type Workbook, type Worksheet } from './workbook.ts';

export async function* readWorkbook(input: Input, reading: Reading): Batches<Row> {
  if (input.kind !== 'zip') throw badInput(input.name, `this seems to be ${input.seemsToBe}, not an XLSX workbook.`);
  const archive = await Archive.open(input);
  try {
    const workbook = await openWorkbook(archive);
    const sheet = await chooseSheet(workbook, reading);
    reading.describeTable?.({ sheet: sheet.name, sheets: workbook.sheets.map(({ name }) => name) });
    yield* rowsOf(workbook, sheet, reading.notices);
  } finally {
    archive.close();
  }
}

async function chooseSheet(workbook: Workbook, reading: Reading): Promise<Worksheet> {
  const { sheets } = workbook;
  const file = workbook.archive.input.name;
  const names = (some: Worksheet[]): string => some.map(({ name }) => `"${name}"`).join(', ');
  if (sheets.length === 0) throw badInput(file, 'this workbook has no sheet of cells.');
  const wanted = reading.table?.sheet?.normalize().toLowerCase();
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => name.normalize().toLowerCase() === wanted) ?? sheets[Number(wanted) - 1];
    if (sheet) return sheet;
    throw badInput(file, `there is no sheet "${reading.table!.sheet}". It has ${names(sheets)}.`);
  }
  if (sheets.length === 1) return sheets[0]!;

  const used: (Worksheet & { rank: number })[] = [];
  for (const sheet of sheets) {
    const rows = await firstRecords(rowsOf(workbook, sheet, new Notices()), HEADER_WITHIN);
    const isTable = rows.some((row) => filledCells(row) > 1);
    const rank = isTable ? (sheet.hidden ? 1 : 3) + Number(findHeader(rows, reading.languages) !== undefined) : 0;
    if (rows.length > 0) used.push({ ...sheet, rank });
  }
  const [best, ...others] = used.toSorted((a, b) => b.rank - a.rank);
  const rivals = used.filter(({ rank }) => rank === best!.rank);
  if (rivals.length > 1)
    doubt(reading, file, `several sheets hold a table (${names(rivals)}), and one is read at a time`, '--sheet NAME');
  else if (others.length > 0)
    warn(reading, file, `The sheet "${best!.name}" was read, and not ${names(others)}`, '--sheet');
  return best ?? sheets[0]!;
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
  const pieces = workbook.archive.stream(sheet.part, {
    open(name, attributes) {
      runs.open(name);
      if (name === 'row') {
        no = Number(attributes.r) || no + 1;
        row = { at: `${place}, row ${no}`, cells: [] };
        column = -1;
      } else if (name === 'c') {
        const stated = columnOfLetters(attributes.r?.replace(/\d+$/, '') ?? '');
        column = stated >= 0 ? stated : column + 1;
        cell = attributes;
        isFormula = false;
      } else if (name === 'f') isFormula = true;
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
