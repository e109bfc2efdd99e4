import { hasLetterOrDigit } from '../../../../shared/text/tokens.ts';
import { compoundLength } from './postpositions.ts';

export interface WordGroup<W> {
  /** Without the postposition. */
  words: W[];
  head: W;
  /** Empty where there is none; several words for a compound one. */
  postposition: W[];
}

const LETTERS: Record<string, string> = { ADJ: 'J', NOUN: 'N', PROPN: 'N', PRON: 'N', ADP: 'P', VERB: 'V', AUX: 'A' };
/** Table 1 of Tripathi and Kansal (2017), over a letter for each word: a noun group, a verb group, or any other word. */
const GROUP = /(?<before>J*)(?:N(?<postposition>P*)|VA*)|[^.]/g;

/** Splits a tagged sentence into runs of words whose order is fixed. Punctuation ends a group and is left out. */
export function wordGroups<W extends { form: string; tag: string }>(words: readonly W[]): WordGroup<W>[] {
  const forms = words.map(({ form }) => form);
  const letters = words.map(({ form, tag }) => (hasLetterOrDigit(form) ? (LETTERS[tag] ?? 'x') : '.'));
  // Taggers differ on whether the वजह of की वजह से is a noun.
  for (let at = 1; at < words.length; at++) {
    if (letters[at] === 'P') letters.fill('P', at, at + compoundLength(forms, at));
  }
  return [...letters.join('').matchAll(GROUP)].map(({ 0: run, index, groups }) => {
    const end = index + run.length;
    const split = end - (groups!['postposition']?.length ?? 0);
    return {
      words: words.slice(index, split),
      head: words[index + (groups!['before']?.length ?? 0)]!,
      postposition: words.slice(split, end),
    };
  });
}
