import { romanise } from '../language/romanise.ts';

const SAME_LETTER: [RegExp, string][] = [
  [/ph/g, 'f'],
  [/th/g, 't'],
  [/[ck]h/g, 'h'],
  [/ts|t(?=i[ao])|c(?=[eiy])|z/g, 's'],
  [/[cq]/g, 'k'],
  [/x/g, 'ks'],
  [/[yj]/g, 'i'],
  [/w/g, 'v'],
  [/([a-z])\1+/g, '$1'],
];

/** A word in Latin letters, without the differences that alphabets make in writing one sound. */
export function plainSpelling(word: string): string {
  return SAME_LETTER.reduce((text, [pattern, plain]) => text.replace(pattern, plain), romanise(word));
}

/** The vowel signs of scripts such as Devanagari are not accents, and stay. */
export function withoutAccents(word: string): string {
  return word
    .normalize('NFD')
    .replace(/[\u0300-\u036F]/g, '')
    .normalize();
}

/** Every run of three letters, in order. */
export function trigrams(text: string): string[] {
  return Array.from({ length: text.length - 2 }, (_, at) => text.slice(at, at + 3));
}

const LONGEST = 40;
const row = new Float32Array(LONGEST + 1);
const isVowel = (code: number): boolean => ((1 << (code - 97)) & 0x104111) !== 0 && code >= 97 && code <= 122;

/** Levenshtein similarity, from 0 to 1, in which vowels and the last letters, where languages inflect, count less. */
export function spellingSimilarity(a: string, b: string): number {
  const [rows, columns] = [Math.min(a.length, LONGEST), Math.min(b.length, LONGEST)];
  // These weights belong to the term mapper's settings, which were chosen on EuroVoc's descriptors.
  const weight = (word: string, at: number, length: number): number =>
    (isVowel(word.charCodeAt(at)) ? 0.6 : 1) * (at > 3 && at >= length - 3 ? 0.5 : 1);
  row[0] = 0;
  for (let j = 0; j < columns; j++) row[j + 1] = row[j]! + weight(b, j, columns);
  const wholeB = row[columns]!;
  for (let i = 0; i < rows; i++) {
    const ofA = weight(a, i, rows);
    let diagonal: number = row[0]!;
    row[0] = diagonal + ofA;
    for (let j = 0; j < columns; j++) {
      const ofB = weight(b, j, columns);
      const change = a.charCodeAt(i) === b.charCodeAt(j) ? 0 : Math.max(ofA, ofB);
      const next = Math.min(diagonal + change, row[j + 1]! + ofA, row[j]! + ofB);
      diagonal = row[j + 1]!;
      row[j + 1] = next;
    }
  }
  return 1 - row[columns]! / Math.max(row[0]!, wholeB, 0.1);
}

export function longestCommonRun(a: string, b: string): number {
  let longest = 0;
  for (let shift = 1 - b.length; shift < a.length; shift++) {
    for (let i = Math.max(0, shift), run = 0; i < a.length && i - shift < b.length; i++) {
      run = a.charCodeAt(i) === b.charCodeAt(i - shift) ? run + 1 : 0;
      if (run > longest) longest = run;
    }
  }
  return longest;
}
