import { ACRONYM } from '../../../../nlp/language/capitals.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import type { Hunspell } from './Hunspell.ts';
import { capitalised, casedLike, sharedStart, withWords, writtenWords } from './rewrite.ts';

/** French, Spanish and their kin join nouns with these, and a dictionary may give them plurals as nouns. */
const LINK = /^(.{1,3}|para|pour|sans|sous|sobre|sense|contra|contre|entre|ante|bajo|avec|dans)$/iu;
const PLURAL = /[sx]$/;
const SHORTEST_MEMBER = 4;

/** Generates a term's forms by rule (Pinnis 2015, section 5.3.2), with a Hunspell dictionary as the synthesiser. */
export class RuleForms {
  readonly #dictionary: Hunspell;
  readonly #language: Language;

  constructor(dictionary: Hunspell, language: Language) {
    this.#dictionary = dictionary;
    this.#language = language;
  }

  /** An unknown compound inflects as its longest known last member. */
  ofWord(word: string): string[] {
    const lastCut = this.#language.profile.compounds ? Math.max(0, word.length - SHORTEST_MEMBER) : 0;
    for (let cut = 0; cut <= lastCut; cut += cut === 0 ? SHORTEST_MEMBER - 1 : 1) {
      const member = word.slice(cut);
      const spellings = cut > 0 && /^\p{Lu}/u.test(word) ? [capitalised(member), member] : [member];
      // An acronym is not the word that it spells.
      if (!ACRONYM.test(word)) spellings.push(this.#language.lowerCase(member));
      for (const spelling of spellings) {
        const forms = this.#dictionary.forms(spelling);
        if (forms.length > 0) return forms.map((form) => word.slice(0, cut) + casedLike(member, form));
      }
    }
    return [];
  }

  /** The head is inflected. Hunspell knows no cases or genders, so the only agreement is the plural in -s. */
  ofTerm(term: string): string[] {
    const words = this.#language.words(term);
    const written = writtenWords(term, words);
    const head = this.#headOf(written);
    if (head < 0) return [];
    const agrees = this.#language.profile.pluralInS;
    return this.ofWord(written[head]!).map((form) => {
      const changed = written.with(head, form);
      if (agrees && PLURAL.test(form) !== PLURAL.test(written[head]!)) {
        for (let i = head + 1; i < written.length && !LINK.test(written[i]!); i++) {
          changed[i] = this.#inNumber(written[i]!, PLURAL.test(form));
        }
      }
      return withWords(term, words, changed);
    });
  }

  #headOf(words: readonly string[]): number {
    const hasLetter = (word: string): boolean => /\p{L}/u.test(word);
    if (this.#language.profile.head === 'first') return words.findIndex(hasLetter);
    const lastHeadword =
      this.#language.profile.head === 'before-genitives'
        ? words.findLastIndex((word) => this.#dictionary.isHeadword(this.#language.lowerCase(word)))
        : -1;
    return lastHeadword >= 0 ? lastHeadword : words.findLastIndex(hasLetter);
  }

  /** The word's plural or singular. Of several, the one most like the word is taken, since that keeps its gender. */
  #inNumber(word: string, plural: boolean): string {
    const forms = this.ofWord(word).filter((form) => PLURAL.test(form) === plural);
    return forms.toSorted((a, b) => sharedStart(b, word) - sharedStart(a, word) || a.length - b.length)[0] ?? word;
  }
}
