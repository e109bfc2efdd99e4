import type { Run } from '../../../nlp/alignment/model.ts';

/** Of some things, best first, those that are among the first `most` to hold some unit. Each has a run on one or two sides. */
export function firstToHold<Item>(items: readonly Item[], runsOf: (item: Item) => Run[], most: number): Item[] {
  const held: number[][] = [[], []];
  return items.filter((item) => {
    let isWanted = false;
    for (const [axis, { first, end }] of runsOf(item).entries()) {
      const counts = held[axis]!;
      while (counts.length < end) counts.push(0);
      for (let n = first; n < end; n++) if (counts[n]!++ < most) isWanted = true;
    }
    return isWanted;
  });
}

/** The places of the `count` highest of `length` values, which lie `step` apart. */
export function highest(values: Float32Array, from: number, step: number, length: number, count: number): number[] {
  const best: number[] = [];
  for (let n = 0, at = from; n < length; n++, at += step) {
    if (best.length === count && values[at]! <= values[best[count - 1]!]!) continue;
    let place = Math.min(best.length, count - 1);
    for (; place > 0 && values[best[place - 1]!]! < values[at]!; place--) best[place] = best[place - 1]!;
    best[place] = at;
  }
  return best;
}
