import type { Sided } from '../../../../shared/model.ts';
import { remembered } from '../../../../shared/remembering.ts';

/** A word gets a table if it has so many pairs, and they fill this share of it, which bounds the memory. */
const TABLE = { pairs: 200, share: 0.15 };

/** Words that meet. `pairs` has a cell for each source word (a row) and target word, to be given their number. */
interface Meeting extends Sided<readonly number[]> {
  pairs: Int32Array;
}

/** Numbers the pairs of a source word and a target word that meet. */
export class WordPairs {
  readonly size: number;
  /** The first pair of each source word. Its others follow. */
  readonly firsts: Int32Array;
  /** For each pair: its target word, and in how many meetings it is. */
  readonly targets: Int32Array;
  readonly meetings: Int32Array;
  readonly #targetWords: number;
  readonly #tables = new Map<number, Int32Array>();

  constructor(words: Sided<number>, all: readonly Meeting[]) {
    this.#targetWords = words.target;
    const most = all.reduce((sum, { pairs }) => sum + pairs.length, 0);
    const targets = (this.targets = new Int32Array(most));
    const meetings = (this.meetings = new Int32Array(most));
    this.firsts = new Int32Array(words.source + 1);
    const places = Array.from({ length: words.source }, (): number[] => []);
    for (const [n, { source }] of all.entries()) {
      for (let row = 0; row < source.length; row++) places[source[row]!]!.push(n, row);
    }
    // One source word is done at a time, so a target word's latest pair and meeting are all there is to remember.
    const latestPair = new Int32Array(words.target).fill(-1);
    const latestMeeting = new Int32Array(words.target);
    let size = 0;
    for (const [word, list] of places.entries()) {
      const first = size;
      for (let at = 0; at < list.length; at += 2) {
        const n = list[at]!;
        const { target, pairs } = all[n]!;
        for (let column = 0, cell = list[at + 1]! * target.length; column < target.length; column++, cell++) {
          const other = target[column]!;
          if (latestPair[other]! < first) {
            latestPair[other] = size;
            latestMeeting[other] = -1;
            targets[size++] = other;
          }
          pairs[cell] = latestPair[other]!;
          if (latestMeeting[other] !== n) meetings[latestPair[other]!]!++;
          latestMeeting[other] = n;
        }
      }
      this.firsts[word + 1] = size;
    }
    this.size = size;
  }

  /** A common source word's pair with each target word, or -1. Undefined if its few pairs are as quickly gone through. */
  tableOf(word: number): Int32Array | undefined {
    const [first, end] = [this.firsts[word]!, this.firsts[word + 1]!];
    if (end - first < Math.max(TABLE.pairs, TABLE.share * this.#targetWords)) return undefined;
    return remembered(this.#tables, word, () => {
      const table = new Int32Array(this.#targetWords).fill(-1);
      for (let pair = first; pair < end; pair++) table[this.targets[pair]!] = pair;
      return table;
    });
  }
}
