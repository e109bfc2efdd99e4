import { levenshteinSimilarity, type Words } from '../../../../nlp/similarity/editDistance.ts';

export interface FuzzyMatch {
  /** The unit's index in the memory. */
  unit: number;
  /** 1 less the word edit distance over the longer length. */
  score: number;
}

/** So that 3 words of 5 reach 0.6, whatever rounding makes of it. */
const SLACK = 1e-9;

/** A sample of a sentence's matches compares at most this many wordings, and takes this many repeats of each. */
const SAMPLED = { wordings: 1000, repeats: 12 };

const bestFirst = (a: FuzzyMatch, b: FuzzyMatch): number => b.score - a.score || a.unit - b.unit;

/** Words that one or more units have. */
interface Wording {
  words: Words;
  units: number[];
}

/** Finds the sentences within a fuzzy-match score of another. A repeated sentence is compared once. */
export class FuzzyIndex {
  readonly #wordings: Wording[];
  /** An inverted index: for each word, the wordings that have it, once for each occurrence. */
  readonly #postings: number[][] = [];
  readonly #shared: Uint16Array;

  constructor(sentences: readonly (readonly number[])[]) {
    const repeats = Map.groupBy(sentences.keys(), (unit) => sentences[unit]!.join());
    this.#wordings = Array.from(repeats.values(), (units) => ({ words: sentences[units[0]!]!, units }));
    this.#shared = new Uint16Array(this.#wordings.length);
    for (const [at, { words }] of this.#wordings.entries()) {
      for (let n = 0; n < words.length; n++) (this.#postings[words[n]!] ??= []).push(at);
    }
  }

  /** The `limit` best, and the earlier unit first among equals. `least` must be above 0. None is missed. */
  find(query: Words, least: number, limit = Infinity): FuzzyMatch[] {
    let matches: FuzzyMatch[] = [];
    let worst: FuzzyMatch | undefined;
    for (const at of this.#candidates(query, least)) {
      const { words, units } = this.#wordings[at]!;
      const atMost = this.#shared[at]! / Math.max(query.length, words.length);
      if (worst && bestFirst(worst, { unit: units[0]!, score: atMost }) < 0) continue;
      const score = levenshteinSimilarity(words, query);
      if (score < least - SLACK) continue;
      for (const unit of units.slice(0, limit)) matches.push({ unit, score });
      if (matches.length < 2 * limit) continue;
      matches = matches.toSorted(bestFirst).slice(0, limit);
      worst = matches.at(-1);
    }
    return matches.toSorted(bestFirst).slice(0, limit);
  }

  /** All matches, best first, or an even sample where there are very many. */
  sample(query: Words, least: number): FuzzyMatch[] {
    const candidates = this.#candidates(query, least);
    const stride = Math.ceil(candidates.length / SAMPLED.wordings);
    const matches: FuzzyMatch[] = [];
    for (let n = 0; n < candidates.length; n += stride) {
      const { words, units } = this.#wordings[candidates[n]!]!;
      const score = levenshteinSimilarity(words, query);
      for (const unit of units.slice(0, SAMPLED.repeats)) matches.push({ unit, score });
    }
    return reaching(matches, least).toSorted(bestFirst);
  }

  /** A score cannot exceed the share of words that the two have in common. Leaves their counts in `#shared`. */
  #candidates(query: Words, least: number): number[] {
    const shared = this.#shared.fill(0);
    for (const [word, { length: wanted }] of Map.groupBy(Array.from(query), (each) => each)) {
      const postings = this.#postings[word] ?? [];
      for (let n = 0; n < postings.length; n++)
        if (n < wanted || postings[n - wanted] !== postings[n]) shared[postings[n]!]!++;
    }
    const candidates: number[] = [];
    const fewest = Math.max(1, least * query.length - SLACK);
    for (let at = 0; at < shared.length; at++) {
      if (shared[at]! >= fewest && shared[at]! >= least * this.#wordings[at]!.words.length - SLACK) candidates.push(at);
    }
    return candidates;
  }
}

export function reaching(matches: readonly FuzzyMatch[], least: number): FuzzyMatch[] {
  return matches.filter(({ score }) => score >= least - SLACK);
}
