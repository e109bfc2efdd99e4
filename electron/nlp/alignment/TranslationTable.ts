import { bySide, type Sided } from '../../../shared/model.ts';
import { scratch } from '../../../shared/scratch.ts';
import { soundSimilarity, spellingOf } from '../similarity/sounds.ts';
import { LEAST_CHANCE, type AlignmentModel } from './model.ts';

/** The figures of one pair of words lie together, since fetching them is most of the training's time. */
export const FIELDS = 4;
export const SOURCE_CHANCE = 0;
export const TARGET_CHANCE = 1;
export const COUNT = 2;
const LIKENESS = 3;

// The settings below were chosen on XL-WA's development sets.
/** Look-alike words start `start` times likelier. Each round adds `count` to their count, and raises it by `factor`. */
const ALIKE = { start: 30, count: 0.3, factor: 4 };
/** Smoothing, added to each word's total. It keeps a rare word from claiming a whole sentence. */
const PSEUDO_COUNT = 0.5;
const LEAST_COUNT = 1e-4;
const LEAST_KEPT = 2e-4;

/** The chances that words translate each other, in both directions, from one set of counts. */
export class TranslationTable {
  readonly cells: Float32Array;
  /** The source and the target word of each pair. */
  readonly #members: Int32Array;
  readonly #words: Sided<number>;

  constructor(members: Int32Array, stems: Sided<readonly string[]>) {
    const size = members.length / 2;
    this.#members = members;
    this.#words = bySide((side) => stems[side].length);
    this.cells = scratch(Float32Array, FIELDS * size);
    const { source, target } = bySide((side) => stems[side].map(spellingOf));
    for (let pair = 0, at = 0; pair < size; pair++, at += FIELDS) {
      const alike = soundSimilarity(source[members[2 * pair]!]!, target[members[2 * pair + 1]!]!);
      this.cells[at + LIKENESS] = alike;
      this.cells[at + SOURCE_CHANCE] = this.cells[at + TARGET_CHANCE] = 1 + ALIKE.start * alike;
    }
  }

  /** Turns the counts into chances, and clears them. */
  reestimate(): void {
    const { cells } = this;
    const members = this.#members;
    const size = members.length / 2;
    const totals = bySide((side) => new Float64Array(this.#words[side]).fill(PSEUDO_COUNT));
    for (let pair = 0; pair < size; pair++) {
      totals.source[members[2 * pair]!]! += cells[FIELDS * pair + COUNT]!;
      totals.target[members[2 * pair + 1]!]! += cells[FIELDS * pair + COUNT]!;
    }
    for (let pair = 0, at = 0; pair < size; pair++, at += FIELDS) {
      const alike = cells[at + LIKENESS]!;
      const count = (cells[at + COUNT]! + ALIKE.count * alike) * (1 + ALIKE.factor * alike) + LEAST_COUNT;
      cells[at + SOURCE_CHANCE] = count / totals.target[members[2 * pair + 1]!]! + LEAST_CHANCE;
      cells[at + TARGET_CHANCE] = count / totals.source[members[2 * pair]!]! + LEAST_CHANCE;
      cells[at + COUNT] = 0;
    }
  }

  /** Without the pairs that are all but ruled out, which are most of them. */
  pruned(): Pick<AlignmentModel, 'pairs' | 'translation'> {
    const { cells } = this;
    const members = this.#members;
    const size = members.length / 2;
    const kept: number[] = [];
    for (let pair = 0, at = 0; pair < size; pair++, at += FIELDS) {
      if (Math.max(cells[at + SOURCE_CHANCE]!, cells[at + TARGET_CHANCE]!) >= LEAST_KEPT) kept.push(pair);
    }
    const column = (field: number): Float32Array => Float32Array.from(kept, (pair) => cells[FIELDS * pair + field]!);
    return {
      pairs: new Int32Array(2 * kept.length).map((_, n) => members[2 * kept[n >> 1]! + (n & 1)]!),
      translation: { source: column(SOURCE_CHANCE), target: column(TARGET_CHANCE) },
    };
  }
}
