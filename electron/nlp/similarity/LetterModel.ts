import { bySide, type Sided } from '../../../shared/model.ts';
import { romanise } from '../language/romanise.ts';
import { addCount } from '../statistics/addCount.ts';

/** A word's pieces by number: the one of `size` letters that ends after `end` letters is at `3 * end + size`. */
type Pieces = Int32Array;

/** How many letters of the source and of the target word one edit takes. */
const SOURCE_SIZES = [1, 1, 0, 2, 1];
const TARGET_SIZES = [1, 0, 1, 1, 2];
const EDITS = SOURCE_SIZES.length;
const [NOTHING, UNKNOWN] = [0, 1];
const LONGEST = 30;
const MOST_PIECES = 1500;
// No tuning data is recorded for the settings below.
const ROUNDS = 4;
/** An edit is free if it accounts for this share of a piece's occurrences, and costs in full below the second. */
const [FREE_SHARE, LEAST_SHARE] = [0.5, 0.02];
/** Added to each piece's count, to keep a rare piece's edits from looking sure. */
const PSEUDO_COUNT = 3;
/** Keeps learning from explaining everything by pieces of two letters, and scores from rising by dropped letters. */
const [LONG_EDIT_WEIGHT, LEAST_COST_OF_DROPPING] = [0.1, 0.3];

const WIDTH = LONGEST + 1;
const forward = new Float64Array(WIDTH * WIDTH);
const backward = new Float64Array(WIDTH * WIDTH);
const lengthOf = (word: Pieces): number => word.length / 3 - 1;

/** Weighted edits of up to two letters between two languages' words, learnt by EM after Ristad and Yianilos (1998). */
export class LetterModel {
  readonly #numbers = bySide(() => new Map([['', NOTHING]]));
  readonly #columns: number;
  readonly #costs: Float32Array;

  constructor(examples: readonly Sided<string>[]) {
    const seen = bySide((side) => {
      const counts = new Map<string, number>();
      for (const { [side]: word } of examples)
        for (let at = 0; at < word.length; at++)
          for (const piece of new Set([word[at]!, word.slice(at, at + 2)])) addCount(counts, piece);
      const kept = [...counts].toSorted((a, b) => b[1] - a[1]).slice(0, MOST_PIECES);
      const all: [string, number][] = [['', Infinity], ['', Infinity], ...kept];
      for (const [n, [piece]] of all.entries()) if (piece) this.#numbers[side].set(piece, n);
      return all.map(([piece, count]) => ({ size: piece.length, count, latin: romanise(piece) }));
    });
    this.#columns = seen.target.length;
    const table = (value: (pair: Sided<(typeof seen.source)[number]>, cell: number) => number): Float32Array =>
      new Float32Array(seen.source.length * this.#columns).map((_, cell) =>
        value(
          { source: seen.source[Math.floor(cell / this.#columns)]!, target: seen.target[cell % this.#columns]! },
          cell,
        ),
      );

    const words = examples.map((pair) => bySide((side) => this.piecesOf(side, pair[side])));
    const weights = table(({ source, target }) => (source.size + target.size > 2 ? LONG_EDIT_WEIGHT : 1));
    let counts = table(({ source, target }) => (source.latin === target.latin ? 1 : 0.02));
    for (let round = 0; round < ROUNDS; round++) {
      const total = counts.reduce((sum, count) => sum + count, 1);
      const chances = counts.map((count, cell) => (weights[cell]! * count) / total + 1e-9);
      counts = new Float32Array(counts.length);
      for (const pair of words) this.#count(pair, chances, counts);
    }
    this.#costs = table(({ source, target }, cell) => {
      const letters = source.size + target.size;
      if (source.size === 1 && target.size === 1 && source.latin && source.latin === target.latin) return 0;
      const share = counts[cell]! / (Math.min(source.count, target.count) + PSEUDO_COUNT);
      const cost = Math.max(0, Math.min(1, Math.log(share / FREE_SHARE) / Math.log(LEAST_SHARE / FREE_SHARE)));
      return letters === 1 ? Math.max(cost, LEAST_COST_OF_DROPPING) : cost * (letters > 2 ? 2 : 1);
    });
  }

  piecesOf(side: keyof Sided<string>, word: string): Pieces {
    return new Int32Array(3 * (Math.min(word.length, LONGEST) + 1)).map((_, at) => {
      const [end, size] = [Math.floor(at / 3), at % 3];
      return size > end ? UNKNOWN : (this.#numbers[side].get(word.slice(end - size, end)) ?? UNKNOWN);
    });
  }

  /** Levenshtein similarity, from 0 to 1, in which an edit costs the less the more usual it is. */
  similarity(source: Pieces, target: Pieces): number {
    const [rows, columns] = [lengthOf(source), lengthOf(target)];
    for (let i = 0; i <= rows; i++) {
      for (let j = 0; j <= columns; j++) {
        let least = i + j;
        for (let edit = 0; edit < EDITS; edit++) {
          const a = SOURCE_SIZES[edit]!;
          const b = TARGET_SIZES[edit]!;
          if (a > i || b > j) continue;
          const cost = this.#costs[source[3 * i + a]! * this.#columns + target[3 * j + b]!]!;
          least = Math.min(least, forward[(i - a) * WIDTH + j - b]! + cost);
        }
        forward[i * WIDTH + j] = least;
      }
    }
    return Math.max(0, 1 - (2 * forward[rows * WIDTH + columns]!) / (rows + columns || 1));
  }

  /** Adds how often each edit is expected in turning one word into the other. */
  #count({ source, target }: Sided<Pieces>, chances: Float32Array, counts: Float32Array): void {
    const [rows, columns] = [lengthOf(source), lengthOf(target)];
    const editsInto = (i: number, j: number, visit: (from: number, to: number, cell: number) => void): void => {
      for (let edit = 0; edit < EDITS; edit++) {
        const a = SOURCE_SIZES[edit]!;
        const b = TARGET_SIZES[edit]!;
        if (a <= i && b <= j)
          visit((i - a) * WIDTH + j - b, i * WIDTH + j, source[3 * i + a]! * this.#columns + target[3 * j + b]!);
      }
    };
    forward.fill(0)[0] = 1;
    const advance = (from: number, to: number, cell: number): void => {
      forward[to]! += forward[from]! * chances[cell]!;
    };
    for (let i = 0; i <= rows; i++) for (let j = 0; j <= columns; j++) editsInto(i, j, advance);
    const end = rows * WIDTH + columns;
    if (forward[end]! < 1e-300) return;
    backward.fill(0)[end] = 1 / forward[end]!;
    const retreat = (from: number, to: number, cell: number): void => {
      backward[from]! += backward[to]! * chances[cell]!;
      counts[cell]! += forward[from]! * chances[cell]! * backward[to]!;
    };
    for (let i = rows; i >= 0; i--) for (let j = columns; j >= 0; j--) editsInto(i, j, retreat);
  }
}
