import type { Run } from '../alignment/model.ts';

/** How strongly each unit of one side (a row) is linked to each of the other (a column), summed over any two runs. */
export class LinkTable {
  readonly #rows: number;
  readonly #columns: number;
  /** The total of all the cells above and to the left. */
  readonly #totals: Float64Array;

  constructor(rows: number, columns: number, link: (row: number, column: number) => number) {
    const width = columns + 1;
    const totals = new Float64Array((rows + 1) * width);
    for (let row = 0; row < rows; row++) {
      for (let column = 0, inRow = 0; column < columns; column++) {
        inRow += link(row, column);
        totals[(row + 1) * width + column + 1] = totals[row * width + column + 1]! + inRow;
      }
    }
    this.#rows = rows;
    this.#columns = columns;
    this.#totals = totals;
  }

  between(rows: Run, columns: Run): number {
    return this.sum(rows.first, rows.end, columns.first, columns.end);
  }

  /** Ends are excluded. What lies outside the table counts as nothing. */
  sum(top: number, bottom: number, left: number, right: number): number {
    if (top < 0 || left < 0 || bottom > this.#rows || right > this.#columns) return 0;
    const [totals, width] = [this.#totals, this.#columns + 1];
    const above = totals[top * width + right]! - totals[top * width + left]!;
    return totals[bottom * width + right]! - totals[bottom * width + left]! - above;
  }

  /** All the links of a run of rows (`axis` 0) or of columns (1). */
  of(axis: number, first: number, end: number): number {
    return axis === 0 ? this.sum(first, end, 0, this.#columns) : this.sum(0, this.#rows, first, end);
  }
}
