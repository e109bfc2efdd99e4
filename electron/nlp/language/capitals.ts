import { hasLetterOrDigit } from '../../../shared/text/tokens.ts';
import type { Keys } from './keys.ts';
// Tells an acronym from the word that it spells, and from a heading in capitals.

export const ACRONYM = /^\p{Lu}{2,5}$/u;
/** The same, perhaps with a plural's s, or with particles in a script that has no capitals. */
const WITH_ACRONYM = /^[\p{Lo}\p{Lm}]*(\p{Lu}{2,5})(?:s|\p{Lo}*)$/u;
/** Capitals that run on for longer are a heading: COURT FEE, but not HIV/AIDS. */
const MOST_LETTERS_OF_ACRONYMS = 7;
const NEIGHBOURS = 3;

export const acronymIn = (word: string): string | undefined => WITH_ACRONYM.exec(word)?.[1];

export function casingOf(word: string): Keys['casing'] {
  if (!/\p{Lu}/u.test(word)) return /\p{Ll}/u.test(word) ? 'lower' : undefined;
  return /\p{Ll}/u.test(word) ? 'title' : 'upper';
}

function isAmongCapitals(words: readonly Keys[], at: number): boolean {
  let letters = words[at]!.form.length;
  for (const step of [-1, 1]) {
    for (let n = at + step; words[n] && Math.abs(n - at) <= NEIGHBOURS; n += step) {
      const { casing, form } = words[n]!;
      if (casing === 'upper') letters += form.length;
      else if (casing) break;
    }
  }
  return words[at]!.casing === 'upper' && letters > Math.max(MOST_LETTERS_OF_ACRONYMS, words[at]!.form.length);
}

/** Whether a term is written in capitals throughout, and is too long for an acronym. */
export function isInCapitals(term: readonly Keys[]): boolean {
  const cased = term.filter(({ casing }) => casing);
  return (
    cased.every(({ casing }) => casing === 'upper') &&
    term.some(
      ({ casing, acronym, form }, n) => casing && (acronym ? isAmongCapitals(term, n) : /^\p{L}{2,}$/u.test(form)),
    )
  );
}

/** A number after it leaves no doubt of what is meant, however it is written: covid-19. */
function needsCapitals(term: readonly Keys[], at: number): boolean {
  return term[at]!.acronym !== undefined && !isAmongCapitals(term, at) && !/^\d/.test(term[at + 1]?.form ?? '');
}

export const hasAcronym = (term: readonly Keys[]): boolean => term.some((_, n) => needsCapitals(term, n));

function isInHeading(words: readonly Keys[], at: number): boolean {
  const near = words.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1);
  return isAmongCapitals(words, at) || near.every(({ casing }) => casing === undefined || casing === 'upper');
}

/** Whether capitals allow a text's word, whose key fits, to be a term's word. */
export function capitalsAgree(words: readonly Keys[], at: number, term: readonly Keys[], n: number): boolean {
  const word = words[at]!;
  const wanted = term[n]!;
  if (word.acronym === wanted.acronym) return true;
  if (needsCapitals(term, n)) {
    // Nato is NATO, but the Who that opens a sentence is not WHO.
    const isInsideSentence = at > 0 && (hasLetterOrDigit(words[at - 1]!.form) || /[,']/.test(words[at - 1]!.form));
    return word.form === wanted.form && word.casing === 'title' && isInsideSentence;
  }
  // A term in small letters may be written in capitals, but AIDS is no form of aid.
  return !word.acronym || word.form === wanted.form || word.acronym === wanted.form || isInHeading(words, at);
}
