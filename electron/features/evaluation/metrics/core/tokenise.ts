/** White space as Python knows it: unlike `\s`, with U+001C to U+001F and U+0085, and without U+FEFF. */
const SPACE = String.raw`\t-\r\x1C-\x20\x85\xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000`;
const IS_SPACE = new RegExp(`[${SPACE}]`);
const WORD = new RegExp(`[^${SPACE}]+`, 'g');
const CHARACTER = new RegExp(`[^${SPACE}]`, 'gu');

/** ASCII punctuation, but for the apostrophe, comma, hyphen and full stop. */
const SIGNS = '!-&(-+/:-@[-`{-~';
/**
 * A full stop or comma that stays with the digit after it: the one in "1.5", but also every other one of a run, as in
 * "a..5", because mteval takes characters two at a time. The ends of the text count as digits.
 */
const NUMBER_MARK = String.raw`[.,](?=\d|$)(?<=(?:^|\d|[^\d.,][.,])(?:[.,]{2})*[.,])`;
/** The rules of NIST's mteval-v13a in one pass. A hyphen is split off only after a digit. */
const TOKEN = new RegExp(String.raw`(?:[^${SPACE}${SIGNS}.,\-]+|${NUMBER_MARK}|-(?<!\d-))+|[^${SPACE}]`, 'g');

/**
 * What sacreBLEU takes for Chinese. Its range for the ideographs beyond U+FFFF works out as U+2001 to U+2A6D, so it
 * splits off dashes, quotation marks and symbols, and not those ideographs. Equal scores need the same.
 */
const CHINESE =
  /[\u2001-\u2A6D\u2E80-\u2FDF\u2FF0-\u303F\u3100-\u312F\u31A0-\u31EF\u3200-\u4DB5\u4E00-\u9FBB\uF900-\uFA2D\uFA30-\uFA6A\uFA70-\uFAD9\uFE10-\uFE1F\uFE30-\uFE4F\uFF00-\uFFEF]/g;

export function splitAtSpaces(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** Code points, without white space. */
export function characters(text: string): string[] {
  return text.match(CHARACTER) ?? [];
}

function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && IS_SPACE.test(text[end - 1]!)) end--;
  return text.slice(0, end);
}

function withoutMarkup(text: string): string {
  return trimEnd(text)
    .replaceAll('<skipped>', '')
    .replaceAll('-\n', '')
    .replaceAll('&quot;', '"')
    .replaceAll('&amp;', '&')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>');
}

function mteval13a(text: string): string[] {
  return ` ${/[<&\n]/.test(text) ? withoutMarkup(text) : text} `.match(TOKEN) ?? [];
}

function chinese(text: string): string[] {
  return splitAtSpaces(text).join(' ').replace(CHINESE, ' $& ').match(TOKEN) ?? [];
}

/** By sacreBLEU's names for them. */
export const BLEU_TOKENISERS = { '13a': mteval13a, zh: chinese, char: characters };
