import { isBlank } from '../io/lines.ts';
import type { Row } from './table.ts';

export function isComment({ cells }: Row): boolean {
  return cells[0]?.startsWith('#') ?? false;
}

export function filledCells({ cells }: Row): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}
