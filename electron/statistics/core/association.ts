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
