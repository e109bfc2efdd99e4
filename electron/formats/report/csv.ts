import type { Cell } from '../table/sheet.ts';
import { delimitedLine, EXCEL_MARK } from '../table/writeDelimited.ts';

export type { Cell };

/** A table for spreadsheets, in which no text is a formula. */
export function csvReport(rows: readonly (readonly Cell[])[]): string {
  return EXCEL_MARK + rows.map((row) => delimitedLine(row, ',')).join('');
}
