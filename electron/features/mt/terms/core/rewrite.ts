import { Offsets } from '../../../../../shared/text/offsets.ts';
import type { Word } from '../../../../nlp/language/keys.ts';

export function capitalised(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase());
}

export function sharedStart(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length]!.toLowerCase() === b[length]?.toLowerCase()) length++;
  return length;
}

/** Another form of a word, with the capitals that the word was entered with. */
export function casedLike(entered: string, form: string): string {
  const shared = sharedStart(entered, form);
  const cased = entered.slice(0, shared) + form.slice(shared).toLowerCase();
  return /^\p{Lu}/u.test(entered) ? capitalised(cased) : cased;
}

export function writtenWords(text: string, words: readonly Word[]): string[] {
  const offsets = new Offsets(text);
  return words.map(({ start, end }) => offsets.slice([start, end]));
}

/** The term with other words in place of its own, and its spacing as entered. */
export function withWords(term: string, words: readonly Word[], replacements: readonly string[]): string {
  const offsets = new Offsets(term);
  return words.map(({ start }, i) => offsets.slice([words[i - 1]?.end ?? 0, start]) + replacements[i]!).join('');
}
