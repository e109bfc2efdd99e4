// Glossaries, indexes and lists of abbreviations, which each language sorts for itself.
import type { Sentence } from '../../../../shared/documents.ts';
import { bySide, SIDES, type Side, type Sided } from '../../../../shared/model.ts';
import type { Language } from '../../language/Language.ts';
import { countIn, isPaired, numbersIn, type Range, type Step } from './path.ts';

/** A block that may begin an entry. */
interface Head {
  block: number;
  sentence: number;
  word: string;
  isProse: boolean;
}

/** An entry may have so many blocks, as a table's row has cells. */
const MOST_BLOCKS = 5;
/** So many different words must be in order: in a plain list, and elsewhere. Seven are so by chance once in 5,040. */
const LEAST_WORDS = { list: 5, other: 7 };
/** In more than this share of a run, each side must be sorted, and the steps must be unproven. */
const LEAST_SHARE = 0.35;
/** The first word after any number, or letter such as "b)". */
const FIRST_WORD = /^(?:\P{L}*\p{L}[.)）]\s)?\P{L}*(\p{sc=Han}|\p{L}[\p{L}\p{M}]*)/u;

const firstWordOf = (text: string): string => FIRST_WORD.exec(text)?.[1] ?? '';

/** The first and last head of each run that is in order. One that is out of place does not end a long run. */
function runsAmong(heads: readonly Head[], collator: Intl.Collator, isEveryBlock: boolean): Range[] {
  const runs: Range[] = [];
  const order = (a: number, b: number): number =>
    heads[a]?.word && heads[b]?.word ? collator.compare(heads[b].word, heads[a].word) : -1;
  for (let first = 0, last = 0; first < heads.length; first = ++last) {
    let words = 1;
    for (let rise = order(last, last + 1); ; rise = order(last, last + 1)) {
      if (rise >= 0) [words, last] = [words + Math.sign(rise), last + 1];
      else if (words >= 3 && isStray(last, order)) [words, last] = [words - 1, last + 2];
      else break;
    }
    const isList = isEveryBlock && heads.slice(first + 1, last).every(({ isProse }) => !isProse);
    if (words >= LEAST_WORDS[isList ? 'list' : 'other']) runs.push([first, last]);
  }
  return runs;
}

/** Whether the order goes on after a fall, if the head before or after the fall is left out. */
function isStray(last: number, order: (a: number, b: number) => number): boolean {
  const skipsOne = order(last, last + 2) >= 0 || (order(last - 1, last + 1) >= 0 && order(last + 1, last + 2) >= 0);
  return skipsOne && order(last + 2, last + 3) >= 0;
}

/** For each sentence, whether it lies in a run of entries that are in alphabetical order. */
function sortedSentences(sentences: readonly Sentence[], language: Language): Uint8Array {
  // A malformed tag would throw, and an unknown one would be sorted by the computer's own language.
  const locales = /^[a-z]{2,3}$/.test(language.base) ? [language.base, 'en'] : 'en';
  const collator = new Intl.Collator(locales, { sensitivity: 'base' });
  const blocks: Head[] = [];
  for (const [sentence, { text, kind, opens }] of sentences.entries()) {
    if (opens) blocks.push({ block: blocks.length, sentence, word: firstWordOf(text), isProse: kind === 'paragraph' });
  }
  const isSorted = new Uint8Array(sentences.length);
  const mark = (heads: readonly Head[], size: number, isEveryBlock = false): void => {
    for (const [first, last] of runsAmong(heads, collator, isEveryBlock))
      isSorted.fill(1, heads[first]!.sentence, blocks[heads[last]!.block + size]?.sentence);
  };
  for (let size = 1; size <= MOST_BLOCKS; size++) {
    for (let column = 0; column < size; column++) {
      // Only in a table does an entry often have more than two blocks.
      const heads = blocks.filter((_, n) => n % size === column);
      mark(size > 2 ? heads.map((head) => (head.isProse ? { ...head, word: '' } : head)) : heads, size, size === 1);
    }
  }
  mark(
    blocks.filter(({ sentence }) => sentences[sentence]!.kind === 'heading'),
    2,
  );
  return isSorted;
}

/** Finds the steps of a path that lie where both documents are in alphabetical order, each by its own words. */
export class SortedLists {
  readonly #sentences: Sided<readonly Sentence[]>;
  readonly #isSorted: Sided<Uint8Array>;

  constructor(sentences: Sided<readonly Sentence[]>, languages: Sided<Language>) {
    this.#sentences = sentences;
    this.#isSorted = bySide((side) => sortedSentences(sentences[side], languages[side]));
  }

  /** `isFirm` tells the steps whose words leave no doubt. */
  along(path: readonly Step[], isFirm: readonly boolean[]): boolean[] {
    const holds = (step: Step, side: Side): boolean => countIn(step[side]) > 0 && !!this.#isSorted[side][step[side][0]];
    const found = path.map(() => false);
    for (let first = 0, end = 0; first < path.length; first = ++end) {
      while (end < path.length && SIDES.some((side) => holds(path[end]!, side))) end++;
      const run = path.slice(first, end);
      if (!SIDES.every((side) => run.filter((step) => holds(step, side)).length > LEAST_SHARE * run.length)) continue;
      // Abbreviations and names are often sorted alike in both languages.
      const unproven = numbersIn([first, end]).filter((n) => !isFirm[n] && !this.#keepsItsHead(path[n]!));
      if (unproven.length > LEAST_SHARE * run.length) found.fill(true, unproven[0], unproven.at(-1)! + 1);
    }
    return found;
  }

  #keepsItsHead(step: Step): boolean {
    if (!isPaired(step)) return false;
    const { source, target } = bySide((side) => this.#sentences[side][step[side][0]]!);
    return firstWordOf(source.text).toLowerCase() === firstWordOf(target.text).toLowerCase();
  }
}
