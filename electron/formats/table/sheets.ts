import type { Reading } from '../format.ts';
import { badInput } from '../notices.ts';
import { doubt, warn } from './ambiguity.ts';
import { findHeader } from './findHeader.ts';
import { filledCells } from './rows.ts';
import type { Row } from './table.ts';

/** The sheet of a workbook that the user named, or else the one that holds the table. */
export async function chooseSheet<Sheet extends { name: string; hidden: boolean }>(
  file: string,
  sheets: Sheet[],
  firstRows: (sheet: Sheet) => Promise<Row[]> | Row[],
  reading: Reading,
): Promise<Sheet> {
  const sheet = await pick(file, sheets, firstRows, reading);
  reading.describeTable?.({ sheet: sheet.name, sheets: sheets.map(({ name }) => name) });
  return sheet;
}

async function pick<Sheet extends { name: string; hidden: boolean }>(
  file: string,
  sheets: Sheet[],
  firstRows: (sheet: Sheet) => Promise<Row[]> | Row[],
  reading: Reading,
): Promise<Sheet> {
  const names = (some: Sheet[]): string => some.map(({ name }) => `"${name}"`).join(', ');
  if (sheets.length === 0) throw badInput(file, 'this workbook has no sheet of cells.');
  const wanted = reading.table?.sheet?.normalize().toLowerCase();
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => name.normalize().toLowerCase() === wanted) ?? sheets[Number(wanted) - 1];
    if (sheet) return sheet;
    throw badInput(file, `there is no sheet "${reading.table!.sheet}". It has ${names(sheets)}.`);
  }
  if (sheets.length === 1) return sheets[0]!;

  const used: (Sheet & { rank: number })[] = [];
  for (const sheet of sheets) {
    const rows = await firstRows(sheet);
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
