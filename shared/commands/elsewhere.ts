import { z } from 'zod';
import type { Place, Sided, Span, Status, Term, Wording } from '../model.ts';
import type { HistoryState } from './annotation.ts';
import { handledBy, pairNo, place, takes } from './declare.ts';

/** Why an occurrence is not ticked in advance. */
export type Doubt =
  /** The words share only their stems with the term. */
  | { kind: 'other-form' }
  /** The annotator skipped or removed this very mark. */
  | { kind: 'skipped' }
  /** The annotator has rejected this wording. */
  | { kind: 'rejected' }
  | { kind: 'in-word' }
  /** Other words stand between the term's parts than at the first mark. */
  | { kind: 'apart' }
  /** One side stands more often than the other, so the wrong two may have been paired. */
  | { kind: 'repeated' }
  /** The term's translation is not there, and the partner is the aligner's guess. */
  | { kind: 'guessed' }
  /** It would be marked with no counterpart. */
  | { kind: 'no-partner' }
  /** How it lies to another mark. With `other-edges`, that mark would be moved. */
  | { kind: 'inside' | 'around' | 'across' | 'other-edges'; mark: Wording };

/** The part of a sentence around some words, with their places in it. */
export interface Snippet {
  text: string;
  spans: Span[];
}

export interface Occurrence {
  no: number;
  id: string;
  document?: string | undefined;
  status: Status;
  /** Of the pair and the annotator's work on it. Send it back with the occurrence. */
  revision: string;
  /** Where the mark would stand. */
  place: Place;
  /** The mark that would be moved there, if any. */
  current?: Place | undefined;
  doubts: Doubt[];
  snippets: Sided<Snippet>;
}

/** A search goes through the corpus once for each stage, so that the surest occurrences come first. */
export const STAGES = ['sure', 'doubtful', 'untranslated'] as const;
export type Stage = (typeof STAGES)[number];

/** The search goes on at pair `no`, less the first `skip` of its occurrences. */
const cursor = z.object({ stage: z.enum(STAGES), no: pairNo, skip: z.int().min(0) });
export type Cursor = z.output<typeof cursor>;

export interface Occurrences {
  /** The mark that the search started from, and the revision of its pair. */
  term: Term;
  revision: string;
  /** For a change: the wording that the mark had. */
  old?: Wording | undefined;
  /** May be empty although there is more to come, since each call does only a moment's work. */
  rows: Occurrence[];
  /** Null at the end. */
  next: Cursor | null;
}

export const elsewhereCommands = handledBy('annotation/elsewhere', {
  /**
   * The places where the term marked at `place` stands unmarked. With `from`, the place that this mark was moved from:
   * the marks of the old wording that can be moved in the same way. Fails as `conflict` if the mark is gone.
   */
  'elsewhere.list': takes(
    z.object({ no: pairNo, place, from: place.optional(), at: cursor.optional() }),
  ).gives<Occurrences>(),
  /** Marks or moves all of `chosen` as one undo step, or none as `conflict`. No pair changes its status. */
  'elsewhere.apply': takes(
    z.object({
      no: pairNo,
      revision: z.string(),
      place,
      withVariants: z.boolean().default(true),
      chosen: z.array(z.object({ no: pairNo, revision: z.string(), place, current: place.optional() })).min(1),
    }),
  ).gives<{ history: HistoryState }>(),
});
