import { scratch } from '../../../shared/scratch.ts';
import { sigmoid, type Examples } from './logistic.ts';

/**
 * Logistic regression on top of some `logits`, with each weight pulled towards 0 as by one example. It goes by coordinate
 * descent, since with hundreds of features Newton's method takes many times as long. Gives the function that fits the
 * examples with some weights of theirs, so that folds can share the work of laying them out.
 */
export function ridgeFitter(
  { width, features, labels }: Omit<Examples, 'weights'>,
  logits: Float64Array,
  sweeps: number,
): (weights: Float32Array) => Float64Array {
  const count = labels.length;
  const columns = scratch(Float32Array, features.length);
  for (let row = 0, at = 0; row < count; row++) {
    for (let f = 0; f < width; f++) columns[f * count + row] = features[at++]!;
  }
  return (weights) => {
    const fitted = new Float64Array(width);
    const sums = Float64Array.from(logits);
    const [slopes, curvatures] = [new Float64Array(count), new Float64Array(count)];
    for (let sweep = 0; sweep < sweeps; sweep++) {
      for (let row = 0; row < count; row++) {
        const chance = sigmoid(sums[row]!);
        slopes[row] = weights[row]! * (labels[row]! - chance);
        // A row that is confidently wrong has almost no curvature, and would send the weights too far.
        curvatures[row] = Math.max(weights[row]! * chance * (1 - chance), Math.abs(slopes[row]!) / 4);
      }
      // The last features go first, so put there those that should explain what they can, such as the bias.
      for (let f = width - 1; f >= 0; f--) {
        const column = columns.subarray(f * count, (f + 1) * count);
        let [slope, curvature] = [-fitted[f]!, 1];
        for (let row = 0; row < count; row++) {
          slope += slopes[row]! * column[row]!;
          curvature += curvatures[row]! * column[row]! * column[row]!;
        }
        const step = slope / curvature;
        fitted[f]! += step;
        for (let row = 0; row < count; row++) {
          sums[row]! += step * column[row]!;
          slopes[row]! -= step * column[row]! * curvatures[row]!;
        }
      }
    }
    return fitted;
  };
}
