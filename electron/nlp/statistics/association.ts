import type { Measure } from '../../../shared/extraction.ts';

/** How often two things were seen together, how often each was seen, and how many observations there were. */
export interface Cooccurrence {
  both: number;
  first: number;
  second: number;
  total: number;
}

/** Dunning's (1993) log-likelihood ratio G². It is negative where the two meet less often than by chance. */
export function logLikelihood({ both, first, second, total }: Cooccurrence): number {
  const cell = (seen: number, row: number, column: number): number =>
    seen > 0 ? seen * Math.log((seen * total) / (row * column)) : 0;
  const sum =
    cell(both, first, second) +
    cell(first - both, first, total - second) +
    cell(second - both, total - first, second) +
    cell(total - first - second + both, total - first, total - second);
  return (both * total < first * second ? -2 : 2) * sum;
}

/** Dice (1945). */
function dice({ both, first, second }: Cooccurrence): number {
  return (2 * both) / (first + second);
}

/** Pointwise, in bits (Church and Hanks, 1990). */
function mutualInformation({ both, first, second, total }: Cooccurrence): number {
  return Math.log2((both * total) / (first * second));
}

/** Pearson's, signed as `logLikelihood` is. It is 0 where one of the two is in every observation. */
function chiSquared({ both, first, second, total }: Cooccurrence): number {
  const excess = both * total - first * second;
  const margins = first * second * (total - first) * (total - second);
  return margins === 0 ? 0 : (total * excess * Math.abs(excess)) / margins;
}

/** Church et al. (1991). */
function tScore({ both, first, second, total }: Cooccurrence): number {
  return (both - (first * second) / total) / Math.sqrt(both);
}

export const ASSOCIATION: Record<Measure, (counts: Cooccurrence) => number> = {
  dice,
  mi: mutualInformation,
  'chi-squared': chiSquared,
  'log-likelihood': logLikelihood,
  't-score': tScore,
};
