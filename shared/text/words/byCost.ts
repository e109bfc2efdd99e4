// Chinese and Japanese: the cheapest way to cover a text with words. The method and its constants are ICU's.
import { wordList } from './WordList.ts';

const UNKNOWN_CHARACTER_COST = 255;
/** A run of katakana is likely to be one loanword, listed or not. By its length. */
const KATAKANA_COSTS = [8192, 984, 408, 240, 204, 252, 300, 372, 480];
const LONGEST_KATAKANA = 19;
const KATAKANA_RUN = /(?<![ァ-ヺー-ヾ])[ァ-ヺー-ヾ]+/y;

function cheapestEnds(text: string): number[] {
  const list = wordList('cj');
  const costs = new Float64Array(text.length + 1).fill(Infinity, 1);
  const starts = new Int32Array(text.length + 1);
  function offer(start: number, end: number, cost: number): void {
    if (costs[start]! + cost >= costs[end]!) return;
    costs[end] = costs[start]! + cost;
    starts[end] = start;
  }

  for (let start = 0, next = 0; start < text.length; start = next) {
    next = start + (text.codePointAt(start)! > 0xffff ? 2 : 1);
    const { words } = list.matches(text, start);
    for (const { end, line } of words) offer(start, end, list.costOf(line));
    if (words[0]?.end !== next) offer(start, next, UNKNOWN_CHARACTER_COST);
    KATAKANA_RUN.lastIndex = start;
    const length = KATAKANA_RUN.exec(text)?.[0].length;
    if (length && length <= LONGEST_KATAKANA)
      offer(start, start + length, KATAKANA_COSTS[length] ?? KATAKANA_COSTS[0]!);
  }
  const ends: number[] = [];
  for (let end = text.length; end > 0; end = starts[end]!) ends.push(end);
  return ends.toReversed();
}

/** Where each word ends, in UTF-16 units. */
export function endsByCost(text: string): number[] {
  if (text.normalize('NFKC') === text) return cheapestEnds(text);
  // The list has only the usual forms, and not half-width katakana, for example.
  let usual = '';
  const places: number[] = [];
  for (const { 0: written, index } of text.matchAll(/.[ﾞﾟ]*/gu)) {
    usual += written.normalize('NFKC');
    while (places.length < usual.length) places.push(index);
  }
  return [...new Set(cheapestEnds(usual).map((end) => places[end] ?? text.length))].filter((end) => end > 0);
}
