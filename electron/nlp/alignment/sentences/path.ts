// A path leads through both documents from their starts to their ends, a link at a time.
import type { Sided } from '../../../../shared/model.ts';

/** Sentences that translate each other, by their numbers from 0. One side may have none. */
export interface Link extends Sided<number[]> {
  /** The chance that it is right. */
  score: number;
}

/** The first of some sentences, and the one after the last. */
export type Range = readonly [from: number, to: number];

/** A link in the making. */
export interface Step extends Sided<Range> {
  chance: number;
}

/** The most sentences on one side of a link. */
export const LONGEST = 6;

export const countIn = ([from, to]: Range): number => to - from;
export const numbersIn = (range: Range): number[] => Array.from({ length: countIn(range) }, (_, n) => range[0] + n);
export const isPaired = ({ source, target }: Step): boolean => countIn(source) > 0 && countIn(target) > 0;

/** The sum of all the values before each place, and of them all. */
export function runningSums(values: readonly number[]): Float64Array {
  const sums = new Float64Array(values.length + 1);
  for (let n = 0; n < values.length; n++) sums[n + 1] = sums[n]! + values[n]!;
  return sums;
}
