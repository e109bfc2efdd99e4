import { z } from 'zod';
import type { Row, RowAt } from '../documents.ts';
import type { HistoryState } from './annotation.ts';
import { handledBy, handledInBackground, nothing, pairNo, side, sided, takes } from './declare.ts';

const rowAt = z.object({ no: pairNo, index: z.int().min(0) });

const sentenceNo = z.int().min(0);
const way = z.enum(['up', 'down']);
export type Way = z.output<typeof way>;

const correction = z.discriminatedUnion('type', [
  /** The doubtful rows from this one to `until` are right as they are. */
  z.object({ type: z.literal('confirm'), until: rowAt }),
  z.object({ type: z.literal('merge'), way }),
  /** The first of the two rows gets this many code points of each side, not counting white space. */
  z.object({ type: z.literal('split'), sizes: sided(z.int().min(0)) }),
  /** A side's first sentence goes up a row, or its last goes down. */
  z.object({ type: z.literal('shift'), side, way }),
  z.object({ type: z.literal('leave-out'), sentence: z.object({ side, n: sentenceNo }).optional() }),
  z.object({ type: z.literal('take-in') }),
  /** This row's source sentence `n` is translated by a target sentence of any row in its document. */
  z.object({ type: z.literal('link'), n: sentenceNo, target: z.object({ at: rowAt, n: sentenceNo }) }),
]);
export type Correction = z.output<typeof correction>;

/** The pairs that a view was made of, and the state that they were in. */
const seen = z.object({ first: pairNo, last: pairNo, layout: z.string(), digest: z.string() });
export type Seen = z.output<typeof seen>;

const order = z.object({ at: rowAt, correction, seen });
export type Order = z.output<typeof order>;

export interface ReviewState {
  /** Those that were paired, in order, each with its first pair and its doubtful places. */
  documents: { name: string; first: number; places: number }[];
  /** Neighbouring doubtful rows are one place. */
  places: number;
}

export interface ShownRow extends Row {
  at: RowAt;
  /** Its id, if it is a pair. */
  id?: string;
  /** It stands for this many left-out rows, of which it is the first. */
  folded?: number;
}

export interface ReviewView {
  document: string;
  /** The row that was asked for, which is among the `rows`. */
  at: RowAt;
  rows: ShownRow[];
  /** Whether the document goes on beyond these rows. */
  more: Record<Way, boolean>;
  /** How many places of the project end above these rows. */
  placesAbove: number;
  seen: Seen;
}

/** What a correction comes to: a new division of the pairs from `first` to `last`. */
export interface Plan {
  first: number;
  last: number;
  rows: Row[];
  label: string;
  /** The corrected one of the `rows`. */
  focus: number;
  /** How many other pairs were made anew. */
  repaired: number;
  /** How many sure pairs would lose all their text to rows that are no pairs. */
  unpaired: number;
  /** The state of those pairs, and of the work in them, that it was made for. */
  basis: string;
}

export const reviewCommands = {
  ...handledBy('corpus/review', {
    'review.state': takes(nothing).gives<ReviewState>(),
    /**
     * One undo step. It gives the corrected row. If it would harm any work, it changes nothing and gives a warning,
     * which is sent back as `agreed` once the user has agreed.
     */
    'review.correct': takes(order.extend({ agreed: z.string().optional() })).gives<
      { at: RowAt; repaired: number; history: HistoryState } | { warning: string }
    >(),
  }),
  ...handledInBackground('corpus/review/read', 'review', {
    /**
     * The rows around one row. `go` leads from `at` to that row: to the `next` or `previous` place, going round at
     * the project's ends; to the place that holds it or else the next (`from`); to a doubt `near` its pair; or to the
     * `start` or `end` of its document. The view is null if no documents were paired.
     */
    'review.open': takes(
      z.object({
        at: rowAt,
        go: z.enum(['here', 'from', 'near', 'next', 'previous', 'start', 'end']),
        folding: z.boolean().default(true),
      }),
    ).gives<{ state: ReviewState; view: ReviewView | null }>(),
    /** Part of `review.correct`. */
    'review.plan': takes(order).gives<Plan>(),
  }),
};
