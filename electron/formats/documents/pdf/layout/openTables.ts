import { endsSentence } from '../../lineBreaks.ts';
import { boxAround, runsOf, type Box, type Line } from '../page.ts';
import { isLabel, rowsOf } from './rows.ts';

/** In ems. A column of running text is no narrower. */
const NARROWEST_TEXT = 9;

/** The share of a column's lines that reach nearly to its edge and stop in mid-sentence. */
function wrappedShare(lines: Line[]): number {
  const { left, right } = boxAround(lines);
  const rows = rowsOf(lines);
  if (right - left < lines[0]!.size * NARROWEST_TEXT || rows.length < 2) return 0;
  const wraps = (row: Line[], n: number): boolean =>
    row.at(-1)!.right > left + (right - left) * 0.75 &&
    !endsSentence(row.at(-1)!.text) &&
    /^[\p{Ll}\p{Lo}]/u.test(rows[n + 1]?.[0]!.text ?? '');
  return rows.filter(wraps).length / (rows.length - 1);
}

function inOrderDrawn(columns: Line[][]): { line: Line; column: number }[] {
  return columns
    .flatMap((lines, column) => lines.map((line) => ({ line, column })))
    .sort((a, b) => a.line.drawn - b.line.drawn);
}

/**
 * What lines that stand side by side are: columns of text to read one after another, a table, or one column that has
 * labels in its margin or wide spaces. Most programs draw a table cell by cell, and text column by column.
 */
export function arrangementOf(columns: Line[][], rules: Box[]): 'columns' | 'table' | 'text' {
  const rows = rowsOf(columns.flat());
  const { size } = rows[0]![0]!;
  const boxes = columns.map(boxAround);
  const gaps = boxes.slice(1).map(({ left }, n) => left - boxes[n]!.right);
  const isNumbered = columns[0]!.every((line) => isLabel(line) || /^\uFFF9|^\d{1,3}$/.test(line.text));
  if (columns.length === 2 && isNumbered && gaps[0]! < size * 4) return 'text';
  if (rows.length === 1 && gaps.length === 1 && gaps[0]! < size * 2) return 'text';
  const order = inOrderDrawn(columns);
  const returns = order.filter(({ column }, n) => column < (order[n - 1]?.column ?? 0)).length;

  const shares = columns.map(wrappedShare);
  const { top, bottom } = boxAround(boxes);
  const crossings = rules.filter(
    (rule) => rule.top > top && rule.top < bottom && rule.left < boxes[0]!.right && rule.right > boxes[1]!.left,
  );
  const isWide = boxes.filter(({ left, right }) => right - left >= size * NARROWEST_TEXT).length > 1;
  if (returns <= rows.length / 12 && rows.length > 2 && (isWide || shares.some((share) => share > 0.4))) {
    if (
      shares.some((share) => share > 0.2) ||
      (returns === 0 && isWide && crossings.length < 2 && columns[0]!.length !== columns[1]!.length)
    )
      return 'columns';
  }
  const isDrawnAcross = returns >= rows.length / 2 && rows.length > 3;
  return isDrawnAcross && crossings.length < 2 && shares.every((share) => share > 0.5) ? 'columns' : 'table';
}

/** The cells of a table that has no lines between its columns, row by row. Each has its column's number. */
export function cellsOf(columns: Line[][], rules: Box[]): { lines: Line[]; column: number }[] {
  const order = inOrderDrawn(columns);
  const isRuledOff = (above: Line, below: Line): boolean =>
    rules.some(
      ({ left, right, top }) => top > above.bottom && top < below.top + 1 && left < above.left && right > above.right,
    );
  const isUnder = (above: Line, below: Line): boolean =>
    below.baseline > above.top && below.baseline - above.baseline < above.size * 2.2 && !isRuledOff(above, below);
  const asDrawn = runsOf(order, (last, next) => last.column === next.column && isUnder(last.line, next.line));
  const wrapsAndReturns = asDrawn.some(
    (cell, n) => cell.length > 1 && (asDrawn[n + 1]?.[0]!.line.top ?? Infinity) < cell.at(-1)!.line.top - 1,
  );
  const isByColumn =
    order.every(({ column }, n) => column >= (order[n - 1]?.column ?? 0)) && columns.every((lines) => lines.length > 2);
  if (wrapsAndReturns && !isByColumn)
    return asDrawn.map((cell) => ({ lines: cell.map(({ line }) => line), column: cell[0]!.column }));

  // A row of print goes on with the row of the table if it leaves a cell empty, the first above all, or wraps in each.
  const columnOf = new Map(order.map(({ line, column }) => [line, column]));
  const rows = runsOf(rowsOf(columns.flat()), (above, below, [first]) => {
    const wraps = below.length < first!.length && below.every(({ text }) => /^\p{Ll}/u.test(text));
    return isUnder(above[0]!, below[0]!) && (columnOf.get(below[0]!)! > columnOf.get(first![0]!)! || wraps);
  });
  return rows.flatMap((row) =>
    [...Map.groupBy(row.flat(), (line) => columnOf.get(line)!)]
      .sort(([a], [b]) => a - b)
      .map(([column, lines]) => ({ lines, column })),
  );
}
