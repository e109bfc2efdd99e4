const WIDE = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303F\uFF01-\uFF60]`;
const ENDS_WITH_WIDE_SIGN = /[\u3001-\u303F\uFF01-\uFF0F\uFF1A-\uFF1F][”’]*$/u;
const ENDS_IN_QUOTATION = new RegExp(`${WIDE}[”’…—]+$`, 'u');

/** What stands between a sentence and the next: a space, except after the signs of Chinese and Japanese. */
export function gapAfter(sentence: string): string {
  const end = sentence.slice(-8);
  return ENDS_WITH_WIDE_SIGN.test(end) || ENDS_IN_QUOTATION.test(end) ? '' : ' ';
}

export function joinSentences(sentences: readonly string[]): string {
  return sentences.map((text, n) => (n === 0 ? text : gapAfter(sentences[n - 1]!) + text)).join('');
}

/** What stays the same however a text is split into sentences and joined again. */
export function withoutSpaces(text: string): string {
  return text.replace(/\s/gu, '');
}

/** How many code points are not white space. Splitting and joining sentences leaves their sum as it is. */
export function sizeOf(text: string): number {
  return text.match(/\S/gu)?.length ?? 0;
}
