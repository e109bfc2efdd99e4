// Numbers, which a translation keeps. They are judged apart from the lexicon, which learns a mistake that is repeated.
import { bySide, otherSide, SIDES, type Side, type Sided } from '../../../../shared/model.ts';
import { sum } from '../../statistics/sum.ts';
import { isPaired, type Step } from './path.ts';
import type { Words } from './Words.ts';

// Chosen on the sets of the benchmark `pairing` and on tables that are laid out differently in two languages.
/** A missing number is sought within so many steps. */
const REACH = 3;
/** A number may be written out, or be in another unit. So it counts by its share of a passage with more words. */
const FEW_WORDS = 6;

/**
 * For each step, from 0 to 1, how clearly its numbers say that it is wrong: its sides have none in common, and each
 * has its own, or one has a number that a step nearby has to spare on the other side.
 */
export function clashesOfNumbers(path: readonly Step[], words: Sided<Words>): number[] {
  const numbers = bySide(
    (side) => new Map([...words[side].keys].flatMap(([key, word]) => (/^\d+$/.test(key) ? [[word, Number(key)]] : []))),
  );
  const wordsIn = (n: number, side: Side): number[] => words[side].sentences.slice(...path[n]![side]).flat();
  const found = path.map((step) =>
    bySide((side) => {
      const values: number[] = [];
      for (const sentence of words[side].sentences.slice(...step[side])) {
        for (const word of sentence) if (numbers[side].has(word)) values.push(numbers[side].get(word)!);
      }
      return values;
    }),
  );
  const hasNumber = (n: number): boolean => isPaired(path[n]!) && SIDES.some((side) => found[n]![side].length > 0);
  const spare = found.map((each) => bySide((side) => each[side].filter((one) => !each[otherSide(side)].includes(one))));
  const clashes = path.map((_, n) => {
    const [all, own] = [found[n]!, spare[n]!];
    if (!hasNumber(n) || own.source.length < all.source.length) return 0;
    const near = spare.slice(Math.max(0, n - REACH), n + REACH + 1);
    const shares = SIDES.map((side) => {
      const other = otherSide(side);
      const clashing = own[side].filter(
        (one) => own[other].length > 0 || near.some((each) => each[other].includes(one)),
      );
      return Math.min(1, (FEW_WORDS * clashing.length) / (wordsIn(n, side).length || 1));
    });
    return Math.max(...shares);
  });
  // Where the same two labels meet in table after table, their numbers sometimes agree by chance.
  const alike = Map.groupBy([...path.keys()].filter(hasNumber), (n) =>
    SIDES.map((side) => wordsIn(n, side).filter((word) => !numbers[side].has(word))).join('|'),
  );
  for (const group of alike.values()) {
    const usual = sum(group.map((n) => clashes[n]!)) / group.length;
    if (group.length > 2 && usual >= 1 / 2) for (const n of group) clashes[n] = 1;
  }
  return clashes;
}
