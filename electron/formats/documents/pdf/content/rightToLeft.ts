import type { Glyph } from '../page.ts';

export const RIGHT_TO_LEFT = /(?=\p{L})[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]/u;
const MIRRORS = ['()', '[]', '{}', '«»'];
/** Read from right to left, a line starts so only if its paragraph was set the other way. */
export const STARTS_WITH_STOP = /^[.:!]["“”«»()]?[\p{L}\p{N}]/u;
/**
 * In a string of classes: Latin words with all between them, and numbers with their inner signs and units. Where a line
 * breaks between two Latin quotations, the signs between them are part of the run.
 */
const LEFT_TO_RIGHT_RUN =
  /^L(?:[^R]*[LN])?”[ S]*(?=“[ S]*R)|(?<=R[ S]*”)[ S]*“L[^R]*(?<=[LN])$|L(?:[^R]*[LN])?|N(?:S?N)*(?:L(?:[^R]*[LN])?|%)?/g;
const RIGHT_TO_LEFT_RUN = /R(?:[^L]*R)?/g;
/** Amid right-to-left text, a run also takes the signs at the line's left, where it wraps, and a number at its right. */
const WRAPPED_RUN = /(?:^[^LR“]*)?R(?:[^L]*R)?(?: +N(?:S?N)*(?![NL]|S[NL]))?/g;
const ITEM_LABEL = /^\s*(?:[•◦▪–-]|\p{Nd}{1,3}[.)])\s/u;

/** The direction of a page's paragraphs. With `contrary` they run from left to right, though their script does not. */
export type Direction = 'leftToRight' | 'rightToLeft' | 'contrary';

/** Whether most of the text is written from right to left. Those scripts need fewer letters for a word. */
export function isRightToLeft(glyphs: readonly Pick<Glyph, 'text'>[]): boolean {
  const count = (pattern: RegExp): number => glyphs.reduce((sum, { text }) => sum + Number(pattern.test(text)), 0);
  const letters = count(RIGHT_TO_LEFT);
  return letters > 0 && letters > 0.4 * count(/\p{L}/u);
}

function classOf(text: string): string {
  if (RIGHT_TO_LEFT.test(text) || /^[؟؛۔]$/.test(text)) return 'R';
  if (/\p{L}/u.test(text)) return 'L';
  if (/\p{Nd}/u.test(text)) return 'N';
  return /^[.,:/،٫٬-]$/.test(text) ? 'S' : /^[%“”]$/.test(text) ? text : ' ';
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
export function inReadingOrder(shown: string[], direction: Direction): string {
  if (direction === 'rightToLeft')
    return withBracketsRighted(reversedWithin(shown, LEFT_TO_RIGHT_RUN).reverse().join(''));
  const runs = direction === 'contrary' && !ITEM_LABEL.test(shown.join('')) ? WRAPPED_RUN : RIGHT_TO_LEFT_RUN;
  const pieces: string[] = [];
  let at = 0;
  for (const { index, 0: run } of shown.map(classOf).join('').matchAll(runs)) {
    pieces.push(
      shown.slice(at, index).join(''),
      inReadingOrder(shown.slice(index, (at = index + run.length)), 'rightToLeft'),
    );
  }
  return pieces.join('') + shown.slice(at).join('');
}
