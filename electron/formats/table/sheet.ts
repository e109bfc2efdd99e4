import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import type { Batches } from '../format.ts';

/** Null and undefined leave the cell empty. */
export type Cell = string | number | null | undefined;

/** A table to be written, as text or as a spreadsheet. */
export interface Sheet {
  name: string;
  /** A width is in characters. */
  columns: { title: string; width: number }[];
  rows: Batches<Cell[]>;
}

/** What the two sides are called in a header. */
export function sideTitles(languages: Sided<string>): Sided<string> {
  return languages.source === languages.target ? bySide((side) => side) : languages;
}

export function sidedColumns(languages: Sided<string>, kind: string, width: number): Sheet['columns'] {
  return SIDES.map((side) => ({ title: `${sideTitles(languages)[side]} ${kind}`.trim(), width }));
}
