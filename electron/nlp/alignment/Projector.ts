import type { Side } from '../../../shared/model.ts';
import type { Alignment, Run } from './model.ts';

/** How well a run of tokens fits as the translation of one on the other side. All but `loose` lie from 0 to 1. */
export interface Fit {
  /** The share of the given run's links that lead into this one. */
  coverage: number;
  /** The share of this run's links that lead into the given one. */
  purity: number;
  /** How many of its words translate nothing; a function word counts less. */
  loose: number;
  score: number;
}

/** No tuning data is recorded for this, or for the constants in `fitsOf`. */
const FUNCTION_WORD_WEIGHT = 0.3;

/** Carries runs of tokens from one side of an aligned pair to the other. */
export class Projector {
  readonly #link: (from: number, to: number) => number;
  /** Running totals over the other side's tokens. */
  readonly #linked: Float64Array;
  readonly #loose: Float64Array;

  /** `isContent` tells which of the other side's tokens are content words. */
  constructor({ rows, columns, links }: Alignment, from: Side, isContent: readonly boolean[]) {
    this.#link = from === 'source' ? (i, j) => links[i * columns + j]! : (j, i) => links[i * columns + j]!;
    this.#linked = this.#totals({ first: 0, end: from === 'source' ? rows : columns }, isContent.length);
    this.#loose = new Float64Array(isContent.length + 1);
    for (const [to, content] of isContent.entries()) {
      const unlinked = Math.max(0, 1 - (this.#linked[to + 1]! - this.#linked[to]!));
      this.#loose[to + 1] = this.#loose[to]! + unlinked * (content ? 1 : FUNCTION_WORD_WEIGHT);
    }
  }

  /** Gives the function that judges the other side's runs as translations of `run`. */
  fitsOf(run: Run): (other: Run) => Fit {
    const fromRun = this.#totals(run, this.#loose.length - 1);
    const sent = fromRun.at(-1)!;
    return ({ first, end }) => {
      const shared = fromRun[end]! - fromRun[first]!;
      const received = this.#linked[end]! - this.#linked[first]!;
      const loose = this.#loose[end]! - this.#loose[first]!;
      // The small constants keep runs with hardly any links from looking like a perfect fit.
      const score = (2 * shared) / (sent + received + 0.1 + loose / 2);
      return { coverage: shared / (sent + 0.05), purity: shared / (received + 0.05), loose, score };
    };
  }

  #totals({ first, end }: Run, length: number): Float64Array {
    const totals = new Float64Array(length + 1);
    for (let to = 0; to < length; to++) {
      let total = totals[to]!;
      for (let from = first; from < end; from++) total += this.#link(from, to);
      totals[to + 1] = total;
    }
    return totals;
  }
}
