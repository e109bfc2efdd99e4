import { bySide, SIDES, type Side, type Sided } from '../../../../shared/model.ts';
import { remembered } from '../../../../shared/remembering.ts';
import { sum } from '../../statistics/sum.ts';
import { countIn, isPaired, type Step } from './path.ts';
import type { Classes } from './traits.ts';

// Chosen on the development sets of Text+Berg and MAC.
/** The traits overlap, so none counts in full. */
const WEIGHT = 0.65;
/** How many sightings a guess counts as: for one sentence, and for the two that end a link. */
const STRENGTH = { one: 20, two: 40 };
/** No evidence makes up for crossing a barrier. */
const BARRED = -10_000;

/** The weighted log of each count's share over its share by chance. `guesses` count as `strength` sightings. */
function logRatios(counts: number[], guesses: number[], byChance: number[], strength: number): number[] {
  const [total, guessed] = [sum(counts) + strength, sum(guesses)];
  return counts.map(
    (count, n) => WEIGHT * Math.log((count + (strength * guesses[n]!) / guessed) / total / byChance[n]!),
  );
}

function sharesOf(classes: readonly number[], size: number): number[] {
  const counts = Array.from({ length: size }, () => 1e-3);
  for (const each of classes) counts[each]!++;
  return counts.map((count) => count / sum(counts));
}

/**
 * What the traits of sentences tell of where links end, as log likelihood ratios. A trait that all sentences share
 * tells nothing.
 */
export class Outline {
  /** For a link that goes on after a sentence, summed over all the sentences before each place. */
  readonly inner: Sided<Float64Array>;
  /** For a sentence that has no counterpart. */
  readonly alone: Sided<Float64Array>;
  /** Sentences that are alike in all traits have the same type. */
  readonly types: Sided<number[]>;
  /** For a link that ends with two sentences, by the source's type and then the target's. */
  readonly ends: Float64Array[];
  /** A sentence of each type. */
  readonly #examples = bySide((): number[] => []);

  /** `barriers` are the sentences after which no link goes on. */
  constructor(all: readonly Classes[], barriers: Sided<readonly number[]>, steps: readonly Step[]) {
    this.types = bySide((side) => {
      const known = new Map<number, number>();
      return all[0]![side].map((_, n) => {
        const key = all.reduce((code, classes) => code * classes.trait.goesOn.length + classes[side][n]!, 0);
        return remembered(known, key, () => this.#examples[side].push(n) - 1);
      });
    });
    this.inner = bySide((side) => new Float64Array(this.types[side].length + 1));
    this.alone = bySide((side) => new Float64Array(this.types[side].length));
    this.ends = this.#examples.source.map(() => new Float64Array(this.#examples.target.length));
    const paired = steps.filter(isPaired);
    for (const classes of all) {
      const shares = bySide((side) => sharesOf(classes[side], classes.trait.goesOn.length));
      this.#learnEnds(classes, shares, paired);
      for (const side of SIDES) this.#learnSide(side, classes, shares[side], steps);
    }
    for (const side of SIDES) {
      const inner = this.inner[side];
      for (const sentence of barriers[side]) inner[sentence + 1] = BARRED;
      for (let n = 1; n < inner.length; n++) inner[n]! += inner[n - 1]!;
    }
  }

  /** For `a` source sentences that end at `i`, and `b` target sentences that end at `j`. */
  of(a: number, i: number, b: number, j: number): number {
    const { source, target } = this.inner;
    const within = source[i - 1]! - source[i - a]! + target[j - 1]! - target[j - b]!;
    return within + this.ends[this.types.source[i - 1]!]![this.types.target[j - 1]!]!;
  }

  #learnEnds({ source, target, trait }: Classes, shares: Sided<number[]>, steps: readonly Step[]): void {
    const size = shares.source.length;
    const byChance = shares.source.flatMap((share) => shares.target.map((other) => share * other));
    const guesses = byChance.map((share) => (1 - trait.agrees) * share);
    for (let n = 0; n < size; n++)
      guesses[n * size + n]! += trait.agrees * Math.min(shares.source[n]!, shares.target[n]!);
    const counts = byChance.map(() => 0);
    for (const step of steps) counts[size * source[step.source[1] - 1]! + target[step.target[1] - 1]!]! += step.chance;
    const ratios = logRatios(counts, guesses, byChance, STRENGTH.two);
    for (const [row, i] of this.#examples.source.entries()) {
      for (const [column, j] of this.#examples.target.entries())
        this.ends[row]![column]! += ratios[size * source[i]! + target[j]!]!;
    }
  }

  #learnSide(side: Side, { [side]: classes, trait }: Classes, shares: number[], steps: readonly Step[]): void {
    const counts = { inner: shares.map(() => 0), alone: shares.map(() => 0) };
    for (const step of steps) {
      const range = step[side];
      for (let n = range[0]; n < range[1] - 1; n++) counts.inner[classes[n]!]! += step.chance;
      if (countIn(range) > 0 && !isPaired(step)) counts.alone[classes[range[0]]!]! += step.chance;
    }
    const guesses = shares.map((share, n) => share * trait.goesOn[n]!);
    const inner = logRatios(counts.inner, guesses, shares, STRENGTH.one);
    const alone = logRatios(counts.alone, shares, shares, STRENGTH.one);
    for (let n = 0; n < classes.length; n++) {
      this.inner[side][n + 1]! += inner[classes[n]!]!;
      this.alone[side][n]! += alone[classes[n]!]!;
    }
  }
}
