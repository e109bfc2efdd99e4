// Learns what an annotator's work adds to the prior, in such a way that every row is also judged unseen.
import { fitTrees, sumOfTrees } from '../../../nlp/statistics/boosting.ts';
import { dot, type Examples } from '../../../nlp/statistics/logistic.ts';
import { ridgeFitter } from '../../../nlp/statistics/ridge.ts';
import type { Correction } from './Ranker.ts';

type Table = Examples & { logits: Float64Array };

// These are judgements, checked on the legal set, WMT23's two sets and Mantra.
export const FOLDS = 4;
const GROWTH = { trees: 30, depth: 4, learningRate: 0.12 };
const LEAST_MARKS_FOR_TREES = 50;
const SWEEPS = 8;

const scaled = (tree: Correction['trees'][number], factor: number): typeof tree =>
  typeof tree === 'number'
    ? tree * factor
    : { ...tree, low: scaled(tree.low, factor), high: scaled(tree.high, factor) };

/**
 * One model is fitted without each fold, and the correction is their mean, so nothing is fitted twice. `unseen` has each
 * row's logit by the model that lacked its fold.
 */
export function fitCorrection(
  table: Table,
  foldOf: (row: number) => number,
  random: () => number,
  progress?: (fraction: number) => void,
): Correction & { unseen: Float64Array } {
  const { width, features, labels, logits } = table;
  const fitWeights = ridgeFitter(table, logits, SWEEPS);
  const hasTrees = labels.reduce((sum, label) => sum + label, 0) >= LEAST_MARKS_FOR_TREES;
  const mean: Correction = { weights: new Float64Array(width), trees: [] };
  const unseen = Float64Array.from(logits);
  for (let fold = 0; fold < FOLDS; fold++) {
    progress?.(fold / FOLDS);
    const others = { ...table, weights: table.weights.map((weight, row) => (foldOf(row) === fold ? 0 : weight)) };
    const weights = fitWeights(others.weights);
    const linear = logits.map((logit, row) => logit + dot(weights, features, row * width));
    const trees = hasTrees ? fitTrees(others, linear, random, (done) => progress?.((fold + done) / FOLDS), GROWTH) : [];
    for (let row = 0; row < labels.length; row++) {
      if (foldOf(row) === fold) unseen[row] = linear[row]! + sumOfTrees(trees, features, row * width);
    }
    for (let f = 0; f < width; f++) mean.weights[f]! += weights[f]! / FOLDS;
    mean.trees.push(...trees.map((tree) => scaled(tree, 1 / FOLDS)));
  }
  return { ...mean, unseen };
}
