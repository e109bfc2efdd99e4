/** Examples for a classifier: `width` features each, one after another in `features`. */
export interface Examples {
  width: number;
  features: Float32Array;
  /** 0 or 1. */
  labels: Uint8Array;
  weights: Float32Array;
}

const ROUNDS = 8;
const LARGEST_STEP = 2;
/** Examples that the model is all but sure of add next to nothing to the curvature, and are most of the work. */
const LEAST_CURVATURE = 2e-3;

export function sigmoid(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}

export function dot(weights: Float64Array, features: Float32Array, offset = 0): number {
  let sum = 0;
  for (let f = 0; f < weights.length; f++) sum += weights[f]! * features[offset + f]!;
  return sum;
}

/** Solves a positive definite system, each of whose rows ends with its right-hand side. */
function solve(system: Float64Array[]): number[] {
  const size = system.length;
  for (const [f, pivot] of system.entries()) {
    for (const row of system) {
      const factor = row === pivot ? 0 : row[f]! / pivot[f]!;
      if (factor !== 0) for (let k = f; k <= size; k++) row[k]! -= factor * pivot[k]!;
    }
  }
  return system.map((row, f) => row[size]! / row[f]!);
}

/** Logistic regression by Newton's method. The weights are pulled towards `prior` as by `strength` examples. */
export function fitLogistic(
  { width, features, labels, weights }: Examples,
  prior: Float64Array,
  strength: number,
  progress?: (fraction: number) => void,
): Float64Array {
  const fitted = Float64Array.from(prior);
  for (let round = 0; round < ROUNDS; round++) {
    progress?.(round / ROUNDS);
    const system = Array.from({ length: width }, () => new Float64Array(width + 1));
    for (let n = 0, at = 0; n < labels.length; n++, at += width) {
      const chance = sigmoid(dot(fitted, features, at));
      const slope = weights[n]! * (labels[n]! - chance);
      const curvature = weights[n]! * chance * (1 - chance);
      for (let f = 0; f < width; f++) {
        const value = features[at + f]!;
        if (value === 0) continue;
        const row = system[f]!;
        row[width]! += slope * value;
        if (curvature < LEAST_CURVATURE) continue;
        for (let k = f, scaled = curvature * value; k < width; k++) row[k]! += scaled * features[at + k]!;
      }
    }
    for (const [f, row] of system.entries()) {
      for (let k = 0; k < f; k++) row[k] = system[k]![f]!;
      row[f]! += strength;
      row[width]! -= strength * (fitted[f]! - prior[f]!);
    }
    const step = solve(system);
    const damping = Math.min(1, LARGEST_STEP / Math.max(...step.map(Math.abs)));
    for (const [f, change] of step.entries()) fitted[f]! += damping * change;
  }
  return fitted;
}
