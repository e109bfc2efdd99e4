import type { Span } from '../../../shared/model.ts';

const BLOCK = 256;

/** Finds the items near a place in a text, so that a document's marks are not each compared with all the others. */
export class SpanIndex<Item> {
  readonly #blocks: Item[][] = [];

  add(spans: readonly Span[] | null | undefined, item: Item): void {
    for (const [start, end] of spans ?? []) {
      for (let block = Math.floor(start / BLOCK); block * BLOCK < end; block++) {
        const items = (this.#blocks[block] ??= []);
        if (items.at(-1) !== item) items.push(item);
      }
    }
  }

  /** Every item that overlaps the span, and some that do not. Each comes once, but in no order. */
  near([start, end]: Span): readonly Item[] {
    const [first, last] = [Math.floor(start / BLOCK), Math.floor((end - 1) / BLOCK)];
    return first === last ? (this.#blocks[first] ?? []) : [...new Set(this.#blocks.slice(first, last + 1).flat())];
  }
}
