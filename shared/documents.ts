import type { Sided } from './model.ts';

/** A `note` is a footnote or an endnote. */
export const BLOCK_KINDS = ['paragraph', 'heading', 'item', 'cell', 'note'] as const;

/** A part of a document that no sentence reaches beyond. Its text is one trimmed line, and never empty. */
export interface Block {
  kind: (typeof BLOCK_KINDS)[number];
  text: string;
}

export interface Sentence extends Block {
  /** It is the first of its block. */
  opens: boolean;
}

/** Some sentences of a document and those that translate them. One side may have none. */
export interface Row extends Sided<Sentence[]> {
  /** The chance that they belong together, from 0 to 1. */
  score: number;
  /** A person has confirmed or made it. */
  checked?: true;
  /** It has both sides, but is no pair to annotate: it is untranslated, has no words, or a person left it out. */
  leftOut?: true;
}

/** A sentence within a pair's text. Its `size` counts the code points that are not white space. */
export interface SentenceShape extends Omit<Sentence, 'text'> {
  size: number;
}

/** What is kept beside a pair that was made from two documents, so that it can be reviewed. */
export interface Pairing extends Pick<Row, 'score' | 'checked'> {
  shapes: Sided<SentenceShape[]>;
  /** The rows that became no pair, back to the pair before. */
  before?: Row[];
  /** The same up to the document's end, for its last pair. */
  after?: Row[];
}

/** A row with a lower score is shown in the review. Chosen on the sets of the benchmark `pairing`. */
export const LEAST_SURE = 0.9;

export function isDoubtful({ score, checked }: Pick<Row, 'score' | 'checked'>): boolean {
  return !checked && score < LEAST_SURE;
}

/** How many doubtful places a document's rows have. Neighbouring doubtful rows are one place. */
export function countPlaces(rows: readonly Pick<Row, 'score' | 'checked'>[]): number {
  return rows.filter((row, n) => isDoubtful(row) && (n === 0 || !isDoubtful(rows[n - 1]!))).length;
}

/** A pair's own score among those of the rows that are kept beside it, in order. */
export function scoresOf(pairing: Pairing): Pick<Row, 'score' | 'checked'>[] {
  return [...(pairing.before ?? []), pairing, ...(pairing.after ?? [])];
}

export function isPair(row: Row): boolean {
  return !row.leftOut && row.source.length > 0 && row.target.length > 0;
}

/** A stored row by the pair that it is or is kept beside, and its place among that pair's rows. */
export interface RowAt {
  no: number;
  index: number;
}

export function compareRows(a: RowAt, b: RowAt): number {
  return a.no - b.no || a.index - b.index;
}
