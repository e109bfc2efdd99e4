import { choicesAt } from '../../../../shared/choices.ts';
import type { PairView } from '../../../../shared/commands/annotation.ts';
import { SIDES, type Place, type Side, type Span } from '../../../../shared/model.ts';
import { keyOfSpans, overlaps } from '../../../../shared/text/spans.ts';
import type { Spot } from '../../../components/marking/Surface.ts';

/** The letters that begin a label, the home row first. The others stay the keys that act on a term. */
export const POINTING_KEYS = [...'fjgkahlewcmnbiopqxz'];
/** The same while a pair is being shaped, when other keys are needed. */
export const SHAPING_KEYS = [...'fjdkgahleuwtcmvnbqxz'];
/** Digits are needed only where a very large window shows about 500 words. */
export const SECOND_KEYS = [...'fjdkslagheiruwotycmvnbpqxz1234567890'];
const LETTERS = 26;

export interface Label extends Spot {
  keys: string;
}

export function spotOn(side: Side, word: Span): Spot {
  return { side, word, offset: Math.floor((word[0] + word[1]) / 2) };
}

const longestFirst = (a: Spot, b: Spot): number => b.word[1] - b.word[0] - (a.word[1] - a.word[0]);

/** For each likely pair in turn, one word that leads to it. Then the longest words. */
export function likeliestWords(words: readonly Spot[], view: PairView): Spot[] {
  const free = new Set(SIDES.flatMap((side) => words.filter((word) => word.side === side).toSorted(longestFirst)));
  const chosen: Spot[] = [];
  const reached = new Set<string>();
  for (const choice of view.choices.toSorted((a, b) => b.chance - a.chance)) {
    if (chosen.length === POINTING_KEYS.length) break;
    if (reached.has(keyOfSpans(choice))) continue;
    const spot = free.values().find(({ side, word }) => overlaps(word, choice[side]));
    if (!spot) continue;
    free.delete(spot);
    chosen.push(spot);
    for (const near of choicesAt(view, spot.side, spot.offset)) reached.add(keyOfSpans(near));
  }
  return [...chosen, ...free];
}

/** How many words on from the end of some spans a word is, or back from their start; 0 within them. */
export function wordsAway(words: readonly Spot[], { side, word }: Spot, spans: readonly Span[]): number {
  const [start, end] = [spans[0]![0], spans.at(-1)![1]];
  const liesBetween = ([from, to]: Span): boolean => (from >= end && from <= word[0]) || (to <= start && to >= word[1]);
  return words.filter((other) => other.side === side && liesBetween(other.word)).length;
}

/** The words in and around a place, the nearest first. On a side that it lacks, any word may be wanted. */
export function nearestWords(words: readonly Spot[], place: Place): Spot[] {
  const away = (spot: Spot): number => (place[spot.side] ? wordsAway(words, spot, place[spot.side]!) : 2);
  return words
    .map((spot) => ({ spot, away: away(spot) }))
    .toSorted((a, b) => a.away - b.away || longestFirst(a.spot, b.spot))
    .map(({ spot }) => spot);
}

/** Gives every word a label of one key or two, none of which begins another. The `preferred` get the short ones first. */
export function assignLabels(words: readonly Spot[], preferred: readonly Spot[], firsts: readonly string[]): Label[] {
  const seconds = words.length <= firsts.length * LETTERS ? SECOND_KEYS.slice(0, LETTERS) : SECOND_KEYS;
  // Each letter that begins longer labels gives up one label, and makes one for each second key.
  const beginnings = Math.ceil(Math.max(0, words.length - firsts.length) / (seconds.length - 1));
  const singles = firsts.slice(0, Math.max(0, firsts.length - beginnings));
  const doubles = firsts.slice(singles.length).flatMap((first) => seconds.map((second) => first + second));
  const short = new Set(preferred.slice(0, singles.length));
  return words.flatMap((spot) => {
    const keys = (short.has(spot) ? singles : doubles).shift();
    return keys ? { ...spot, keys } : [];
  });
}
