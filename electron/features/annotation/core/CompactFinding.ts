import type { PairFinding } from './checkup.ts';

/** A finding for the check-up's cache. Its terms are seldom read, and take a third of the memory as JSON. */
export class CompactFinding implements PairFinding {
  readonly kind: PairFinding['kind'];
  readonly entry: PairFinding['entry'];
  readonly #term: string;
  readonly #current: string | undefined;

  constructor({ kind, entry, term, current }: PairFinding) {
    this.kind = kind;
    this.entry = entry;
    this.#term = JSON.stringify(term);
    this.#current = current && JSON.stringify(current);
  }

  get term(): PairFinding['term'] {
    return JSON.parse(this.#term) as PairFinding['term'];
  }

  get current(): PairFinding['term'] | undefined {
    return this.#current === undefined ? undefined : (JSON.parse(this.#current) as PairFinding['term']);
  }
}
