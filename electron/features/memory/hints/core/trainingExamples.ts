import type { FuzzyMatch } from './FuzzyIndex.ts';

/** A unit taken as a new sentence: its own translation shows which words of `proposed` were to be kept. */
export interface TrainingExample {
  unit: number;
  proposed: FuzzyMatch[];
  /** Its best matches, proposed or not. */
  best: FuzzyMatch[];
}

/** The `support` feature looks for a target word in this many of the sentence's other matches. */
export const MOST_SUPPORTERS = 10;
const ENOUGH_WORDS = 40_000;
const MOST_UNITS_TRIED = 6000;
const MOST_PROPOSED = 6;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** Steps by the golden ratio, so that the units seen are spread over the whole memory wherever it stops. */
export function sampleExamples(
  targets: readonly (readonly number[])[],
  matchesOf: (unit: number) => FuzzyMatch[],
  progress: (fraction: number) => void,
): TrainingExample[] {
  let step = Math.round(targets.length * 0.618);
  while (gcd(step, targets.length) > 1) step++;
  const examples: TrainingExample[] = [];
  const tries = Math.min(targets.length, MOST_UNITS_TRIED);
  for (let n = 0, words = 0; n < tries && words < ENOUGH_WORDS; n++) {
    progress(Math.max(n / tries, words / ENOUGH_WORDS));
    const unit = (n * step) % targets.length;
    // An exact match is the unit itself, or a repeat that would give the answer away.
    const matches = matchesOf(unit).filter(({ score }) => score < 1);
    const stride = Math.ceil(matches.length / MOST_PROPOSED);
    const proposed = matches.filter((_, rank) => rank % stride === 0);
    for (const match of proposed) words += targets[match.unit]!.length;
    if (proposed.length > 0) examples.push({ unit, proposed, best: matches.slice(0, MOST_SUPPORTERS + 1) });
  }
  return examples;
}
