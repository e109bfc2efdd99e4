import type { Metric } from './metric.ts';
import { ngramCount, numbered, sharedNgrams } from './ngrams.ts';
import { characters } from './tokenise.ts';

const ORDERS = 6;
const BETA = 2;

/** Popović (2015), as sacreBLEU gives it. The counts, for each order: n-grams of the output, of the reference, of both. */
export const chrf: Metric = {
  settings: { nrefs: 1, case: 'mixed', eff: 'yes', nc: ORDERS, nw: 0, space: 'no' },

  count(outputText, referenceText) {
    const [output, reference] = numbered(characters(outputText), characters(referenceText));
    const counts: number[] = [];
    for (const [n, shared] of sharedNgrams(output, reference, ORDERS).entries()) {
      const wanted = ngramCount(reference.length, n + 1);
      // An order that the reference is too short for does not count against the output.
      counts.push(wanted > 0 ? ngramCount(output.length, n + 1) : 0, wanted, shared);
    }
    return counts;
  },

  score(totals) {
    let [precisions, recalls, orders] = [0, 0, 0];
    for (; orders < ORDERS && totals[3 * orders]! > 0; orders++) {
      precisions += totals[3 * orders + 2]! / totals[3 * orders]!;
      recalls += totals[3 * orders + 2]! / totals[3 * orders + 1]!;
    }
    if (precisions === 0) return 0;
    return (100 * (1 + BETA ** 2) * precisions * recalls) / (BETA ** 2 * precisions + recalls) / orders;
  },
};
