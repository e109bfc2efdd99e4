import type { Glyph } from '../page.ts';

export const RIGHT_TO_LEFT = /(?=\p{L})[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]/u;
const MIRRORS = ['()', '[]', '{}', '«»'];
/** In a string of classes: Latin words with all between them, and numbers with their inner signs and units. */
const LEFT_TO_RIGHT_RUN = /L(?:[^R]*[LN])?|N(?:S?N)*(?:L(?:[^R]*[LN])?|%)?/g;
const RIGHT_TO_LEFT_RUN = /R(?:[^L]*R)?/g;

/** Whether most of the text is written from right to left. Those scripts need fewer letters for a word. */
export function isRightToLeft(glyphs: readonly Pick<Glyph, 'text'>[]): boolean {
  const count = (pattern: RegExp): number => glyphs.reduce((sum, { text }) => sum + Number(pattern.test(text)), 0);
  const letters = count(RIGHT_TO_LEFT);
  return letters > 0 && letters > 0.4 * count(/\p{L}/u);
}

function classOf(text: string): string {
  if (RIGHT_TO_LEFT.test(text)) return 'R';
  if (/\p{L}/u.test(text)) return 'L';
  if (/\p{Nd}/u.test(text)) return 'N';
  return /^[.,:/،٫٬-]$/.test(text) ? 'S' : text === '%' ? '%' : ' ';
}

/** Programs differ in whether a bracket is named by its shape or by its meaning, but the spaces around it tell. */
function withBracketsRighted(text: string): string {
  return text.replace(/[()[\]{}«»]/g, (sign, at: number) => {
    const pair = MIRRORS.find((one) => one.includes(sign))!;
    const touchesBefore = /[^\s([{«]/.test(text[at - 1] ?? ' ');
    const touchesAfter = /[\p{L}\p{N}]/u.test(text[at + 1] ?? ' ');
    return touchesBefore === touchesAfter ? sign : pair[touchesAfter ? 0 : 1]!;
  });
}

function reversedWithin(pieces: string[], runs: RegExp): string[] {
  const ordered = [...pieces];
  for (const { index, 0: run } of pieces.map(classOf).join('').matchAll(runs)) {
    for (let n = 0; n < run.length; n++) ordered[index + n] = pieces[index + run.length - 1 - n]!;
  }
  return ordered;
}

/** Undoes Unicode's bidirectional algorithm for one line, given its letters and spaces from left to right. */
export function inReadingOrder(shown: string[], isInRightToLeft: boolean): string {
  if (isInRightToLeft) return withBracketsRighted(reversedWithin(shown, LEFT_TO_RIGHT_RUN).reverse().join(''));
  const pieces: string[] = [];
  let at = 0;
  for (const { index, 0: run } of shown.map(classOf).join('').matchAll(RIGHT_TO_LEFT_RUN)) {
    pieces.push(shown.slice(at, index).join(''), inReadingOrder(shown.slice(index, (at = index + run.length)), true));
  }
  return pieces.join('') + shown.slice(at).join('');
}
