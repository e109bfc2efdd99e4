import type { Glyph } from '../page.ts';

/** Ligatures, Arabic and Hebrew presentation forms, Kangxi radicals, compatibility ideographs and vertical signs. */
const PRESENTATION_FORMS =
  /[\uFB00-\uFDFB\uFE70-\uFEFC\u2E9F\u2EF3\u2F00-\u2FD5\uF900-\uFAFF\uFE35-\uFE48\uFE11\uFE12]/g;
/**
 * Fonts draw these signs and a common character with one glyph, and programs then name it by the lower code. Unicode
 * gives them no decomposition that leads back. Each is followed by its character.
 */
const LOOK_ALIKES =
  '⺠民⻁虎⻄西⻅见⻆角⻉贝⻋车⻑長⻒镸⻓长⻔门⻘青⻙韦⻚页⻛风⻜飞⻝食⻢马⻣骨⻤鬼⻥鱼⻦鸟⻧卤⻨麦⻩黄⻪黾⻫斉⻬齐⻭歯⻮齿⻯竜⻰龙⻲亀' +
  '︐，︓：︔；︕！︖？︙…︱—︵（︶）';
const LOOK_ALIKE = new Map(LOOK_ALIKES.match(/../g)!.map((pair) => [pair[0]!, pair[1]!]));
/** Where Word puts the bullets and ticks of the fonts Symbol and Wingdings. */
const SYMBOLS: Record<string, string> = {
  '\uF0B7': '•',
  '\uF0A7': '▪',
  '\uF0D8': '➢',
  '\uF076': '❖',
  '\uF0FC': '✓',
  '\uF020': ' ',
};
/** Accents that TeX draws by themselves, and their combining forms. */
const ACCENTS: Record<string, string> = {
  '`': '\u0300',
  '´': '\u0301',
  ˆ: '\u0302',
  '^': '\u0302',
  '˜': '\u0303',
  '~': '\u0303',
  '¯': '\u0304',
  ˉ: '\u0304',
  '˘': '\u0306',
  '˙': '\u0307',
  '¨': '\u0308',
  '˚': '\u030A',
  '˝': '\u030B',
  ˇ: '\u030C',
  '¸': '\u0327',
  '˛': '\u0328',
};

/** A glyph's text as it would be typed. */
export function plainText(text: string): string {
  if (/^[ -~]$/.test(text)) return text;
  return (SYMBOLS[text] ?? LOOK_ALIKE.get(text) ?? text)
    .replace(PRESENTATION_FORMS, (form) => form.normalize('NFKC').replace(/^[ ـ](?=\p{M})/u, ''))
    .replace(/[\t\n\r\u2028\u2029]/g, ' ')
    .replace(/[\p{Cc}\u200B\u200E\u200F\u202A-\u202E\u2066-\u2069\uFEFF\uFFF9-\uFFFB]/gu, '');
}

/** Puts each accent that was drawn by itself on the letter beneath it, which is drawn just before or after it. */
export function withAccentsJoined(glyphs: Glyph[]): Glyph[] {
  return glyphs.filter((glyph, n) => {
    const accent = ACCENTS[glyph.text];
    if (!accent) return true;
    const middle = (glyph.left + glyph.right) / 2;
    const letter = [glyphs[n + 1], glyphs[n - 1]].find(
      (one) =>
        one &&
        /^[\p{Lu}\p{Ll}]/u.test(one.text) &&
        one.left < middle &&
        middle < one.right &&
        Math.abs(one.baseline - glyph.baseline) < one.size * 0.6,
    );
    if (letter) letter.text = letter.text.replace('ı', 'i') + accent;
    return !letter;
  });
}
