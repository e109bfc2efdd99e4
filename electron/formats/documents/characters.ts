import { codePoint } from 'dingbat-to-unicode';

const RAISED = new Map(Array.from('0123456789+-−', (sign, n) => [sign, '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻'[n]!]));
const SYMBOL_FONT = /^(symbol|webdings|wingdings( [23])?)$/i;
/** Word keeps the characters of a symbol font at this offset, in the Private Use Area. */
const SYMBOL_OFFSET = 0xf000;

/** What the text shows in this font: in Symbol, "m" is μ. */
export function inFont(text: string, font: string | undefined): string {
  if (!font || !SYMBOL_FONT.test(font)) return text;
  return text.replace(
    /[!-\xFF\uF020-\uF0FF]/g,
    (character) => codePoint(font, character.charCodeAt(0) % SYMBOL_OFFSET)?.string ?? character,
  );
}

/**
 * Raised text, as it is to be written after `before`. A power stays raised, or 10⁶ would become 106. A number after
 * a word's punctuation is a note's marker that was typed by hand.
 */
export function raised(text: string, before: string): string {
  const end = before.slice(-4);
  if (/^\d{1,3}(?:[,–-] ?\d{1,3})*\)?\s*$/.test(text) && /\p{L}[)”»]?[.,;:!?][”»"]?$/u.test(end)) {
    return text.slice(text.trimEnd().length);
  }
  if (!/[\d⁰¹²³⁴-⁹⁺⁻]$/.test(end) || !/^[\d+−-]+\s*$/.test(text)) return text;
  return text.replace(/\S/g, (sign) => RAISED.get(sign)!);
}
