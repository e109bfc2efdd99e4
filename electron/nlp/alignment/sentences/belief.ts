import { SIDES } from '../../../../shared/model.ts';
import { sum } from '../../statistics/sum.ts';
import type { Lattice } from './Lattice.ts';
import type { Material } from './Material.ts';
import { countIn, isPaired, type Step } from './path.ts';

type Bounds = readonly [none: number, full: number];

// Chosen on parts of the sets of the benchmark `pairing`, beside their own translations and beside other parts'.
/** The share of one document's sentences that are expected to be rightly paired. */
const SHARE: Bounds = [0.4, 0.7];
/** Where the documents only overlap: the mean log weight of the pairs, and their number. */
const WEIGHT: Bounds = [5.2, 6.7];
const PAIRS: Bounds = [10, 40];
/** No pair's weight counts for more, so that a few cannot make up for the rest. */
const MOST_WEIGHT = 8;

const within = (value: number, [none, full]: Bounds): number =>
  Math.max(0, Math.min(1, (value - none) / (full - none)));

/**
 * From 0 to 1: that the documents translate each other at all, which every link's chance takes for granted.
 * They do if most of one is paired, or if many pairs have strong evidence.
 */
export function beliefIn(path: readonly Step[], lattice: Lattice, material: Material): number {
  const paired = path.filter(isPaired);
  const shares = SIDES.map(
    (side) => sum(paired.map((step) => step.chance * countIn(step[side]))) / material.counts[side],
  );
  const weights = paired
    .filter((step) => !material.isCopy(step))
    .map((step) => Math.min(MOST_WEIGHT, lattice.weightOf(step)));
  const byEvidence = within(sum(weights) / (weights.length || 1), WEIGHT) * within(weights.length, PAIRS);
  return Math.max(within(Math.max(...shares), SHARE), byEvidence);
}
