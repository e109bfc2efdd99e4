const WIDE = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303F\u30FB\u30FC\uFF01-\uFF9F]`;
const WIDE_SIGN = String.raw`[\u3001-\u303F\uFF01-\uFF0F\uFF1A-\uFF1F]`;
const WIDE_OR_QUOTE = `(?:${WIDE}|[“”‘’…—])`;
const WITHOUT_SPACE = new RegExp(
  `${WIDE}\n${WIDE_OR_QUOTE}|${WIDE_OR_QUOTE}\n${WIDE}|${WIDE_SIGN}\n|\n${WIDE_SIGN}|[\u00AD\u200B\u0F0B]\n`,
  'u',
);
const DOUBLE_WIDTH = new RegExp(`${WIDE}|\\p{sc=Hangul}`, 'gu');
const SENTENCE_END = /\p{Sentence_Terminal}["'”’“»«)\]」』）]*$/u;
/** A bullet, or a number or letter such as `2.`, `3.1`, `(a)` or `b)`. */
const LIST_MARK = /^(?:[-*+–—]\s|[•◦▪‣●○■□・]|(?:\d{1,3}[.)]|\d{1,3}(?:\.\d{1,3})+\.?|\(?[a-z]\)|\(\d{1,3}\))\s)/u;
/** In columns. A line that was broken by hand only to fit the page is seldom shorter. */
const SHORT_LINE = 40;

/** What takes the place of the break between two lines: a space, or nothing in Chinese and Japanese. */
export function gapBetween(before: string, after: string): string {
  return WITHOUT_SPACE.test(`${before.slice(-2)}\n${after.slice(0, 2)}`) ? '' : ' ';
}

export function joinLines(lines: readonly string[]): string {
  return lines.map((line, n) => (n === 0 ? line : gapBetween(lines[n - 1]!, line) + line)).join('');
}

/** In the columns of a terminal, where a Chinese, Japanese or Korean character takes two. */
export function widthOf(line: string): number {
  return line.replace(/\p{Mn}/gu, '').replace(DOUBLE_WIDTH, '..').length;
}

export function endsSentence(line: string): boolean {
  return SENTENCE_END.test(line.slice(-12));
}

export function opensItem(line: string): boolean {
  return LIST_MARK.test(line);
}

/** Whether a line break that the author typed parts two things, as in an address, or merely lays out a sentence. */
export function breakParts(before: string, after: string): boolean {
  if (opensItem(after)) return true;
  if (/^\p{Ll}/u.test(after) || /[,،，、-]$/u.test(before)) return false;
  // The splitter of sentences knows whether a full stop ends one.
  if (endsSentence(before)) return false;
  if (/[:：]$/.test(before)) return true;
  // A capital after a small word, or after several, may be that of a name or of a German noun.
  const isUnfinished = /\s\p{Ll}{1,3}$/u.test(before) || (before.split(' ', 4).length === 4 && endsSentence(after));
  return widthOf(before) < SHORT_LINE && !isUnfinished;
}
