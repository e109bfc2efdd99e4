import { delimitedLine } from '../table/delimited.ts';

/** Null and undefined leave the cell empty. */
export type Cell = string | number | null | undefined;

/** Spreadsheets run a cell that starts so, whether or not it is in quotation marks. */
const LIKE_FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** A table for spreadsheets. The byte order mark makes Excel read UTF-8; an apostrophe keeps text from being a formula. */
export function csvReport(rows: readonly (readonly Cell[])[]): string {
  return `\uFEFF${rows.map((row) => delimitedLine(row.map(cellText), ',')).join('')}`;
}

function cellText(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  return LIKE_FORMULA.test(cell) ? `'${cell}` : cell;
}
