import type { Gap } from './checkup.ts';

/** A finding to keep for long. Its terms are seldom read, and take a third of the room as JSON. */
export class KeptGap implements Gap {
  readonly kind: Gap['kind'];
  readonly entry: Gap['entry'];
  readonly #term: string;
  readonly #current: string | undefined;

  constructor({ kind, entry, term, current }: Gap) {
    this.kind = kind;
    this.entry = entry;
    this.#term = JSON.stringify(term);
    this.#current = current && JSON.stringify(current);
  }

  get term(): Gap['term'] {
    return JSON.parse(this.#term) as Gap['term'];
  }

  get current(): Gap['term'] | undefined {
    return this.#current === undefined ? undefined : (JSON.parse(this.#current) as Gap['term']);
  }
}
