import { sum } from '../../../electron/nlp/statistics/sum.ts';

export async function timed<Result>(work: () => Result): Promise<{ result: Awaited<Result>; ms: number }> {
  const start = performance.now();
  return { result: await work(), ms: performance.now() - start };
}

/** The most that this process has held so far, in bytes, with all its threads. */
export const peakMemory = (): number => process.resourceUsage().maxRSS * 1024;

export const mean = (values: number[]): number => sum(values) / values.length;

/** By nearest rank. */
export const percentile = (values: number[], rank: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil((rank * values.length) / 100) - 1];

export function pearson(xs: number[], ys: number[]): number {
  const [x, y] = [xs, ys].map((values) => {
    const centre = mean(values);
    return values.map((value) => value - centre);
  });
  const dot = (a, b) => sum(a.map((value, i) => value * b[i]));
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

export function compareSets<Item>(found: Set<Item>, gold: Set<Item>) {
  const right = found.intersection(gold).size;
  return {
    right,
    precision: right / found.size,
    recall: right / gold.size,
    f1: (2 * right) / (found.size + gold.size),
  };
}
