import type { Span } from '../../../../shared/model.ts';
import { COMPOUNDING } from '../../../language/compounding.ts';
import type { Language } from '../../../language/Language.ts';
import { lexisOf } from '../../../language/lexis.ts';
import { keyedTokens, type Token } from '../../../language/tokens.ts';

/** A word of a term, or one member of a compound. */
export interface Part {
  /** In the term. */
  span: Span;
  form: string;
  stem: string;
  isFunctionWord: boolean;
}

const SHORTEST_MEMBER = 4;
const LONGEST_FUNCTION_WORD = 3;

/** Splits terms into parts. Compounds are split at members that also stand alone, after Koehn and Knight (2003). */
export class Splitter {
  readonly #language: Language;
  readonly #stems = new Map<string, number>();
  readonly #cuts = new Map<string, number[]>();

  /** `texts` are all that is known of the language: they say which words stand alone. */
  constructor(language: Language, texts: Iterable<string>) {
    this.#language = language;
    if (!COMPOUNDING.has(language.base)) return;
    for (const text of texts)
      for (const { stem } of this.#words(text)) this.#stems.set(stem, (this.#stems.get(stem) ?? 0) + 1);
  }

  split(term: string): Part[] {
    const { stopWords } = lexisOf(this.#language);
    return this.#words(term).flatMap(({ text, form, start, end }) => {
      // Folding may change a word's length, and then its members could not be shown.
      const cuts = [
        0,
        ...(form.length === text.length && form.length === end - start ? this.#cutsOf(form) : []),
        form.length,
      ];
      return cuts.slice(1).map((cut, n): Part => {
        const member = form.slice(cuts[n], cut);
        return {
          span: cuts.length > 2 ? [start + cuts[n]!, start + cut] : [start, end],
          form: member,
          stem: this.#language.keysOfWord(member).stem,
          isFunctionWord: member.length <= LONGEST_FUNCTION_WORD && stopWords.has(member),
        };
      });
    });
  }

  #words(text: string): Token[] {
    return keyedTokens(text, this.#language, 'unicode').filter(({ form }) => /[\p{L}\p{N}]/u.test(form));
  }

  /** A member may end in a linking letter or two. */
  #count(member: string): number {
    const count = (word: string): number => this.#stems.get(this.#language.keysOfWord(word).stem) ?? 0;
    return count(member) || (member.length > SHORTEST_MEMBER && /[sn]$/.test(member) ? count(member.slice(0, -1)) : 0);
  }

  #cutsOf(word: string): number[] {
    if (this.#stems.size === 0 || word.length < 2 * SHORTEST_MEMBER) return [];
    if (!this.#cuts.has(word)) {
      let [best, bestScore] = [0, 0];
      for (let cut = SHORTEST_MEMBER; cut <= word.length - SHORTEST_MEMBER; cut++) {
        const [left, right] = [this.#count(word.slice(0, cut)), this.#count(word.slice(cut))];
        const known = (left > 0 ? cut : 0) + (right > 0 ? word.length - cut : 0);
        // One known member is enough if it is too long to be there by chance.
        const score = left * right > 0 ? 100 + Math.log(left * right) : known > SHORTEST_MEMBER ? known : 0;
        if (score > bestScore) [best, bestScore] = [cut, score];
      }
      const later = best > 0 ? this.#cutsOf(word.slice(best)).map((cut) => best + cut) : [];
      this.#cuts.set(word, best > 0 ? [...this.#cutsOf(word.slice(0, best)), best, ...later] : []);
    }
    return this.#cuts.get(word)!;
  }
}
