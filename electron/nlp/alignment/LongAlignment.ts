import type { Alignment } from './model.ts';

/** The figures for some consecutive source words, from `row`, and the target words near them, from `column`. */
export interface Block extends Alignment {
  row: number;
  column: number;
}

/** The alignment of a pair of any length, in linear memory. Words that are far apart have chances of 0. */
export class LongAlignment {
  /** In the order of their rows, which do not overlap. */
  readonly blocks: readonly Block[];
  readonly #byRow: (Block | undefined)[];

  constructor(rows: number, blocks: readonly Block[]) {
    this.blocks = blocks;
    this.#byRow = Array.from({ length: rows });
    for (const block of blocks) this.#byRow.fill(block, block.row, block.row + block.rows);
  }

  /** The chance that source word `i` and target word `j` are linked here. */
  link(i: number, j: number): number {
    return this.#figure('links', i, j);
  }

  /** The chance that they translate each other anywhere. */
  lexical(i: number, j: number): number {
    return this.#figure('lexical', i, j);
  }

  /** Visits the links whose chance exceeds `least`, in order. */
  forEachLink(least: number, visit: (i: number, j: number, chance: number) => void): void {
    for (const { row, column, columns, links } of this.blocks) {
      for (let cell = 0; cell < links.length; cell++) {
        if (links[cell]! > least) visit(row + Math.floor(cell / columns), column + (cell % columns), links[cell]!);
      }
    }
  }

  #figure(kind: 'links' | 'lexical', i: number, j: number): number {
    const block = this.#byRow[i];
    if (!block || j < block.column || j >= block.column + block.columns) return 0;
    return block[kind][(i - block.row) * block.columns + j - block.column]!;
  }
}
