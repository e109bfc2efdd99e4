// Thai, Lao, Khmer and Burmese: the longest word that two more can follow. The method and its constants are ICU's.
import type { WordListName } from './lists.ts';
import { wordList, type WordList } from './WordList.ts';

interface Script {
  list: WordListName;
  letters: RegExp;
  /** Two characters between which an unknown word may end. */
  boundary: RegExp;
  /** A shorter text is one word. */
  shortestSplit: number;
}

const SCRIPTS: Script[] = [
  { list: 'thai', letters: /[\u0E01-\u0E4E]/, boundary: /[^\u0E31เ-ไ][ก-ฮเ-ไ]/, shortestSplit: 5 },
  { list: 'lao', letters: /[\u0E81-\u0EDF]/, boundary: /[^ເ-ໄ][ກ-ຮໜໝເ-ໄ]/, shortestSplit: 4 },
  { list: 'khmer', letters: /[\u1780-\u17DD]/, boundary: /[^\u17D2][\u1780-\u17B3]/, shortestSplit: 4 },
  { list: 'burmese', letters: /\p{sc=Myanmar}/u, boundary: /.[\u1000-\u102A]/, shortestSplit: 4 },
];

/** A word shorter than this takes in the unknown text after it, unless as many characters of that begin a word. */
const SHORT = 3;
const MARK = /\p{M}/u;
/** Thai's signs for an abbreviation and for repetition belong to the word before them. */
const THAI_SUFFIX = /(?:(?<![ฯๆ])ฯ)?(?:(?<!ๆ)ๆ)?/y;

/** The end of the best word that starts here, or `start` if none does. */
function bestEnd(list: WordList, text: string, start: number): number {
  const endsFrom = (at: number): number[] => list.matches(text, at).words.map(({ end }) => end);
  const ends = endsFrom(start).toReversed();
  let best = ends[0] ?? start;
  if (ends.length < 2 || best === text.length) return best;
  for (const end of ends) {
    const seconds = endsFrom(end);
    if (seconds.length > 0) best = end;
    if (seconds.some((second) => second === text.length || endsFrom(second).length > 0)) break;
  }
  return best;
}

/** Where each word ends, in a text of one script. */
export function endsByLookahead(text: string): number[] {
  const script = SCRIPTS.find(({ letters }) => letters.test(text));
  if (!script || text.length < script.shortestSplit) return [text.length];
  const list = wordList(script.list);
  const startsWord = (at: number): boolean => list.matches(text, at).words.length > 0;
  const ends: number[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = bestEnd(list, text, start);
    const isShort = end < text.length && end - start < SHORT;
    if (isShort && !startsWord(end) && (end === start || list.matches(text, end).read < SHORT)) {
      do end++;
      while (end < text.length && !(script.boundary.test(text.slice(end - 1, end + 1)) && startsWord(end)));
    }
    while (MARK.test(text.charAt(end))) end++;
    THAI_SUFFIX.lastIndex = end;
    const suffix = THAI_SUFFIX.exec(text)![0];
    if (suffix && !startsWord(end)) end += suffix.length;
    ends.push(end);
  }
  return ends;
}
