import type { Drawing } from './Drawing.ts';

/** Why a page gives no text. */
export type Fault = 'scanned' | 'rubbish' | 'damaged';

/** A scan may carry a page number or a stamp as text, but no more characters than this. */
const MOST_ON_A_SCAN = 60;
/** A page without text that has this many curves holds text that was turned into outlines. */
const CURVES_OF_OUTLINES = 1000;
/** Controls, codes for private use but for the bullets of symbol fonts, and codes that stand for no character. */
const MEANINGLESS = /(?![\uF020\uF076\uF0A7\uF0B7\uF0D8\uF0FC\t\n\r])[\p{Cc}\p{Co}\p{Cn}\p{Cs}\uFFFD]/gu;
/** The first codes of a font that numbers its glyphs as they come, and a script that was read as Latin-1. */
const [ODD_SIGNS, ACCENTED] = [/[!"#$%&'*+;<=>?@\\^`{|}~]/g, /[\u00A1-\u00FF]/g];
/** A vowel sign that starts a word: the glyphs of an Indic script were stored as they are drawn, not as they are read. */
const STRAY_VOWEL = /(?<![\p{L}\p{M}\u200C\u200D])(?=\p{M})[\u0900-\u0DFF]/gu;

const countIn = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

export const textIn = ({ glyphs }: Drawing): string => glyphs.map(({ text }) => text).join('');

export function faultOf(drawing: Drawing): Fault | undefined {
  const text = textIn(drawing).replaceAll(' ', '');
  if (text.length <= MOST_ON_A_SCAN) {
    if (drawing.lacksFont) return 'damaged';
    const isBare = !/\p{L}/u.test(text);
    if (drawing.pictured > (isBare ? 0.25 : 0.9) || (isBare && drawing.curves > CURVES_OF_OUTLINES)) return 'scanned';
  }
  const share = (pattern: RegExp): number => countIn(text, pattern) / Math.max(text.length, 20);
  return share(MEANINGLESS) > 0.12 || share(ODD_SIGNS) > 0.35 || share(ACCENTED) > 0.6 ? 'rubbish' : undefined;
}

/** Whether some letters of a page that can be read are missing or misplaced. */
export function hasWrongLetters(text: string): boolean {
  return countIn(text, MEANINGLESS) + countIn(text, STRAY_VOWEL) > 2;
}
