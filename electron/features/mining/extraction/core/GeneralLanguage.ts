import type { Language } from '../../../../nlp/language/Language.ts';
import { generalLogRate, lexisOf } from '../../../../nlp/language/lexis.ts';
import type { Document, DocumentToken } from './documents.ts';
import { PASSAGE, WordCounts } from './WordCounts.ts';

/** General language: a reference corpus if there is one, else the built-in word list, else a guess by word length. */
export class GeneralLanguage {
  readonly language: Language;
  readonly #reference: WordCounts | undefined;

  constructor(language: Language, reference?: readonly Document[]) {
    this.language = language;
    this.#reference = reference && new WordCounts(reference);
  }

  #listedRate(form: string): number | undefined {
    const { perMillion: spoken, writtenRate, singular } = lexisOf(this.language);
    if (!spoken) return undefined;
    const lemma = singular?.(form) ?? form;
    return Math.max(spoken(form), spoken(lemma), writtenRate?.(form) ?? 0, writtenRate?.(lemma) ?? 0);
  }

  /** Whether a general dictionary has the phrase as an entry. */
  lists(phrase: string): boolean {
    return lexisOf(this.language).writtenRate?.(phrase) !== undefined;
  }

  /** The logarithm of the word's rate in a million words. */
  logRate({ form, stem }: Pick<DocumentToken, 'form' | 'stem'>): number {
    const known = generalLogRate(form, this.#listedRate(form));
    if (!this.#reference?.total) return known;
    const { stems, total } = this.#reference;
    // A small corpus lacks many ordinary words, so a word's absence only sets an upper bound on its rate.
    return stems.has(stem) ? this.#reference.logRate(stem) : Math.min(known, Math.log((0.5 / total) * 1e6));
  }

  /** Spärck Jones (1972), with the share of passages that hold the word estimated from its rate (Poisson). */
  idf(word: Pick<DocumentToken, 'form' | 'stem'>): number {
    return -Math.log(-Math.expm1((-Math.exp(this.logRate(word)) * PASSAGE) / 1e6));
  }
}
