import type { Sided } from '../../../../shared/model.ts';
import type { Band } from './Band.ts';
import { chancesIn, type Graph } from './chances.ts';
import type { Step } from './path.ts';
import { ONE_TO_ONE, SHAPES, SOURCE_ALONE, TARGET_ALONE } from './shapes.ts';

const SOURCE_COUNTS = Int32Array.from(SHAPES, ([count]) => count);
const TARGET_COUNTS = Int32Array.from(SHAPES, ([, count]) => count);
/** A link is worth having if its chance is over this. Chosen on the development sets of Text+Berg and MAC. */
const TOLL = 0.3;

/** The log weight of a link with `a` source sentences that end at `i`, and `b` target sentences that end at `j`. */
export type Weigh = (a: number, i: number, b: number, j: number, before: number) => number;

/** All the links that are thought possible, each from one place of a band to another. */
export class Lattice {
  readonly #band: Band;
  readonly #counts: Sided<number>;
  #graph: Graph;

  /** `weigh` gives minus infinity for a link that is out of the question, which a lone sentence never is. */
  constructor(band: Band, weigh: Weigh) {
    this.#band = band;
    this.#counts = { source: band.last.length - 1, target: band.last.at(-1)! };
    const most = band.size * SHAPES.length;
    const firsts = new Int32Array(band.size + 1);
    const [starts, shapes, weights] = [new Int32Array(most), new Uint8Array(most), new Float32Array(most)];
    this.#graph = { firsts, starts, shapes, weights };
    for (let i = 0, place = 0, count = 0; i < band.first.length; i++) {
      for (let j = band.first[i]!; j <= band.last[i]!; j++) {
        for (let shape = 0; shape < SHAPES.length; shape++) {
          const a = SOURCE_COUNTS[shape]!;
          const b = TARGET_COUNTS[shape]!;
          const start = band.placeOf(i - a, j - b);
          const weight = start < 0 ? -Infinity : weigh(a, i, b, j, 0);
          if (weight === -Infinity) continue;
          starts[count] = start;
          shapes[count] = shape;
          weights[count++] = weight;
        }
        firsts[++place] = count;
      }
    }
  }

  /** Gives each link a new weight, in the order of their ends. */
  reweigh(weigh: Weigh): void {
    const { shapes, weights } = this.#graph;
    this.#forEach((link, i, j) => {
      weights[link] = weigh(SOURCE_COUNTS[shapes[link]!]!, i, TARGET_COUNTS[shapes[link]!]!, j, weights[link]!);
    });
  }

  /** Drops the links whose chance is under `least`, if their shape is `firstShape` or a later one. */
  prune(sharpness: number, least: number, firstShape: number): void {
    const { own } = chancesIn(this.#graph, sharpness);
    const { firsts, starts, shapes, weights } = this.#graph;
    for (let place = 1, link = 0, kept = 0; place < firsts.length; place++) {
      for (; link < firsts[place]!; link++) {
        if (own[link]! < least && shapes[link]! >= firstShape) continue;
        starts[kept] = starts[link]!;
        shapes[kept] = shapes[link]!;
        weights[kept++] = weights[link]!;
      }
      firsts[place] = kept;
    }
    const end = firsts.at(-1);
    this.#graph = {
      firsts,
      starts: starts.slice(0, end),
      shapes: shapes.slice(0, end),
      weights: weights.slice(0, end),
    };
  }

  /** For each source sentence, the range of target sentences that it may be linked to. It is backwards if none. */
  reach(): { from: Int32Array; to: Int32Array } {
    const from = new Int32Array(this.#counts.source).fill(this.#counts.target);
    const to = new Int32Array(from.length);
    const { shapes } = this.#graph;
    this.#forEach((link, i, j) => {
      const b = TARGET_COUNTS[shapes[link]!]!;
      for (let n = i - SOURCE_COUNTS[shapes[link]!]!; n < i && b > 0; n++) {
        if (j - b < from[n]!) from[n] = j - b;
        if (j > to[n]!) to[n] = j;
      }
    });
    return { from, to };
  }

  /** The links whose chance is at least `least`, in the order of their ends. Runs of lone sentences do not count. */
  likely(sharpness: number, least: number): Step[] {
    const { own } = chancesIn(this.#graph, sharpness);
    const steps: Step[] = [];
    this.#forEach((link, i, j) => {
      if (own[link]! >= least) steps.push(this.#stepOf(link, i, j, own[link]!));
    });
    return steps;
  }

  /** The path on which the most links are expected to be right. */
  best(sharpness: number): Step[] {
    const band = this.#band;
    const chances = this.#chancesOfLinks(sharpness);
    const gains = new Float64Array(band.size).fill(-Infinity, 1);
    const chosen = new Int32Array(band.size);
    this.#forEach((link, i, j) => {
      const place = band.offsets[i]! + j;
      const gain = gains[this.#graph.starts[link]!]! + chances[link]! - TOLL;
      if (gain <= gains[place]!) return;
      gains[place] = gain;
      chosen[place] = link;
    });
    const steps: Step[] = [];
    for (let { source: i, target: j } = this.#counts; i + j > 0;) {
      const link = chosen[band.placeOf(i, j)]!;
      const step = this.#stepOf(link, i, j, Math.min(1, chances[link]!));
      steps.push(step);
      [i, j] = [step.source[0], step.target[0]];
    }
    return steps.toReversed();
  }

  /** The weight of one of its links. */
  weightOf({ source, target }: Step): number {
    const { firsts, starts, weights } = this.#graph;
    const start = this.#band.placeOf(source[0], target[0]);
    return weights[starts.indexOf(start, firsts[this.#band.placeOf(source[1], target[1])])]!;
  }

  /** A lone sentence is the same link wherever it stands in the other document, and whether or not in a run. */
  #chancesOfLinks(sharpness: number): Float32Array {
    const { own, inRun } = chancesIn(this.#graph, sharpness);
    const { shapes } = this.#graph;
    const [source, target] = [new Float64Array(this.#counts.source + 1), new Float64Array(this.#counts.target + 1)];
    this.#forEach((link, i, j) => {
      if (shapes[link]! >= ONE_TO_ONE) return;
      const chance = own[link]! + inRun[2 * (this.#band.offsets[i]! + j) + shapes[link]!]!;
      if (shapes[link] === SOURCE_ALONE) source[i]! += chance;
      else target[j]! += chance;
    });
    this.#forEach((link, i, j) => {
      if (shapes[link] === SOURCE_ALONE) own[link] = source[i]!;
      if (shapes[link] === TARGET_ALONE) own[link] = target[j]!;
    });
    return own;
  }

  #forEach(visit: (link: number, i: number, j: number) => void): void {
    const { first, last } = this.#band;
    const { firsts } = this.#graph;
    for (let i = 0, place = 0; i < first.length; i++) {
      for (let j = first[i]!; j <= last[i]!; j++, place++) {
        for (let link = firsts[place]!; link < firsts[place + 1]!; link++) visit(link, i, j);
      }
    }
  }

  #stepOf(link: number, i: number, j: number, chance: number): Step {
    const [a, b] = SHAPES[this.#graph.shapes[link]!]!;
    return { source: [i - a, i], target: [j - b, j], chance };
  }
}
