// What spelling says about partners. In a small corpus most terms are seen once, and the aligner knows little of them.
import { BoundedCache } from '../../../shared/remembering.ts';
import { romanise } from '../language/romanise.ts';
import { soundSimilarity, spellingOf } from '../similarity/sounds.ts';
import type { Unit } from './units.ts';

export interface Written {
  /** In Latin letters, less the differences that learned words have between languages. Pinyin for Han. */
  letters: string;
  /** A bit for each two letters in a row, which rules out most other words at once. */
  pairs: number;
  sounds: ReturnType<typeof spellingOf>;
  isHan: boolean;
}

const SAME_LETTER: [RegExp, string][] = [
  [/ph/g, 'f'],
  [/(?<=[trck])h/g, ''],
  [/[czq]/g, 'k'],
  [/[yj]/g, 'i'],
  [/w/g, 'v'],
  [/[ao]e/g, 'e'],
  [/([a-z])\1/g, '$1'],
];
/** Fewer letters in a row agree by chance too often. */
const SHORTEST_SHARED = 4;
const LONGEST_COMPARED = 40;
const cache = new BoundedCache<string, Written>(20_000);

export function writtenAs({ form, isHan, isWord }: Unit): Written {
  return cache.remember(form, () => {
    const latin = isWord ? romanise(form).slice(0, LONGEST_COMPARED) : '';
    const letters = SAME_LETTER.reduce((text, [pattern, letter]) => text.replace(pattern, letter), latin);
    let pairs = 0;
    for (let n = 1; n < letters.length; n++) pairs |= 1 << (7 * letters.charCodeAt(n - 1) + letters.charCodeAt(n));
    return { letters, pairs, sounds: spellingOf(form), isHan };
  });
}

/** How many letters of `a` lie in long stretches that `b` has too, in any order: a compound may turn its parts round. */
function sharedLetters(a: string, b: string): number {
  let shared = 0;
  for (let at = 0; at + SHORTEST_SHARED <= a.length;) {
    let longest = 0;
    for (let from = 0; from + SHORTEST_SHARED <= b.length; from++) {
      let length = 0;
      while (at + length < a.length && a.charCodeAt(at + length) === b.charCodeAt(from + length)) length++;
      if (length > longest) longest = length;
    }
    if (longest >= SHORTEST_SHARED) shared += longest;
    at += longest >= SHORTEST_SHARED ? longest : 1;
  }
  return Math.min(shared, b.length);
}

/** From 0 to 1: the share of the longer word that the two have in common. */
export function likeness(a: Written, b: Written): number {
  const [shorter, longer] = a.letters.length <= b.letters.length ? [a, b] : [b, a];
  if (shorter.letters === '') return 0;
  if (a.letters === b.letters) return 1;
  if (a.isHan || b.isHan) {
    // A given name of two characters is written as one word: 若尘, Ruochen.
    const isSyllable = longer.letters.startsWith(shorter.letters) || longer.letters.endsWith(shorter.letters);
    return !longer.isHan && shorter.letters.length > 1 && isSyllable
      ? shorter.letters.length / longer.letters.length
      : 0;
  }
  const common = a.pairs & b.pairs;
  const shared = (common & (common - 1)) === 0 ? 0 : sharedLetters(shorter.letters, longer.letters);
  return Math.max(shared / longer.letters.length, 0.8 * soundSimilarity(a.sounds, b.sounds));
}

/** Each two letters in a row, as sorted numbers. */
export function letterPairs(words: readonly Written[]): Uint16Array {
  const text = `^${words.map(({ letters }) => letters).join('')}$`;
  return new Uint16Array(text.length - 1).map((_, n) => 128 * text.charCodeAt(n) + text.charCodeAt(n + 1)).sort();
}

/** Dice's coefficient of two phrases' `letterPairs`. */
export function overlapOf(a: Uint16Array, b: Uint16Array): number {
  let shared = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const order = a[i]! - b[j]!;
    if (order === 0) shared++;
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return (2 * shared) / (a.length + b.length);
}
