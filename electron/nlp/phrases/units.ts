// The places where a term may begin and end. They are generous, since a term that is left out here can never be offered.
import type { Run } from '../alignment/model.ts';
import type { Language } from '../language/Language.ts';
import type { TaggedToken } from '../language/phrases.ts';

/** A token, or one Han character of it: a dictionary often joins a name to the word beside it. */
export interface Unit extends TaggedToken {
  /** The number of its token in the sentence. */
  token: number;
  isHan: boolean;
}

const HAN = /\p{sc=Han}/u;
const HAN_OR_REST = /\p{sc=Han}\p{M}*|\P{sc=Han}+/gu;
/** In words. With these, 98% or more of the terms in the legal set and in WMT23's two sets are possible. */
const LONGEST = { term: 8, hanCharacter: 0.75, afterHyphen: 0.25, sign: 0.25 };
/** These may stand inside a term with spaces round them, as they do in tokenised text. */
const JOINING = /^[-‐‑'’/&·・]$/;
/** These do so only between two words with no space, as in 2.5 and HER2+. */
const BINDING = /^[.,:+–_%°*]$/;
const CLOSING = /^[%+\-°]$/;
/** A word up to this long, with a full stop after it, may be an abbreviation: St. John, M. Crohn. */
const LONGEST_ABBREVIATION = 3;

export function piecesOf(word: string): string[] {
  return HAN.test(word) ? word.match(HAN_OR_REST)! : [word];
}

export function unitsOf(tokens: readonly TaggedToken[], language: Language, mayCut: boolean): Unit[] {
  return tokens.flatMap((whole, token) => {
    const pieces = mayCut ? piecesOf(whole.text) : [];
    if (pieces.length < 2) return { ...whole, token, isHan: HAN.test(whole.text) };
    let end = whole.start;
    return pieces.map((text) => {
      const [start, { form, stem }] = [end, language.keysOfWord(text)];
      end += [...text].length;
      return { ...whole, text, form, stem, start, end, token, isHan: HAN.test(text) };
    });
  });
}

function isAttached(units: readonly Unit[], n: number): boolean {
  return units[n - 1]?.end === units[n]?.start;
}

function lengthOf(units: readonly Unit[], n: number): number {
  const { isWord, isHan } = units[n]!;
  if (!isWord) return LONGEST.sign;
  return isHan ? LONGEST.hanCharacter : units[n - 1]?.form === '-' && isAttached(units, n) ? LONGEST.afterHyphen : 1;
}

function mayStandInside(units: readonly Unit[], n: number): boolean {
  const { form } = units[n]!;
  if (JOINING.test(form)) return true;
  if (!BINDING.test(form) || !isAttached(units, n) || units[n - 1]!.isHan) return false;
  return (
    isAttached(units, n + 1) || form === '%' || (form === '.' && units[n - 1]!.text.length <= LONGEST_ABBREVIATION)
  );
}

/** Every run that starts with a word, of any kind, and crosses no punctuation but a pair of brackets. */
export function possibleTerms(units: readonly Unit[]): Run[] {
  const runs: Run[] = [];
  for (const [first, opening] of units.entries()) {
    if (!opening.isWord) continue;
    let [length, inBrackets] = [0, false];
    for (let n = first; n < units.length; n++) {
      const { isWord, form } = units[n]!;
      length += lengthOf(units, n);
      if (length > LONGEST.term) break;
      const isBracket = form === (inBrackets ? ')' : '(');
      if (isBracket) inBrackets = !inBrackets;
      const isSuffix =
        CLOSING.test(form) && isAttached(units, n) && !(isAttached(units, n + 1) && units[n + 1]!.isWord);
      if (!inBrackets && (isWord || isBracket || isSuffix)) runs.push({ first, end: n + 1 });
      if (!isWord && !isBracket && !isSuffix && !mayStandInside(units, n)) break;
    }
  }
  return runs;
}
