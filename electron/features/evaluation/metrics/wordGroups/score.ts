// Sections 2d and 2e of Tripathi and Kansal (2017).
import { munkres } from 'munkres';
import { groupScore, postpositionScore, type Group } from './matching.ts';

export const PENALTY = 0.75;
const WHOLE = 1e9;

/**
 * `equal` is the paper's. By `size`, a lone conjunction counts for less than a noun phrase. It was the best of six
 * formulas tried on 1,000 training outputs of IndicMT Eval (docs/figures.md).
 */
type Weighing = 'equal' | 'size';

function sizeOf({ words, postposition }: Group): number {
  return words.length + Math.min(postposition.length, 1);
}

/** The part of the sentence's score that a pair of groups can earn. */
function shares(reference: readonly Group[], output: readonly Group[], by: Weighing): (a: Group, b: Group) => number {
  // Equations 6 and 7. The dummy nodes score nothing, so they need not be built.
  if (by === 'equal') return () => 1 / Math.max(reference.length, output.length);
  const total = [...reference, ...output].reduce((sum, group) => sum + sizeOf(group), 0);
  return (a, b) => (sizeOf(a) + sizeOf(b)) / total;
}

/** From 0 to 1. */
export function sentenceScore(reference: readonly Group[], output: readonly Group[], by: Weighing = 'size'): number {
  if (reference.length === 0 || output.length === 0) return Number(reference.length === output.length);
  const share = shares(reference, output, by);
  const edges = reference.map((wanted) =>
    output.map((group) => {
      const score = groupScore(wanted, group) * share(wanted, group);
      const penalised = score > 0 && wanted.postposition.length > 0 && postpositionScore(wanted, group) === 0;
      return { score, penalised };
    }),
  );
  // Costs are whole numbers, and a penalty adds more than their rounding can. So of two equally good assignments the
  // one without a penalty wins, whatever the order of the groups.
  const costs = edges.map((row) =>
    row.map(({ score, penalised }) => Math.round((1 - score) * WHOLE) + (penalised ? reference.length + 1 : 0)),
  );
  const assigned = munkres(costs).map(([row, column]) => edges[row]![column]!);
  const sum = assigned.reduce((total, { score }) => total + score, 0);
  // Rounded, so that the shares of a perfect output come to exactly 1.
  return (assigned.some(({ penalised }) => penalised) ? PENALTY : 1) * Number(sum.toFixed(12));
}
