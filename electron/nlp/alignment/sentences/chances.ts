// The chance of every link, by summing over all paths forwards and then backwards.
import { ONE_TO_ONE } from './shapes.ts';

/** Links between numbered places. A link's number lies from `firsts[place]` of the place where it ends to the next. */
export interface Graph {
  firsts: Int32Array;
  /** For each link: the place where it starts, its shape, and its log weight. */
  starts: Int32Array;
  shapes: Uint8Array;
  weights: Float32Array;
}

// Logs of odds, chosen on the development sets of Text+Berg and MAC, with passages cut out.
const RUN_OPENS = -12;
/** A run of lone sentences lies in the source, in the target or in both. Each kind has its weight for a sentence. */
const RUN_STEPS = [-0.3, -0.3, -0.8];
const [IN_BOTH, KINDS] = [2, 3];
/** A way that is less likely than the best by this log is left out. */
const NEGLIGIBLE = -30;

function logAdd(a: number, b: number): number {
  if (a < b) return a - b < NEGLIGIBLE ? b : b + Math.log1p(Math.exp(a - b));
  return b - a >= NEGLIGIBLE ? a + Math.log1p(Math.exp(b - a)) : a;
}

/** The log weight of the paths to each place: of them all, and of those that end in each kind of run. */
interface Forward {
  all: Float64Array;
  inRun: Float64Array;
}

/** Also puts in `shares` each link's part of the weight at its end. */
function forward({ firsts, starts, shapes, weights }: Graph, sharpness: number, shares: Float32Array): Forward {
  const all = new Float64Array(firsts.length - 1);
  const inRun = new Float64Array(KINDS * all.length).fill(-Infinity);
  for (let place = 1; place < all.length; place++) {
    const first = firsts[place]!;
    const end = firsts[place + 1]!;
    let best = -Infinity;
    for (let link = first; link < end; link++) {
      const start = starts[link]!;
      const shape = shapes[link]!;
      best = Math.max(best, all[start]! + sharpness * weights[link]!);
      // The number of a lone shape is also that of the run on its side.
      for (let kind = shape; shape < ONE_TO_ONE && kind < KINDS; kind += IN_BOTH - shape) {
        const weight = RUN_STEPS[kind]! + logAdd(inRun[KINDS * start + kind]!, all[start]! + RUN_OPENS);
        inRun[KINDS * place + kind] = logAdd(inRun[KINDS * place + kind]!, weight);
        best = Math.max(best, weight);
      }
    }
    let sum = 0;
    for (let link = first; link < end; link++) {
      const gap = all[starts[link]!]! + sharpness * weights[link]! - best;
      if (gap > NEGLIGIBLE) sum += shares[link] = Math.exp(gap);
    }
    for (let kind = 0; kind < KINDS; kind++) sum += Math.exp(inRun[KINDS * place + kind]! - best);
    all[place] = best + Math.log(sum);
    for (let link = first; link < end; link++) shares[link]! /= sum;
  }
  return { all, inRun };
}

/**
 * Gives each link's chance; and for each place, the chances of reaching it within a run by the two lone shapes.
 * Weights are multiplied by `sharpness`. Every place but the first must end a link whose weight is finite.
 */
export function chancesIn(graph: Graph, sharpness: number): { own: Float32Array; inRun: Float32Array } {
  const { firsts, starts, shapes } = graph;
  const chances = { own: new Float32Array(firsts.at(-1)!), inRun: new Float32Array(2 * firsts.length) };
  const { all, inRun } = forward(graph, sharpness, chances.own);
  // The chance of passing each place is shared out among the ways that lead to it.
  const passed = new Float64Array(all.length).fill(1, -1);
  const passedInRun = new Float64Array(inRun.length);
  for (let place = all.length - 1; place > 0; place--) {
    const here = passed[place]!;
    for (let at = KINDS * place; here > 0 && at < KINDS * (place + 1); at++) {
      passedInRun[at]! += here * Math.exp(inRun[at]! - all[place]!);
    }
    for (let link = firsts[place]!; link < firsts[place + 1]!; link++) {
      const start = starts[link]!;
      const shape = shapes[link]!;
      passed[start]! += chances.own[link]! *= here;
      for (let kind = shape; shape < ONE_TO_ONE && kind < KINDS; kind += IN_BOTH - shape) {
        const chance = passedInRun[KINDS * place + kind]!;
        if (chance < 1e-12) continue;
        const step = RUN_STEPS[kind]! - inRun[KINDS * place + kind]!;
        const begun = chance * Math.exp(all[start]! + RUN_OPENS + step);
        const goneOn = chance * Math.exp(inRun[KINDS * start + kind]! + step);
        passed[start]! += begun;
        passedInRun[KINDS * start + kind]! += goneOn;
        chances.inRun[2 * place + shape]! += begun + goneOn;
      }
    }
  }
  return chances;
}
