import { remembered, remembering } from '../../remembering.ts';
import type { WordListName } from './lists.ts';
import { readWordList } from '#readWordList';

export interface Matches {
  /** Of each word that starts at the place, shortest first: where it ends, and its line in the list. */
  words: { end: number; line: number }[];
  /** How many characters were read before no word could go on. */
  read: number;
}

const NEWLINE = 10;

/** Searches the sorted text as it is, since a map of 300,000 words would be slow to build and large. */
export class WordList {
  readonly #text: string;
  readonly #starts: Uint32Array;
  readonly #byFirstUnit = new Map<number, [number, number]>();

  constructor(text: string) {
    const starts = [0];
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
    this.#text = text;
    this.#starts = Uint32Array.from(starts);
  }

  matches(text: string, start: number): Matches {
    const words: Matches['words'] = [];
    let low = 0;
    let high = this.#starts.length - 1;
    let read = 0;
    while (low < high && start + read < text.length) {
      const unit = text.charCodeAt(start + read);
      [low, high] =
        read === 0
          ? remembered(this.#byFirstUnit, unit, () => this.#narrow(low, high, 0, unit))
          : this.#narrow(low, high, read, unit);
      read++;
      if (low < high && this.#unitAt(low, read) <= NEWLINE) words.push({ end: start + read, line: low });
    }
    return { words, read };
  }

  /** Lower for a more frequent word. */
  costOf(line: number): number {
    return Number(this.#text.slice(this.#text.indexOf('\t', this.#starts[line]), this.#starts[line + 1]));
  }

  #unitAt(line: number, column: number): number {
    return this.#text.charCodeAt(this.#starts[line]! + column);
  }

  /** Those of the lines that have this unit in the column. */
  #narrow(low: number, high: number, column: number, unit: number): [number, number] {
    const first = this.#firstFrom(low, high, column, unit);
    return [first, this.#firstFrom(first, high, column, unit + 1)];
  }

  #firstFrom(low: number, high: number, column: number, unit: number): number {
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#unitAt(middle, column) < unit) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export const wordList = remembering((name: WordListName) => new WordList(readWordList(name)));
