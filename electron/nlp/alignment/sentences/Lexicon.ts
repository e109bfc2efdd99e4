// The constants were chosen on the development sets of Text+Berg and MAC.
import { bySide, SIDES, type Side, type Sided } from '../../../../shared/model.ts';
import type { Kin } from './kin.ts';
import type { Step } from './path.ts';
import { WordPairs } from './WordPairs.ts';
import type { Words } from './Words.ts';

/** A link that is learnt from, with its words. Its arrays have a cell for each source word (a row) and target word. */
interface Lesson extends Sided<number[]> {
  step: Step;
  /** The number of the two words' pair. */
  pairs: Int32Array;
  /** The chance that they translate each other here. */
  shares: Float32Array;
}

/** The most cells that are learnt from. A longer document gives an even sample of its links. */
const MOST_CELLS = 2_000_000;
const ROUNDS = 3;
/** How much two words of which nothing is known attract each other, and how much a word is drawn to stay alone. */
const PULL = { unknown: 0.3, none: 0.07 };
/** How fast the chance of a translation falls with its distance, and the share of translations that stand anywhere. */
const ORDER = { tension: 6, free: 0.2 };

const NEARNESS = Float64Array.from({ length: 65 }, (_, n) => {
  const { tension, free } = ORDER;
  const mean = (2 * (tension - 1 + Math.exp(-tension))) / tension ** 2;
  return free + ((1 - free) * Math.exp((-tension * (n + 0.5)) / 64)) / mean;
});

/** How much likelier than others two words are to translate each other, by the gap of their places from 0 to 1. */
export const nearness = (gap: number): number => NEARNESS[(Math.abs(gap) * 64) | 0]!;

function lessonsOf(words: Sided<Words>, steps: readonly Step[]): Lesson[] {
  const wordsIn = (step: Step, side: Side): number[] => {
    const [first, ...others] = words[side].sentences.slice(...step[side]);
    return others.length === 0 ? first! : first!.concat(...others);
  };
  const cellsIn = (links: Sided<number[]>[]): number =>
    links.reduce((sum, { source, target }) => sum + source.length * target.length, 0);
  const all = steps.map((step) => ({ step, source: wordsIn(step, 'source'), target: wordsIn(step, 'target') }));
  const share = Math.min(1, MOST_CELLS / cellsIn(all));
  const kept = all.filter((_, n) => Math.floor((n + 1) * share) > Math.floor(n * share));
  const [pairs, shares] = [new Int32Array(cellsIn(kept)), new Float32Array(cellsIn(kept))];
  let end = 0;
  return kept.map(({ step, source, target }) => {
    const start = end;
    end += source.length * target.length;
    return { step, source, target, pairs: pairs.subarray(start, end), shares: shares.subarray(start, end) };
  });
}

/** Which words translate which, as counts of their meetings in links. No link's own counts speak for it. */
export class Lexicon {
  readonly words: Sided<Words>;
  readonly pairs: WordPairs;
  /** How often each pair's words were taken to translate each other. */
  readonly counts: Float32Array;
  /** How often each word was seen, plus 1, and how often it was taken to have a translation. */
  readonly seen: Sided<Float64Array>;
  readonly translated: Sided<Float64Array>;
  readonly #lessons: Lesson[];
  /** The lessons from the first of these to before the second are taken out of the counts. */
  #forgotten: [number, number] = [0, 0];

  constructor(words: Sided<Words>, kin: readonly Kin[], steps: readonly Step[], tick: () => void) {
    this.words = words;
    this.seen = bySide((side) => new Float64Array(words[side].counts.length).fill(1));
    this.translated = bySide((side) => new Float64Array(words[side].counts.length));
    this.#lessons = lessonsOf(words, steps);
    const known = kin.map(({ source, target }) => ({ source: [source], target: [target], pairs: new Int32Array(1) }));
    this.pairs = new WordPairs(
      bySide((side) => words[side].counts.length),
      [...known, ...this.#lessons],
    );
    this.counts = new Float32Array(this.pairs.size);
    // A link will be judged by the others. Had it taught them, two words that met twice by chance would confirm it.
    // So a link's words are shared out as if one more of their meetings were left out, besides its own.
    const beliefs = new Float32Array(this.pairs.meetings.subarray(0, this.pairs.size)).map((count) =>
      count > 2 ? 1 - 1 / (count - 1) : 0,
    );
    for (const [n, { pairs }] of known.entries()) {
      beliefs[pairs[0]!] = 1;
      this.#countKin(kin[n]!, pairs[0]!);
    }
    for (let round = 0; round < ROUNDS; round++) {
      tick();
      for (const lesson of this.#lessons) {
        if (round > 0) this.#count(lesson, -1);
        this.#share(lesson, beliefs);
        this.#count(lesson, 1);
      }
    }
  }

  /** Takes the links of a source sentence and its neighbours out of the counts. Go through the sentences in order. */
  forgetAround(sentence: number, neighbours: number): void {
    const lessons = this.#lessons;
    let [first, end] = this.#forgotten;
    while (end < lessons.length && lessons[end]!.step.source[0] <= sentence + neighbours)
      this.#count(lessons[end++]!, -1);
    while (first < end && lessons[first]!.step.source[1] <= sentence - neighbours) this.#count(lessons[first++]!, 1);
    this.#forgotten = [first, end];
  }

  /** Puts back all that was forgotten. */
  recall(): void {
    for (const lesson of this.#lessons.slice(...this.#forgotten)) this.#count(lesson, 1);
    this.#forgotten = [0, 0];
  }

  #countKin(kin: Kin, pair: number): void {
    const [a, b] = [this.words.source.counts[kin.source]!, this.words.target.counts[kin.target]!];
    // Words that translate each other are about equally common.
    const weight = (kin.weight * Math.min(a, b)) / Math.max(a, b);
    this.counts[pair]! += weight;
    for (const side of SIDES) {
      this.seen[side][kin[side]]! += weight;
      this.translated[side][kin[side]]! += weight;
    }
  }

  #count({ source, target, pairs, shares, step }: Lesson, sign: number): void {
    const { counts, seen, translated } = this;
    const columns = translated.target;
    const factor = sign * step.chance;
    for (let row = 0, cell = 0; row < source.length; row++) {
      let sum = 0;
      for (let column = 0; column < target.length; column++, cell++) {
        const share = factor * shares[cell]!;
        counts[pairs[cell]!]! += share;
        columns[target[column]!]! += share;
        sum += share;
      }
      translated.source[source[row]!]! += sum;
      seen.source[source[row]!]! += factor;
    }
    for (const word of target) seen.target[word]! += factor;
  }

  /** Shares out a link's words among those of its other side. A share is the lesser of what either word would give. */
  #share({ source, target, pairs, shares }: Lesson, beliefs: Float32Array): void {
    const { counts, words, seen } = this;
    const [rows, columns] = [source.length, target.length];
    const scale = Math.sqrt(words.source.total * words.target.total);
    const rarities = target.map((word) => 1 / seen.target[word]!);
    const inColumn = target.map(() => PULL.none * rows);
    const inRow = source.map(() => PULL.none * columns);
    const stride = 1 / columns;
    for (let row = 0, cell = 0; row < rows; row++) {
      const rarity = scale / words.source.counts[source[row]!]!;
      let gap = (row + 0.5) / rows - stride / 2;
      let sum = 0;
      for (let column = 0; column < columns; column++, cell++, gap -= stride) {
        const pair = pairs[cell]!;
        const belief = beliefs[pair]!;
        const known = belief > 0 ? Math.abs(counts[pair]!) * belief * rarity * rarities[column]! : 0;
        const pull = (PULL.unknown + known) * nearness(gap);
        shares[cell] = pull;
        inColumn[column]! += pull;
        sum += pull;
      }
      inRow[row]! += sum;
    }
    for (let row = 0, cell = 0; row < rows; row++) {
      const sum = inRow[row]!;
      for (let column = 0; column < columns; column++)
        shares[cell++]! /= sum > inColumn[column]! ? sum : inColumn[column]!;
    }
  }
}
