import type { Sided } from '../../../../shared/model.ts';

/** A place between sentences: how many of each side lie before it. */
export type Point = readonly [source: number, target: number];

/** A rectangle of places, and so many more on every side. */
export type Area = readonly [from: Point, to: Point, margin: number];

/** The places that a search may pass: for each place in the source, a range of places in the target. */
export class Band {
  readonly first: Int32Array;
  readonly last: Int32Array;
  /** Places are numbered row by row. That of (i, j) is `offsets[i] + j`. */
  readonly offsets: Int32Array;
  readonly size: number;

  /**
   * Holds these rectangles, each with a margin. Together they must reach from the start to the end.
   * Every path through it takes the step from each pin to the place diagonally after it.
   */
  constructor(counts: Sided<number>, areas: readonly Area[], pins: readonly Point[]) {
    const rows = counts.source + 1;
    const first = (this.first = new Int32Array(rows).fill(counts.target));
    const last = (this.last = new Int32Array(rows));
    for (const [[top, left], [bottom, right], margin] of areas) {
      for (let i = Math.max(0, top - margin); i <= bottom + margin && i < rows; i++) {
        first[i] = Math.min(first[i]!, Math.max(0, left - margin));
        last[i] = Math.max(last[i]!, Math.min(counts.target, right + margin));
      }
    }
    for (let i = rows - 2; i >= 0; i--) first[i] = Math.min(first[i]!, first[i + 1]!);
    for (let i = 1; i < rows; i++) last[i] = Math.max(last[i]!, last[i - 1]!);
    let [top, left] = [0, 0];
    for (const [bottom, right] of [...pins, [counts.source, counts.target] as const]) {
      for (let i = top; i <= bottom; i++) {
        first[i] = i === top ? left : Math.min(right, Math.max(left, first[i]!));
        last[i] = i === bottom ? right : Math.min(right, Math.max(left, last[i]!));
      }
      [top, left] = [bottom + 1, right + 1];
    }
    this.offsets = new Int32Array(rows);
    let size = 0;
    for (let i = 0; i < rows; i++) {
      this.offsets[i] = size - first[i]!;
      size += last[i]! - first[i]! + 1;
    }
    this.size = size;
  }

  /** -1 outside the band. */
  placeOf(i: number, j: number): number {
    return i >= 0 && j >= this.first[i]! && j <= this.last[i]! ? this.offsets[i]! + j : -1;
  }
}
