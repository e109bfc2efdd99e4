import type { Block } from '../../../../shared/documents.ts';

/** In points, from the top left corner. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A block as the structure tree of a tagged PDF gives it. */
export interface Tag {
  /** Its place in the page's reading order. */
  order: number;
  /** Undefined if the tree only says that its text belongs together. */
  kind: Block['kind'] | 'contents' | undefined;
}

/** One drawn character, or several that are drawn as one. */
export interface Glyph {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  bold: boolean;
  /** An artifact is what the file itself calls no content, such as a page number. */
  tag: Tag | 'artifact' | undefined;
}

/** A stretch of text on one baseline, with no wide gap in it. */
export interface Line extends Box, Glyph {
  /** When it was drawn, among the lines of its sheet. */
  drawn: number;
  /** The file has a space after it. */
  spaced: boolean;
  /** It is the end of an entry in a table of contents. */
  endsEntry?: true;
}

/** All of a page that runs in one direction, turned so that it reads from left to right and downwards. */
export interface Sheet {
  page: number;
  width: number;
  height: number;
  lines: Line[];
  /** Ruling lines. Each has either no width or no height. */
  rules: Box[];
  /** It has most of its page's text. */
  isMain: boolean;
  /** Its right-to-left text has paragraphs that were set in either direction, so some are misread. */
  mixesDirections: boolean;
}

/** In a line's text, these enclose a raised number or sign until it is known whether that refers to a note. */
export const RAISED = { open: '\uFFF9', close: '\uFFFB' };
export const RAISED_TEXT = /\uFFF9([^\uFFFB]*)\uFFFB/g;

export const UNSPACED = /[\p{sc=Han}\u3000-\u30FF\uFF01-\uFF9F]/u;
/** Scripts whose spaces part clauses, not words. */
export const SELDOM_SPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;

export function boxAround(boxes: readonly Box[]): Box {
  const all = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { left, top, right, bottom } of boxes) {
    all.left = Math.min(all.left, left);
    all.top = Math.min(all.top, top);
    all.right = Math.max(all.right, right);
    all.bottom = Math.max(all.bottom, bottom);
  }
  return all;
}

/** The value that has the most weight. */
export function commonest<Item, Value>(
  items: Iterable<Item>,
  valueOf: (item: Item) => Value,
  weightOf: (item: Item) => number = () => 1,
): Value | undefined {
  const weights = new Map<Value, number>();
  let best: Value | undefined;
  let most = 0;
  for (const item of items) {
    const value = valueOf(item);
    const weight = (weights.get(value) ?? 0) + weightOf(item);
    weights.set(value, weight);
    if (weight > most) [best, most] = [value, weight];
  }
  return best;
}

/** The size of most of the text. */
export function usualSize(pieces: Iterable<Glyph>): number {
  return (
    commonest(
      pieces,
      ({ size }) => Math.round(size * 10) / 10,
      ({ text }) => text.length,
    ) ?? 0
  );
}

/** Cuts a list wherever two neighbours do not belong together. */
export function runsOf<Item>(
  items: readonly Item[],
  goesOn: (last: Item, next: Item, run: Item[]) => boolean,
): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && goesOn(run.at(-1)!, item, run)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}
