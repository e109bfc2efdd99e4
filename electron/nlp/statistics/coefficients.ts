import { sum } from './sum.ts';

/** Agreement corrected for chance: (observed − expected) / (1 − expected). */
export type Coefficient =
  | { value: number; observed: number; expected: number; items: number }
  /** Every judgement is of one category, so chance alone would give full agreement. */
  | { value: null; why: 'one-category'; observed: number; expected: number; items: number }
  | { value: null; why: 'no-items'; observed: null; expected: null; items: 0 };

/** How many raters put an item in each category. `times` stands for that many such items. */
export interface RatedItem {
  counts: readonly number[];
  times?: number;
}

const NO_ITEMS: Coefficient = { value: null, why: 'no-items', observed: null, expected: null, items: 0 };

function corrected(observed: number, expected: number, items: number): Coefficient {
  if (expected === 1) return { value: null, why: 'one-category', observed, expected, items };
  return { value: (observed - expected) / (1 - expected), observed, expected, items };
}

/** Cohen (1960). `table[i][j]` counts the items that the first rater put in category i, and the second in j. */
export function cohenKappa(table: readonly (readonly number[])[]): Coefficient {
  const items = sum(table.map(sum));
  if (items === 0) return NO_ITEMS;
  const alike = sum(table.map((row, i) => row[i]!));
  const byChance = sum(table.map((row, i) => sum(row) * sum(table.map((other) => other[i]!))));
  return corrected(alike / items, byChance / items ** 2, items);
}

/** Fleiss (1971). Every item must have the same number of raters, at least two. */
export function fleissKappa(rated: readonly RatedItem[]): Coefficient {
  if (new Set(rated.map(({ counts }) => sum(counts))).size > 1) {
    throw new RangeError('Fleiss’ kappa needs the same number of raters for every item.');
  }
  const { items, values, observed, byCategory } = coincidences(rated);
  if (items === 0) return NO_ITEMS;
  return corrected(observed, sum(byCategory.map((count) => count ** 2)) / values ** 2, items);
}

/** Krippendorff's alpha for nominal categories. Raters may be missing; an item with fewer than two does not count. */
export function krippendorffAlpha(rated: readonly RatedItem[]): Coefficient {
  const { items, values, observed, byCategory } = coincidences(rated);
  if (items === 0) return NO_ITEMS;
  return corrected(observed, sum(byCategory.map((count) => count * (count - 1))) / (values * (values - 1)), items);
}

interface Coincidences {
  items: number;
  /** Judgements, over all items. */
  values: number;
  /** The chance that another judgement of the same item agrees with a judgement. */
  observed: number;
  byCategory: number[];
}

function coincidences(rated: readonly RatedItem[]): Coincidences {
  const byCategory: number[] = [];
  let items = 0;
  let alike = 0;
  for (const { counts, times = 1 } of rated) {
    const raters = sum(counts);
    if (raters < 2) continue;
    items += times;
    alike += (times * sum(counts.map((count) => count * (count - 1)))) / (raters - 1);
    for (const [category, count] of counts.entries())
      byCategory[category] = (byCategory[category] ?? 0) + times * count;
  }
  const values = sum(byCategory);
  return { items, values, observed: alike / values, byCategory };
}
