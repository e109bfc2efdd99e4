import type { Language } from '../../../language/Language.ts';
import { generalLogRate, lexisOf } from '../../../language/lexis.ts';
import type { Document, DocumentToken } from './documents.ts';

/** IDF counts passages of this many words, so that it does not depend on how a corpus is cut into files. */
const PASSAGE = 500;

export function countIn<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** How often each word is used in some documents. */
export class Usage {
  total = 0;
  readonly stems = new Map<string, number>();
  /** As they are written, leaving out capitals that only open a sentence. */
  readonly spellings = new Map<string, number>();

  constructor(documents: readonly Document[]) {
    for (const { tokens } of documents.flatMap(({ sentences }) => sentences)) {
      const isHeading = !tokens.some(({ text }) => /^\p{Ll}{4}/u.test(text));
      for (const [n, { stem, text, isWord }] of tokens.entries()) {
        if (!isWord) continue;
        this.total++;
        countIn(this.stems, stem);
        if ((n > 0 && !isHeading) || text === text.toLowerCase()) countIn(this.spellings, text);
      }
    }
  }

  logRate(stem: string): number {
    return Math.log(((this.stems.get(stem) ?? 0) / this.total) * 1e6);
  }
}

/** General language: a reference corpus if there is one, else the built-in word list, else a guess by word length. */
export class General {
  readonly #language: Language;
  readonly #reference: Usage | undefined;

  constructor(language: Language, reference?: readonly Document[]) {
    this.#language = language;
    this.#reference = reference && new Usage(reference);
  }

  /** The logarithm of the word's rate in a million words. */
  logRate({ form, stem }: Pick<DocumentToken, 'form' | 'stem'>): number {
    const known = generalLogRate(form, lexisOf(this.#language).perMillion?.(form));
    if (!this.#reference?.total) return known;
    const { stems, total } = this.#reference;
    // A small corpus lacks many ordinary words, so its silence only sets an upper bound.
    return stems.has(stem) ? this.#reference.logRate(stem) : Math.min(known, Math.log((0.5 / total) * 1e6));
  }

  /** Spärck Jones (1972), with the share of passages that hold the word estimated from its rate (Poisson). */
  idf(word: Pick<DocumentToken, 'form' | 'stem'>): number {
    return -Math.log(-Math.expm1((-Math.exp(this.logRate(word)) * PASSAGE) / 1e6));
  }
}
