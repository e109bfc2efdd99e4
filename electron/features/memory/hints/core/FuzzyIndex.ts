import { levenshteinSimilarity, type Words } from '../../../../nlp/similarity/editDistance.ts';

export interface FuzzyMatch {
  /** The unit's index in the memory. */
  unit: number;
  /** 1 less the word edit distance over the longer length. */
  score: number;
}

/** So that 3 words of 5 reach 0.6, whatever rounding makes of it. */
const SLACK = 1e-9;

/** Finds every sentence within a fuzzy-match score of another. */
export class FuzzyIndex {
  readonly #sentences: readonly Words[];
  /** An inverted index: for each word, the sentences that have it, once for each occurrence. */
  readonly #postings: number[][] = [];
  readonly #shared: Uint16Array;

  constructor(sentences: readonly Words[]) {
    this.#sentences = sentences;
    this.#shared = new Uint16Array(sentences.length);
    for (const [unit, words] of sentences.entries()) {
      for (let n = 0; n < words.length; n++) (this.#postings[words[n]!] ??= []).push(unit);
    }
  }

  /**
   * Best first. `least` must be above 0. None is missed: a score cannot exceed the share of words that the two have in
   * common, and that is counted for every sentence.
   */
  find(query: Words, least: number): FuzzyMatch[] {
    const shared = this.#shared.fill(0);
    for (const [word, { length: wanted }] of Map.groupBy(Array.from(query), (each) => each)) {
      const postings = this.#postings[word] ?? [];
      for (let n = 0; n < postings.length; n++)
        if (n < wanted || postings[n - wanted] !== postings[n]) shared[postings[n]!]!++;
    }
    const matches: FuzzyMatch[] = [];
    const fewest = Math.max(1, least * query.length - SLACK);
    for (let unit = 0; unit < shared.length; unit++) {
      if (shared[unit]! < fewest) continue;
      const longer = Math.max(query.length, this.#sentences[unit]!.length);
      if (shared[unit]! < least * longer - SLACK) continue;
      const score = levenshteinSimilarity(this.#sentences[unit]!, query);
      if (score >= least - SLACK) matches.push({ unit, score });
    }
    return matches.toSorted((a, b) => b.score - a.score);
  }
}

export function reaching(matches: readonly FuzzyMatch[], least: number): FuzzyMatch[] {
  return matches.filter(({ score }) => score >= least - SLACK);
}
