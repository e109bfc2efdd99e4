import type { Span } from '../../../../../shared/model.ts';
import { remembered } from '../../../../../shared/remembering.ts';
import { hasLetterOrDigit } from '../../../../../shared/text/tokens.ts';
import type { Keys } from '../../../../nlp/language/keys.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { lexisOf } from '../../../../nlp/language/lexis.ts';
import { keyedTokens, type Token } from '../../../../nlp/language/tokens.ts';
import { plainSpelling } from '../../../../nlp/similarity/spelling.ts';
import { addCount } from '../../../../nlp/statistics/addCount.ts';

/** A word of a term, or one member of a compound. */
export interface Part {
  /** In the term. */
  span: Span;
  form: string;
  stem: string;
  isFunctionWord: boolean;
}

// These were chosen on EuroVoc's descriptors.
const SHORTEST_MEMBER = 4;
/** Where both members stand alone, one may be as short as “Gas”. */
const SHORTEST_KNOWN = 3;
/** A member that is only spelt like a foreign word counts as this many occurrences. */
const FOREIGN_COUNT = 0.5;
const SHORTEST_FOREIGN = 5;
const LONGEST_FUNCTION_WORD = 3;

/** Splits terms into parts. Compounds are split at members that also stand alone, after Koehn and Knight (2003). */
export class Splitter {
  readonly #language: Language;
  readonly #stems = new Map<string, number>();
  readonly #foreign = new Set<string>();
  readonly #cuts = new Map<string, number[]>();

  /** A compound's member must be a word of `texts`, or be spelt like one of the other language's `foreign` words. */
  constructor(language: Language, texts: Iterable<string>, foreign: readonly Keys[]) {
    this.#language = language;
    if (!language.profile.compounds) return;
    for (const text of texts) for (const { stem } of this.#words(text)) addCount(this.#stems, stem);
    for (const { stem } of new Set(foreign))
      if (stem.length >= SHORTEST_FOREIGN) this.#foreign.add(plainSpelling(stem));
  }

  split(term: string): Part[] {
    const { stopWords } = lexisOf(this.#language);
    return this.#words(term).flatMap(({ text, form, start, end }) => {
      // Folding may change a word's length, and then its members could not be shown.
      const keepsLength = form.length === text.length && form.length === end - start;
      const cuts = [0, ...(keepsLength ? this.#cutsOf(form) : []), form.length];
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
    return keyedTokens(text, this.#language, 'unicode').filter(({ form }) => hasLetterOrDigit(form));
  }

  /** A member may end in a linking letter or two. */
  #count(member: string): number {
    const count = (word: string): number => {
      const { stem } = this.#language.keysOfWord(word);
      return this.#stems.get(stem) ?? (this.#foreign.has(plainSpelling(stem)) ? FOREIGN_COUNT : 0);
    };
    return count(member) || (member.length > SHORTEST_MEMBER && /[sn]$/.test(member) ? count(member.slice(0, -1)) : 0);
  }

  #cutsOf(word: string): number[] {
    if (this.#stems.size === 0 || word.length < SHORTEST_MEMBER + SHORTEST_KNOWN) return [];
    return remembered(this.#cuts, word, () => {
      let [best, bestScore] = [0, 0];
      for (let cut = SHORTEST_KNOWN; cut <= word.length - SHORTEST_KNOWN; cut++) {
        const [left, right] = [this.#count(word.slice(0, cut)), this.#count(word.slice(cut))];
        const known = (left > 0 ? cut : 0) + (right > 0 ? word.length - cut : 0);
        // One known member is enough if it is too long to be there by chance.
        const oneSuffices = known > SHORTEST_MEMBER && word.length - known >= SHORTEST_MEMBER;
        const score = left * right > 0 ? 100 + Math.log(left * right) : oneSuffices ? known : 0;
        if (score > bestScore) [best, bestScore] = [cut, score];
      }
      if (best === 0) return [];
      return [...this.#cutsOf(word.slice(0, best)), best, ...this.#cutsOf(word.slice(best)).map((cut) => best + cut)];
    });
  }
}
