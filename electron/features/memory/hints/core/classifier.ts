import type { Hint } from '../../../../../shared/hints.ts';
import type { Sided } from '../../../../../shared/model.ts';
import type { Alignment } from '../../../../nlp/alignment/model.ts';
import { fitTrees, sumOfTrees, type Tree } from '../../../../nlp/statistics/boosting.ts';
import { dot, fitLogistic, sigmoid } from '../../../../nlp/statistics/logistic.ts';
import { seededRandom } from '../../../../nlp/statistics/random.ts';
import { sum } from '../../../../nlp/statistics/sum.ts';
import type { SubSegmentPair } from './evidence.ts';
import { matchedStrength, subSegmentFeatures } from './recommend.ts';

/** A unit of the memory, proposed for a new sentence. */
export interface Proposal {
  unit: Sided<readonly number[]>;
  score: number;
  /** `editPath` from the unit's source to the new sentence. */
  path: readonly number[];
  queryLength: number;
  pairs: readonly SubSegmentPair[];
  /** The unit's target with its own source, and with the new sentence. */
  own: Alignment;
  withQuery: Alignment;
  /** For each target word: its share of all the target words of the memory. */
  commonness: readonly number[];
  /** For each target word: the share of the new sentence's other matches that have it, weighted by score. */
  support: readonly number[];
}

/** A target word of a proposal, and whether the translator kept it. */
export interface LabelledWord {
  features: Float32Array;
  kept: boolean;
}

export interface HintModel {
  weights: Float64Array;
  trees: Tree[];
}

/** A less sure word gets no hint. This and the features were chosen on PostgreSQL's English-Spanish messages. */
const LEAST_SURE = 0.57;

function column({ rows, columns }: Alignment, values: Float32Array, word: number): number[] {
  return Array.from({ length: rows }, (_, row) => values[row * columns + word]!);
}

/** The features of Esplà-Gomis et al. (2015), then ours: the links and fit of a word and of its neighbours. */
export function featuresOf(proposal: Proposal): Float32Array[] {
  const { unit, score, path, queryLength, pairs, own, withQuery } = proposal;
  const matched = path.map((partner) => partner >= 0);
  // Whether the new sentence has other words just before, or just after, a matched word.
  const breaksBefore = path.map((partner, i) => partner >= 0 && partner !== (i > 0 ? path[i - 1]! + 1 : 0));
  const breaksAfter = path.map((partner, i) => partner >= 0 && partner + 1 !== (path[i + 1] ?? queryLength));
  const words = unit.target.map((_, word) => {
    const links = column(own, own.links, word);
    const on = (flags: readonly boolean[]): number => sum(links.filter((__, i) => flags[i]));
    const fit = Math.max(0, ...column(withQuery, withQuery.lexical, word));
    const linked = sum(links);
    return {
      kept: on(matched),
      changed: linked - on(matched),
      before: on(breaksBefore),
      after: on(breaksAfter),
      fit,
      lostFit: Math.max(0, ...column(own, own.lexical, word)) - fit,
      newLinks: sum(column(withQuery, withQuery.links, word)),
      strength: matchedStrength(word, pairs, matched) ?? 0.5,
    };
  });
  const changedInAll = sum(words.map(({ changed }) => changed));
  return words.map((here, word) => {
    const { keeping, amount } = subSegmentFeatures(word, pairs, matched);
    const neighbours = [-2, -1, 1, 2].flatMap((by) => {
      const near = words[word + by];
      return [near?.kept ?? 1, near?.changed ?? 0, near?.lostFit ?? 0, near?.before ?? 0, near?.after ?? 0];
    });
    const changedBefore = sum(words.slice(0, word).map(({ changed }) => changed));
    return Float32Array.from([
      1,
      ...keeping,
      ...amount.map(Math.log1p),
      ...Object.values(here),
      ...neighbours,
      score,
      Math.log(unit.source.length),
      queryLength - unit.source.length,
      word / words.length,
      Math.min(word, 3),
      Math.min(words.length - 1 - word, 3),
      changedBefore,
      changedInAll - changedBefore,
      Math.log(proposal.commonness[word]!) / 5,
      proposal.support[word]!,
    ]);
  });
}

export function trainHints(examples: readonly LabelledWord[], progress?: (fraction: number) => void): HintModel {
  const width = examples[0]!.features.length;
  const features = new Float32Array(width * examples.length);
  for (const [n, example] of examples.entries()) features.set(example.features, n * width);
  const labels = Uint8Array.from(examples, ({ kept }) => Number(kept));
  const table = { width, features, labels, weights: new Float32Array(labels.length).fill(1) };
  const weights = fitLogistic(table, new Float64Array(width), 1, (done) => progress?.(done / 2));
  const logits = Float64Array.from(labels, (_, n) => dot(weights, features, n * width));
  return { weights, trees: fitTrees(table, logits, seededRandom(1), (done) => progress?.((1 + done) / 2)) };
}

export function chanceOfKeeping({ weights, trees }: HintModel, features: Float32Array): number {
  return sigmoid(dot(weights, features) + sumOfTrees(trees, features));
}

export function hintFor(chance: number): Hint {
  return chance >= LEAST_SURE ? 'keep' : chance <= 1 - LEAST_SURE ? 'change' : null;
}
