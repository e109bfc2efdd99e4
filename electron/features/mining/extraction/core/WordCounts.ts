import { addCount } from '../../../../nlp/statistics/addCount.ts';
import { isHeading, type Document } from './documents.ts';

/** Spread is counted in passages of this many words, so that it does not depend on how a corpus is cut into files. */
export const PASSAGE = 500;

/** How often each word is used in some documents. */
export class WordCounts {
  total = 0;
  readonly stems = new Map<string, number>();
  /** As they are written, leaving out capitals that only open a sentence. */
  readonly spellings = new Map<string, number>();

  /** How many passages hold each stem. */
  readonly #passages = new Map<string, number>();

  constructor(documents: readonly Document[]) {
    const lastPassage = new Map<string, number>();
    for (const sentence of documents.flatMap(({ sentences }) => sentences)) {
      const isProse = !isHeading(sentence);
      for (const [n, { stem, text, isWord }] of sentence.tokens.entries()) {
        if (!isWord) continue;
        this.total++;
        addCount(this.stems, stem);
        const passage = Math.floor(this.total / PASSAGE);
        if (lastPassage.get(stem) !== passage) addCount(this.#passages, stem);
        lastPassage.set(stem, passage);
        if ((n > 0 && isProse) || text === text.toLowerCase()) addCount(this.spellings, text);
      }
    }
  }

  /** Residual IDF (Church and Gale, 1995): above 0 for a word that comes in bursts, as the subject of a passage does. */
  burstiness(stem: string): number {
    const passages = Math.ceil(this.total / PASSAGE);
    const expected = -passages * Math.expm1(-this.stems.get(stem)! / passages);
    return Math.max(0, Math.log(expected / this.#passages.get(stem)!));
  }

  logRate(stem: string): number {
    return Math.log(((this.stems.get(stem) ?? 0) / this.total) * 1e6);
  }
}
