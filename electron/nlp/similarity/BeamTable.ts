const BEAM = 25;
const OUT_OF_REACH = 2 ** 29;

export interface EditPath {
  /** For each word of the reference, how many words of the output are used up once it has been dealt with. */
  reached: number[];
  outputWrong: boolean[];
  referenceWrong: boolean[];
}

/**
 * Levenshtein's table between a reference and the orderings of one output, with a row for each word of the output.
 * As in tercom, only a beam round the diagonal is searched.
 */
export class BeamTable {
  readonly #reference: readonly number[];
  readonly #rows: { from: number; to: number; offset: number }[] = [];
  readonly #kept: Int32Array;
  readonly #trial: Int32Array;

  constructor(reference: readonly number[], outputLength: number) {
    this.#reference = reference;
    const columns = reference.length + 1;
    const slope = reference.length / outputLength;
    // Where the reference is far longer, each row must still touch the last.
    const beam = slope / 2 > BEAM ? Math.ceil(slope / 2 + BEAM) : BEAM;
    this.#rows.push({ from: 0, to: columns, offset: 0 });
    let size = columns;
    for (let row = 1; row <= outputLength; row++) {
      const middle = Math.floor(row * slope);
      const from = Math.max(0, middle - beam);
      const to = row === outputLength ? columns : Math.min(columns, middle + beam);
      this.#rows.push({ from, to, offset: size - from });
      size += to - from;
    }
    this.#kept = new Int32Array(size);
    this.#trial = new Int32Array(size);
    for (let column = 0; column < columns; column++) this.#kept[column] = column;
  }

  /** The distance of an output, which is kept for `path` and `tryOut`. */
  keep(output: readonly number[]): number {
    return this.#fill(this.#kept, output, 0);
  }

  /** The distance of an output whose first `unchanged` words are those of the kept one. */
  tryOut(output: readonly number[], unchanged: number): number {
    const { from, to, offset } = this.#rows[unchanged]!;
    for (let cell = offset + from; cell < offset + to; cell++) this.#trial[cell] = this.#kept[cell]!;
    return this.#fill(this.#trial, output, unchanged);
  }

  /** A cheapest path for the kept output. Of equal ones, tercom's: pair two words, else drop one, else add one. */
  path(output: readonly number[]): EditPath {
    const reference = this.#reference;
    const reached = reference.map(() => 0);
    const outputWrong = output.map(() => true);
    const referenceWrong = reference.map(() => true);
    let [row, column] = [output.length, reference.length];
    while (row > 0 && column > 0) {
      const here = this.#at(row, column);
      const differ = output[row - 1] !== reference[column - 1];
      if (here === this.#at(row - 1, column - 1) + Number(differ)) {
        reached[--column] = row--;
        outputWrong[row] = referenceWrong[column] = differ;
      } else if (here === this.#at(row - 1, column) + 1) row--;
      else reached[--column] = row;
    }
    return { reached, outputWrong, referenceWrong };
  }

  #at(row: number, column: number): number {
    const { from, to, offset } = this.#rows[row]!;
    return column >= from && column < to ? this.#kept[offset + column]! : OUT_OF_REACH;
  }

  #fill(cells: Int32Array, output: readonly number[], filled: number): number {
    const reference = this.#reference;
    for (let row = filled; row < output.length; row++) {
      const above = this.#rows[row]!;
      const { from, to, offset } = this.#rows[row + 1]!;
      const word = output[row];
      let left = OUT_OF_REACH;
      let corner = from > above.from && from <= above.to ? cells[above.offset + from - 1]! : OUT_OF_REACH;
      for (let column = from; column < to; column++) {
        const up = column < above.to ? cells[above.offset + column]! : OUT_OF_REACH;
        const paired = column > 0 && word === reference[column - 1] ? corner : corner + 1;
        cells[offset + column] = left = Math.min(paired, up + 1, left + 1);
        corner = up;
      }
    }
    return cells[cells.length - 1]!;
  }
}
