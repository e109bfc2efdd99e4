import type { Point } from './Band.ts';

/** The first of `count` places that `isBefore` does not hold for. */
export function bisect(count: number, isBefore: (place: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The most points that rise on both sides. */
export function longestChain(unsorted: readonly Point[]): Point[] {
  const points = unsorted.toSorted((a, b) => a[0] - b[0] || b[1] - a[1]);
  // For each length, the point that ends such a chain earliest.
  const ends: number[] = [];
  const before = points.map(([, j], n) => {
    const length = bisect(ends.length, (place) => points[ends[place]!]![1] < j);
    ends[length] = n;
    return ends[length - 1] ?? -1;
  });
  const chain: Point[] = [];
  for (let n = ends.at(-1) ?? -1; n >= 0; n = before[n]!) chain.push(points[n]!);
  return chain.toReversed();
}
