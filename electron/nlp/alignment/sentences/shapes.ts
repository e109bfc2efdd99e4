import { bySide, type Sided } from '../../../../shared/model.ts';
import { sum } from '../../statistics/sum.ts';
import { countIn, isPaired, LONGEST, type Step } from './path.ts';

/** How many sentences a link may have on each side. Those before `ONE_TO_ONE` have no counterpart. */
export const SHAPES: readonly (readonly [source: number, target: number])[] = [
  [1, 0],
  [0, 1],
  ...Array.from({ length: LONGEST ** 2 }, (_, n) => [1 + Math.floor(n / LONGEST), 1 + (n % LONGEST)] as const).filter(
    ([a, b]) => a + b <= LONGEST + 1,
  ),
];
export const [SOURCE_ALONE, TARGET_ALONE, ONE_TO_ONE] = [0, 1, 2];

// Chosen on the development sets of Text+Berg and MAC.
/** How common a lone sentence is beside a link of one to one, and how many more sentences than one a side has. */
const USUAL = { alone: 0.015, extra: 0.15 };
/** How many links the usual counts as: for each shape's share, and for the extra sentences. */
const STRENGTH = { shapes: 100, extra: 20 };

/** Each shape's share, if links have so many sentences on each side beyond their first. */
function sharesFor(extra: Sided<number>): number[] {
  const { source, target } = bySide((side) => extra[side] / (1 + extra[side]));
  const weights = SHAPES.map(([a, b]) => (a * b === 0 ? USUAL.alone : source ** (a - 1) * target ** (b - 1)));
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/** The log of each shape's share, guessed from how many target sentences there are for one of the source. */
export function guessedOdds(ratio: number): number[] {
  const extraFor = (more: number): number => (1 + USUAL.extra) * Math.max(1, more) - 1;
  return sharesFor({ source: extraFor(1 / ratio), target: extraFor(ratio) }).map(Math.log);
}

/** The log of each shape's share among these links. Few links move it little from the usual. */
export function learntOdds(steps: readonly Step[]): number[] {
  const counts = SHAPES.map(() => 0);
  for (const { source, target, chance } of steps) {
    counts[SHAPES.findIndex((shape) => shape[0] === countIn(source) && shape[1] === countIn(target))]! += chance;
  }
  const paired = steps.filter(isPaired);
  const usual = sharesFor(
    bySide((side) => {
      const extra = sum(paired.map((step) => step.chance * (countIn(step[side]) - 1)));
      return (extra + STRENGTH.extra * USUAL.extra) / (sum(counts.slice(ONE_TO_ONE)) + STRENGTH.extra);
    }),
  );
  return counts.map((count, n) => Math.log((count + STRENGTH.shapes * usual[n]!) / (sum(counts) + STRENGTH.shapes)));
}
