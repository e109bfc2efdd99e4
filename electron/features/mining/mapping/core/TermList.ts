import { remembered } from '../../../../../shared/remembering.ts';
import type { Word } from './links.ts';
import type { Part } from './parts.ts';

/** Chosen on EuroVoc's descriptors. */
const FUNCTION_WORD_WEIGHT = 0.1;

export interface ListedTerm {
  parts: Part[];
  /** For each part: its word's number in the list, and its share of the term. */
  words: number[];
  weights: number[];
  contentWords: number;
}

/** The terms of one language, indexed by their words. */
export class TermList {
  readonly terms: ListedTerm[];
  readonly words: Word[] = [];
  /** For each word, the terms that have it. */
  readonly termsWith: number[][] = [];

  constructor(terms: readonly Part[][]) {
    const numbers = new Map<string, number>();
    this.terms = terms.map((parts, term) => {
      const words = parts.map((part) => remembered(numbers, part.form, () => this.words.push(part) - 1));
      for (const word of new Set(words)) (this.termsWith[word] ??= []).push(term);
      const contentWords = parts.filter(({ isFunctionWord }) => !isFunctionWord).length;
      const total = contentWords + FUNCTION_WORD_WEIGHT * (parts.length - contentWords);
      const weights = parts.map(({ isFunctionWord }) => (isFunctionWord ? FUNCTION_WORD_WEIGHT : 1) / total);
      return { parts, words, weights, contentWords };
    });
  }
}
