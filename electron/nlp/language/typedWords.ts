import { bySide, type Side, type Sided, type Span } from '../../../shared/model.ts';
import { hasLetterOrDigit } from '../../../shared/text/tokens.ts';
import { spanOfWords } from './findWords.ts';
import type { Keys } from './keys.ts';
import type { Language } from './Language.ts';

/** What stands between two spaces in a search box. With a hyphen, or in Chinese, that is several words in a row. */
export interface TypedWord {
  /** As each language folds them. */
  forms: Sided<string[]>;
  /** The last one in the box, whose end may not have been typed yet. */
  isUnfinished: boolean;
}

const isWord = ({ form }: Keys): boolean => hasLetterOrDigit(form);

/** The folded words of a text. A search ignores signs. */
export function searchedForms(text: string, language: Language): string[] {
  return language
    .keys(text)
    .filter(isWord)
    .map(({ form }) => form);
}

export function typedWords(search: string, languages: Sided<Language>): TypedWord[] {
  const pieces = search.split(/\s+/).filter(hasLetterOrDigit);
  return pieces.map((piece, n) => ({
    forms: bySide((side) => searchedForms(piece, languages[side])),
    isUnfinished: n === pieces.length - 1,
  }));
}

/** The whole words of a text that any of the typed ones finds, if it is read in the language of one side. */
export function findTyped(text: string, typed: readonly TypedWord[], side: Side, languages: Sided<Language>): Span[] {
  if (typed.length === 0) return [];
  const words = languages[side].words(text).filter(isWord);
  return typed.flatMap(({ forms: { [side]: forms }, isUnfinished }) => {
    const standsAt = (first: number): boolean =>
      forms.length > 0 &&
      forms.every((form, n) => {
        const written = words[first + n]?.form;
        return isUnfinished && n === forms.length - 1 ? written?.startsWith(form) : written === form;
      });
    return [...words.keys().filter(standsAt)].map((first) => spanOfWords(words, first, forms.length));
  });
}
