import { sigmoid, type Examples } from './logistic.ts';

/** A leaf is what it adds to the logit. */
export type Tree = number | { feature: number; upTo: number; low: Tree; high: Tree };

export interface Growth {
  trees: number;
  depth: number;
  learningRate: number;
}

// These came with the suggestions' ranker. The data that these were tuned on, if any, is not recorded.
const USUAL: Growth = { trees: 150, depth: 5, learningRate: 0.08 };
const RIDGE = 5;
const LEAST_GAIN = 0.5;
const SHARE_OF_FEATURES = 0.4;
const BINS = 32;
const VALUES_FOR_CUTS = 3000;

function leafOf(tree: Tree, features: Float32Array, offset: number): number {
  while (typeof tree !== 'number') tree = features[offset + tree.feature]! <= tree.upTo ? tree.low : tree.high;
  return tree;
}

export function sumOfTrees(trees: readonly Tree[], features: Float32Array, offset = 0): number {
  let sum = 0;
  for (const tree of trees) sum += leafOf(tree, features, offset);
  return sum;
}

/** Half the cuts are quantiles of the values and half of the distinct values, so that a sparse feature gets some too. */
function cutsOf({ width, features, labels }: Examples, feature: number): number[] {
  const stride = Math.ceil(labels.length / VALUES_FOR_CUTS);
  const sorted = new Float32Array(Math.ceil(labels.length / stride))
    .map((_, n) => features[n * stride * width + feature]!)
    .toSorted();
  const distinct = [...new Set(sorted)];
  if (distinct.length < BINS) return distinct;
  const cuts = Array.from({ length: BINS - 1 }, (_, k) => {
    const values = k % 2 ? sorted : distinct;
    return values[Math.floor(((k + 1) * values.length) / BINS)]!;
  });
  return [...new Set(cuts)].toSorted((a, b) => a - b);
}

/** Grows regression trees on binned features, from each example's slope (gradient) and curvature (Hessian). */
class TreeGrower {
  readonly slopes: Float64Array;
  readonly curvatures: Float64Array;
  readonly #width: number;
  readonly #learningRate: number;
  readonly #cuts: number[][];
  readonly #bins: Uint8Array;
  readonly #histogram: Float64Array;

  constructor(examples: Examples, learningRate: number) {
    const { width, features, labels } = examples;
    this.#width = width;
    this.#learningRate = learningRate;
    this.slopes = new Float64Array(labels.length);
    this.curvatures = new Float64Array(labels.length);
    this.#histogram = new Float64Array(2 * BINS * width);
    this.#cuts = Array.from({ length: width }, (_, feature) => cutsOf(examples, feature));
    this.#bins = new Uint8Array(features.length);
    for (let at = 0; at < features.length; at++) {
      const cuts = this.#cuts[at % width]!;
      let bin = 0;
      while (bin < cuts.length && features[at]! > cuts[bin]!) bin++;
      this.#bins[at] = bin;
    }
  }

  grow(rows: number[], usable: Int32Array, depth: number): Tree {
    let [slope, curvature] = [0, 0];
    for (const row of rows) {
      slope += this.slopes[row]!;
      curvature += this.curvatures[row]!;
    }
    const split = depth > 0 && curvature >= 2 ? this.#bestSplit(rows, usable, slope, curvature) : undefined;
    if (!split) return (this.#learningRate * slope) / (curvature + RIDGE);
    const { feature, bin } = split;
    const isLow = (row: number): boolean => this.#bins[row * this.#width + feature]! <= bin;
    const [low, high] = [rows.filter(isLow), rows.filter((row) => !isLow(row))];
    return {
      feature,
      upTo: this.#cuts[feature]![bin]!,
      low: this.grow(low, usable, depth - 1),
      high: this.grow(high, usable, depth - 1),
    };
  }

  #bestSplit(
    rows: number[],
    usable: Int32Array,
    slope: number,
    curvature: number,
  ): { feature: number; bin: number } | undefined {
    const histogram = this.#histogram.fill(0);
    const bins = this.#bins;
    for (const row of rows) {
      const offset = row * this.#width;
      const rowSlope = this.slopes[row]!;
      const rowCurvature = this.curvatures[row]!;
      for (let n = 0; n < usable.length; n++) {
        const at = 2 * (usable[n]! * BINS + bins[offset + usable[n]!]!);
        histogram[at]! += rowSlope;
        histogram[at + 1]! += rowCurvature;
      }
    }
    let best;
    let bestFit = slope ** 2 / (curvature + RIDGE) + LEAST_GAIN;
    for (const feature of usable) {
      for (let bin = 0, lowSlope = 0, low = 0; bin < this.#cuts[feature]!.length; bin++) {
        lowSlope += histogram[2 * (feature * BINS + bin)]!;
        low += histogram[2 * (feature * BINS + bin) + 1]!;
        if (low < 1 || curvature - low < 1) continue;
        const fit = lowSlope ** 2 / (low + RIDGE) + (slope - lowSlope) ** 2 / (curvature - low + RIDGE);
        if (fit > bestFit) [best, bestFit] = [{ feature, bin }, fit];
      }
    }
    return best;
  }
}

/**
 * Gradient-boosted trees for the logistic loss (Friedman, 2001), going on from the `logits` of a simpler model.
 * Each tree sees a sample that favours the examples still got wrong, reweighted to stay unbiased.
 */
export function fitTrees(
  examples: Examples,
  logits: Float64Array,
  random: () => number,
  progress?: (fraction: number) => void,
  { trees, depth, learningRate } = USUAL,
): Tree[] {
  const { width, features, labels, weights } = examples;
  const grower = new TreeGrower(examples, learningRate);
  const sums = Float64Array.from(logits);
  return Array.from({ length: trees }, (_, count) => {
    progress?.(count / trees);
    const rows: number[] = [];
    for (let row = 0; row < labels.length; row++) {
      const chance = sigmoid(sums[row]!);
      const slope = weights[row]! * (labels[row]! - chance);
      const kept = Math.min(0.8, Math.max(0.03, 8 * Math.abs(slope)));
      if (random() >= kept) continue;
      rows.push(row);
      grower.slopes[row] = slope / kept;
      grower.curvatures[row] = (weights[row]! * chance * (1 - chance)) / kept;
    }
    const usable = new Int32Array(width).map((__, feature) => feature).filter(() => random() < SHARE_OF_FEATURES);
    const tree = grower.grow(rows, usable, depth);
    for (let row = 0; row < labels.length; row++) sums[row]! += leafOf(tree, features, row * width);
    return tree;
  });
}
