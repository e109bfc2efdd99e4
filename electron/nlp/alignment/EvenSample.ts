import type { StemPair } from './model.ts';
import { needsCutting } from './pieces.ts';

/** About how many words each word of a long pair meets, once the pair is cut into pieces. */
const WORDS_IN_PIECE = 40;

function costOf(pair: StemPair): number {
  const { source, target } = pair;
  if (needsCutting(pair)) return (WORDS_IN_PIECE * (source.length + target.length)) / 2;
  return (source.length + 1) * (target.length + 1);
}

/**
 * Every n-th pair of a stream, with n doubled whenever they outgrow a budget. Training takes time and memory by the
 * product of a pair's two lengths, so the budget is in pairs of words.
 */
export class EvenSample {
  pairs: StemPair[] = [];
  readonly #budget: number;
  #cost = 0;
  #stride = 1;
  #offered = 0;

  constructor(budget: number) {
    this.#budget = budget;
  }

  get isWhole(): boolean {
    return this.#stride === 1;
  }

  /** Give a function where making the pair is costly: it is called only if the pair is taken. */
  offer(pair: StemPair | (() => StemPair)): void {
    if (this.#offered++ % this.#stride !== 0) return;
    this.pairs.push(typeof pair === 'function' ? pair() : pair);
    this.#cost += costOf(this.pairs.at(-1)!);
    if (this.#cost <= this.#budget) return;
    this.#stride *= 2;
    this.pairs = this.pairs.filter((_, n) => n % 2 === 0);
    this.#cost = this.pairs.reduce((sum, kept) => sum + costOf(kept), 0);
  }
}
