import type { Span } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import { capitalsAgree } from './capitals.ts';
import { answers, keysAnswered, type Keys, type MatchBy, type Word } from './keys.ts';

/** Past this many words, a text is indexed when it is first searched. */
const MOST_WORDS_SCANNED = 100;
const indexes: Record<MatchBy, WeakMap<object, Map<string, number[]>>> = { form: new WeakMap(), stem: new WeakMap() };

/** Whether a term stands in a text from this word on. Every search for a term ends in this test. */
export function standsAt(words: readonly Keys[], first: number, term: readonly Keys[], by: MatchBy): boolean {
  const last = words[first + term.length - 1];
  if (term.length === 0 || !last || last.continues || (first > 0 && words[first - 1]!.continues)) return false;
  return term.every((wanted, n) => {
    const word = words[first + n]!;
    // Only a word's end is inflected.
    const fits = word.continues ? word.form === wanted.form : answers(word, wanted[by], by);
    return fits && capitalsAgree(words, first + n, term, n);
  });
}

function indexOf(words: readonly Keys[], by: MatchBy): Map<string, number[]> {
  return remembered(indexes[by], words, () => {
    const index = new Map<string, number[]>();
    for (const [n, word] of words.entries()) {
      for (const key of keysAnswered(word, by)) remembered(index, key, () => []).push(n);
    }
    return index;
  });
}

/** The index of the first word of each occurrence. */
export function findWords(words: readonly Keys[], term: readonly Keys[], by: MatchBy): number[] {
  const head = term[0]?.[by];
  if (head === undefined) return [];
  if (words.length > MOST_WORDS_SCANNED) {
    return (indexOf(words, by).get(head) ?? []).filter((first) => standsAt(words, first, term, by));
  }
  const found: number[] = [];
  for (let first = 0; first + term.length <= words.length; first++) {
    if (answers(words[first]!, head, by) && standsAt(words, first, term, by)) found.push(first);
  }
  return found;
}

/** A word of which only the stem is known. */
export const withStem = (stem: string): Keys => ({ form: stem, stem });

export function spanOfWords(words: readonly Word[], first: number, count: number): Span {
  return [words[first]!.start, words[first + count - 1]!.end];
}
