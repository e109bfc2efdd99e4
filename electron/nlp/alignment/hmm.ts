/** Jumps up to this far have a probability of their own; longer ones share one. */
export const REACH = 6;
export const JUMPS = 2 * REACH + 1;
/** In tokens. A longer pair is cut into pieces. */
export const LONGEST = 250;
/** The chance that a word translates none of the other side's. Chosen on XL-WA's development sets. */
const UNALIGNED = 0.08;

/** The weight of each jump from -REACH to REACH, then of any one longer jump. */
export type Jumps = Float64Array;

export function initialJumps(): Jumps {
  const near = Array.from({ length: JUMPS }, (_, n) => Math.exp(-0.45 * Math.abs(n - REACH - 1)));
  return Float64Array.from([...near, 0.04]);
}

/** One direction of one sentence pair: each word is emitted by one of the other side's words, the states, or by none. */
interface Lattice {
  states: number;
  words: number;
  /** The chance of word `w` from state `s`, at `w * states + s`. */
  emissions: Float64Array;
  /** The chance of each word from no state. */
  unaligned: Float64Array;
  /** Filled in, laid out like `emissions`. */
  posteriors: Float64Array;
}

export function newLattice(): Lattice {
  const cells = (): Float64Array => new Float64Array(LONGEST * LONGEST);
  return { states: 0, words: 0, emissions: cells(), unaligned: new Float64Array(LONGEST), posteriors: cells() };
}

const reached = new Float64Array((LONGEST + 1) * LONGEST);
const scales = new Float64Array(LONGEST);
const norms = new Float64Array(LONGEST);
const extra = new Float64Array(JUMPS);
const padded = new Float64Array(LONGEST + 2 * REACH);
const extraReversed = new Float64Array(JUMPS);
const convolved = new Float64Array(LONGEST);
const backward = new Float64Array(LONGEST);

/**
 * The forward-backward pass of the alignment model of Vogel, Ney and Tillmann (1996), with the empty word of Och and
 * Ney (2003). A jump's weight is that of a long jump plus an extra for near ones, so a step costs states × JUMPS.
 * `counts` gathers the expected number of each jump, then the number that chance would give it.
 */
export function forwardBackward(lattice: Lattice, jumps: Jumps, counts?: Float64Array): void {
  const { states, words, emissions, unaligned, posteriors } = lattice;
  const far = jumps[JUMPS]!;
  for (let n = 0; n < JUMPS; n++) extra[n] = extraReversed[JUMPS - 1 - n] = jumps[n]! - far;
  for (let s = 0; s < states; s++) {
    let total = far * states;
    for (let to = Math.max(0, s - REACH); to <= Math.min(states - 1, s + REACH); to++) total += extra[to - s + REACH]!;
    norms[s] = (1 - UNALIGNED) / total;
    // The first word starts at the first state, as if by a jump from just before it.
    reached[s] = s === 0 ? 1 : 0;
  }

  padded.fill(0, 0, states + 2 * REACH);
  for (let w = 0; w < words; w++) {
    const row = w * states;
    const stay = UNALIGNED * unaligned[w]!;
    let leaving = 0;
    for (let s = 0; s < states; s++) leaving += padded[s + REACH] = reached[row + s]! * norms[s]!;
    convolve(states, extraReversed);
    let total = 0;
    for (let s = 0; s < states; s++) {
      const arriving = w === 0 ? norms[0]! * (s < REACH ? jumps[s + REACH + 1]! : far) : far * leaving + convolved[s]!;
      const aligned = arriving * emissions[row + s]!;
      posteriors[row + s] = aligned;
      total += reached[row + states + s] = aligned + reached[row + s]! * stay;
    }
    const scale = (scales[w] = 1 / total);
    for (let s = 0; s < states; s++) reached[row + states + s]! *= scale;
  }

  let ending = 0;
  for (let s = 0; s < states; s++) {
    backward[s] = states - s <= REACH ? jumps[states - s + REACH]! : far;
    ending += backward[s]! * reached[words * states + s]!;
  }
  for (let s = 0; s < states; s++) backward[s]! /= ending;
  for (let w = words - 1; w >= 0; w--) {
    const row = w * states;
    const scale = scales[w]!;
    const stay = UNALIGNED * unaligned[w]! * scale;
    let onward = 0;
    for (let s = 0; s < states; s++) {
      posteriors[row + s]! *= backward[s]! * scale;
      onward += padded[s + REACH] = emissions[row + s]! * backward[s]! * scale;
    }
    if (w === 0) break;
    if (counts) countJumps(row, states, onward, jumps, counts);
    convolve(states, extra);
    for (let s = 0; s < states; s++) backward[s] = norms[s]! * (far * onward + convolved[s]!) + stay * backward[s]!;
  }
}

/** IBM model 1 with a mild pull to the diagonal, to start from. */
export function alignByModel1({ states, words, emissions, unaligned, posteriors }: Lattice): void {
  for (let w = 0; w < words; w++) {
    const row = w * states;
    const place = (w + 0.5) / words;
    let total = unaligned[w]!;
    for (let s = 0; s < states; s++) {
      total += posteriors[row + s] = emissions[row + s]! * (1 - 0.8 * Math.abs((s + 0.5) / states - place));
    }
    for (let s = 0; s < states; s++) posteriors[row + s]! /= total;
  }
}

/**
 * For each state, the sum of the padded values around it, each times its jump's weight. It is written out, with the
 * weights in registers, because a loop is much slower; so it holds only for a REACH of 6.
 */
function convolve(states: number, weights: Float64Array): void {
  // prettier-ignore
  const w0 = weights[0]!, w1 = weights[1]!, w2 = weights[2]!, w3 = weights[3]!, w4 = weights[4]!, w5 = weights[5]!,
    w6 = weights[6]!, w7 = weights[7]!, w8 = weights[8]!, w9 = weights[9]!, w10 = weights[10]!, w11 = weights[11]!,
    w12 = weights[12]!;
  const p = padded;
  for (let s = 0; s < states; s++) {
    // prettier-ignore
    convolved[s] =
      (w0 * p[s]! + w1 * p[s + 1]! + w2 * p[s + 2]! + w3 * p[s + 3]!) +
      (w4 * p[s + 4]! + w5 * p[s + 5]! + w6 * p[s + 6]! + w7 * p[s + 7]!) +
      (w8 * p[s + 8]! + w9 * p[s + 9]! + w10 * p[s + 10]! + w11 * p[s + 11]! + w12 * p[s + 12]!);
  }
}

function countJumps(row: number, states: number, onward: number, jumps: Jumps, counts: Float64Array): void {
  for (let s = 0; s < states; s++) {
    const from = reached[row + s]! * norms[s]!;
    const [first, last] = [Math.max(0, REACH - s), Math.min(JUMPS - 1, states - 1 - s + REACH)];
    let [beyond, taken] = [onward, 0];
    for (let n = first; n <= last; n++) {
      const expected = from * jumps[n]! * padded[s + n]!;
      counts[n]! += expected;
      taken += expected;
      beyond -= padded[s + n]!;
    }
    const long = from * jumps[JUMPS]! * Math.max(0, beyond);
    counts[JUMPS]! += long;
    const chance = (taken + long) * norms[s]!;
    for (let n = first; n <= last; n++) counts[JUMPS + 1 + n]! += chance;
    counts[2 * JUMPS + 1]! += chance * (states - (last - first + 1));
  }
}

export function newJumpCounts(): Float64Array {
  return new Float64Array(2 * (JUMPS + 1));
}

/** Smoothed towards the old weights, so that a tiny corpus does not decide alone, and no jump is ruled out. */
export function reestimate(jumps: Jumps, counts: Float64Array): Jumps {
  const pseudoCount = 20;
  const weights = jumps.map((old, n) => (counts[n]! + pseudoCount * old) / (counts[JUMPS + 1 + n]! + pseudoCount));
  const least = Math.max(...weights) / 500;
  return weights.map((weight) => Math.max(weight, least));
}
