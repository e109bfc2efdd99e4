import type { Sided } from '../../../../../shared/model.ts';
import { remembered } from '../../../../../shared/remembering.ts';
import { findWords } from '../../../../nlp/language/findWords.ts';
import { answers, type Keys } from '../../../../nlp/language/keys.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { TermFinder } from '../../../../nlp/terms/TermFinder.ts';

/** The words of each translation of one term. */
type Translations = Keys[][];

const FIRST_LETTERS = /^.{0,4}/u;

function roughlySame(a: Keys, b: Keys): boolean {
  return answers(b, a.stem, 'stem') || FIRST_LETTERS.exec(a.form)![0] === FIRST_LETTERS.exec(b.form)![0];
}

function roughlyHolds(words: Keys[], term: Keys[]): boolean {
  return words.some(
    (_, first) => first + term.length <= words.length && term.every((word, i) => roughlySame(word, words[first + i]!)),
  );
}

/** Compares phrase pairs with a term collection (Pinnis 2015, section 4.4). */
export class PhraseJudge {
  readonly #target: Language;
  readonly #finder: TermFinder<Translations>;

  /** Each entry gives all the forms of a term in each language. */
  constructor(entries: Iterable<Sided<string[]>>, { source, target }: Sided<Language>) {
    this.#target = target;
    this.#finder = new TermFinder(source);
    // Terms with the same stems cannot be told apart in a phrase, so they share their translations.
    const byStems = new Map<string, Translations>();
    for (const entry of entries) {
      const translations = entry.target.map((form) => target.keys(form)).filter((words) => words.length > 0);
      if (translations.length === 0) continue;
      for (const form of entry.source) {
        const known = remembered(byStems, source.key(form, 'stem'), () => []);
        known.push(...translations);
        this.#finder.add(form, known);
      }
    }
  }

  /** Section 4.4.1: some term stands in the source, and a translation of it in the target, both by stem. */
  holdsTermPair({ source, target }: Sided<string>): boolean {
    const translations = this.#finder.findAll(source).flat();
    if (translations.length === 0) return false;
    const words = this.#target.words(target);
    return translations.some((translation) => findWords(words, translation, 'stem').length > 0);
  }

  /**
   * Section 4.4.2: some term of the source has none of its translations in the target, even by the first four letters
   * of each word. A term within a longer one is not asked for: the longer one's translation need not hold it.
   */
  mistranslates({ source, target }: Sided<string>): boolean {
    const terms = this.#finder.find(source);
    if (terms.length === 0) return false;
    const words = this.#target.words(target);
    return terms.some(({ payload }) => !payload.some((translation) => roughlyHolds(words, translation)));
  }
}
