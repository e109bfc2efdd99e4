// What lengths tell of a link. The constants were chosen on the development sets of Text+Berg and MAC.
import { bySide, type Side, type Sided } from '../../../../shared/model.ts';
import { LONGEST, runningSums, type Step } from './path.ts';

const SYLLABLE = /[\p{sc=Han}\p{sc=Hangul}]/gu;
/** A size is a length to this power, so that long and short translations differ from their sources by about the same. */
const POWER = 0.4;
/** The difference of sizes follows Student's t with so many degrees of freedom, as translators do add and omit. */
const FREEDOM = 5;
const USUAL = { length: 80, spread: 0.46 };
/** How many links the first guesses count as. */
const STRENGTH = { ratio: 3, spread: 10, density: 10 };
/** The links that a spread is measured on were chosen for fitting well. */
const WIDENING = 1.1;
/** Sizes are tabled in steps: fine ones for their differences, and coarse ones for their density. */
const STEPS = { fine: 80, coarse: 8 };
const LARGEST_SIZE = 100;

/** A Chinese or Korean character counts as three letters, so that Latin names among them keep their share. */
export function lengthOf(text: string): number {
  return 1 + text.replace(/\s+/g, '').length + 2 * (text.match(SYLLABLE)?.length ?? 0);
}

const sizeFor = (length: number): number => Math.min(LARGEST_SIZE, length ** POWER);

/** The log density of each size among them all, by a Gaussian kernel and a broad guess around the `usual` size. */
function logDensities(sizes: Float64Array, usual: number): Float64Array {
  const counts = new Float64Array(LARGEST_SIZE * STEPS.coarse + 1);
  for (const size of sizes) counts[Math.round(size * STEPS.coarse)]!++;
  const breadth = usual / 4;
  const width = breadth * sizes.length ** -0.2;
  const kernel = Array.from(
    { length: Math.ceil(3 * width * STEPS.coarse) },
    (_, n) => Math.exp(-0.5 * (n / STEPS.coarse / width) ** 2) / (width * Math.sqrt(2 * Math.PI)),
  );
  const logs = counts.map((count, bin) => {
    if (count === 0) return 0;
    let sum = STRENGTH.density / (Math.PI * breadth * (1 + ((bin / STEPS.coarse - usual) / breadth) ** 2));
    for (let n = 1 - kernel.length; n < kernel.length; n++) sum += kernel[Math.abs(n)]! * (counts[bin + n] ?? 0);
    return Math.log(sum / (sizes.length + STRENGTH.density));
  });
  return sizes.map((size) => logs[Math.round(size * STEPS.coarse)]!);
}

/** One document's runs of sentences. Its tables go by a run's count of sentences, then by the place where it ends. */
export class Spans {
  /** The length of all the sentences before each place. */
  readonly sums: Float64Array;
  readonly sizes: Float64Array[] = [];
  /** Half of how surprising the run's size is in this document. The other side of a link gives the other half. */
  readonly surprises: Float64Array[] = [];

  constructor(lengths: readonly number[]) {
    const sums = (this.sums = runningSums(lengths));
    for (let count = 0; count <= LONGEST; count++) {
      const sizes = sums.map((sum, end) => (count === 0 || end < count ? 0 : sizeFor(sum - sums[end - count]!)));
      const surprises = new Float64Array(sums.length);
      if (count > 0 && count < sums.length) {
        const logs = logDensities(sizes.subarray(count), sizeFor(count * USUAL.length));
        for (let end = count; end < sums.length; end++) surprises[end] = -logs[end - count]! / 2;
      }
      this.sizes.push(sizes);
      this.surprises.push(surprises);
    }
  }
}

/** How much likelier a link's two lengths are as those of a translation than by chance. */
export class Lengths {
  readonly spans: Sided<Spans>;
  /** What brings a side's sizes to the steps of `fits`. */
  readonly scales: Sided<number>;
  /** The log density of each difference of sizes. */
  readonly fits: Float64Array;

  /** `ratio` is the target's length for a source's length of 1. */
  constructor(spans: Sided<Spans>, ratio: number, spread = USUAL.spread) {
    this.spans = spans;
    this.scales = { source: STEPS.fine * ratio ** (POWER / 2), target: STEPS.fine * ratio ** (-POWER / 2) };
    const peak = Math.log((1 - 1 / (4 * FREEDOM)) / (Math.sqrt(2 * Math.PI) * spread));
    this.fits = new Float64Array(Math.ceil(LARGEST_SIZE * Math.max(this.scales.source, this.scales.target)) + 1).map(
      (_, n) => peak - ((FREEDOM + 1) / 2) * Math.log1p(((n + 0.5) / STEPS.fine / spread) ** 2 / FREEDOM),
    );
  }

  /** The log of the ratio, for `a` source sentences that end at `i` and `b` target sentences that end at `j`. */
  of(a: number, i: number, b: number, j: number): number {
    const { source, target } = this.spans;
    const gap = source.sizes[a]![i]! * this.scales.source - target.sizes[b]![j]! * this.scales.target;
    return this.fits[Math.abs(gap) | 0]! + source.surprises[a]![i]! + target.surprises[b]![j]!;
  }

  /** With the ratio and the spread of these links. Few links move them little from the usual. */
  fittedTo(steps: readonly Step[]): Lengths {
    const lengths = bySide((side) => {
      const { sums } = this.spans[side];
      return steps.map((step) => sums[step[side][1]]! - sums[step[side][0]]!);
    });
    const total = (side: Side): number => steps.reduce((sum, { chance }, n) => sum + chance * lengths[side][n]!, 0);
    const guessed = STRENGTH.ratio * USUAL.length;
    const ratio = (total('target') + guessed) / (total('source') + guessed);
    const root = Math.sqrt(ratio);
    const squares = lengths.source.map(
      (length, n) => (sizeFor(length * root) - sizeFor(lengths.target[n]! / root)) ** 2,
    );
    let variance = USUAL.spread ** 2;
    for (let round = 0; round < 8; round++) {
      let [sum, count] = [STRENGTH.spread * USUAL.spread ** 2, STRENGTH.spread];
      for (let n = 0; n < steps.length; n++) {
        sum += (steps[n]!.chance * squares[n]! * (FREEDOM + 1)) / (FREEDOM + squares[n]! / variance);
        count += steps[n]!.chance;
      }
      variance = sum / count;
    }
    return new Lengths(this.spans, ratio, WIDENING * Math.sqrt(variance));
  }
}
