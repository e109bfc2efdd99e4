import { z } from 'zod';
import type { Choice } from '../choices.ts';
import {
  STATUSES,
  VERDICTS,
  type Annotation,
  type Mark,
  type Pair,
  type Sided,
  type Span,
  type Status,
  type StatusCounts,
  type Suggestion,
  type Term,
  type VariantOffer,
  type Wording,
} from '../model.ts';
import { handledBy, nothing, paging, pairNo, place, side, sided, takes, type Page } from './declare.ts';

const verdict = z.enum(VERDICTS);
const variants = z.array(z.string());

/** Terms are named by their place, so a later edit of a list can act on a term that an earlier one made. */
const edit = z.discriminatedUnion('type', [
  z.object({ type: z.literal('mark'), place }),
  z.object({ type: z.literal('unmark'), place }),
  /** Changes a term's edges or its counterpart, keeping its variants and note. */
  z.object({ type: z.literal('move'), place, to: place }),
  /** Sets the fields that are given; an empty string clears one. */
  z.object({
    type: z.literal('describe'),
    place,
    note: z.string().optional(),
    category: z.string().optional(),
    unsure: z.boolean().optional(),
  }),
  z.object({ type: z.literal('set-variants'), place, side, variants }),
  /** Answers a suggestion. `accept` marks it; `reject` also stops the same words from being suggested anywhere. */
  z.object({ type: z.literal('decide-pair'), place, verdict }),
  /** Answers suggested variants of the term at `place`. An empty list does nothing. */
  z.object({ type: z.literal('decide-variants'), place, side, verdict, variants }),
  z.object({ type: z.literal('status'), status: z.enum(STATUSES), reason: z.string().optional() }),
  z.object({ type: z.literal('note'), note: z.string() }),
]);
export type Edit = z.output<typeof edit>;

/** What Undo and Redo would do, such as "Mark a term"; null where there is nothing to do. */
export interface HistoryState {
  undo: string | null;
  redo: string | null;
}

/** Which of its document's pairs a pair is, from 1. */
export interface DocumentPlace {
  position: number;
  pairs: number;
}

export interface ListedDocument {
  /** Null stands for the pairs that have no document. */
  name: string | null;
  pairs: number;
}

/** All that the annotation screen shows of one sentence pair. */
export interface PairView {
  pair: Pair;
  annotation: Annotation;
  /** Send it back with an edit, which fails as `conflict` if the pair changed elsewhere meanwhile. */
  revision: string;
  /** In reading order. Only pairs that are open or skipped get suggestions. */
  suggestions: Suggestion[];
  /** The best few pairs for every word of either side, for `choicesAt`. Finished pairs have them too. */
  choices: Choice[];
  /** These two were made without the language model, which has yet to read the pair. */
  provisional?: boolean;
  /** For each of `annotation.terms`, the variants that are still on offer. */
  variantOffers: Sided<VariantOffer[]>[];
  /** Up to two pairs on either side, as far as they are from the same document. */
  neighbours: { before: Pair[]; after: Pair[] };
  inDocument?: DocumentPlace | undefined;
  /** Its two sides may not belong together, and it has not been reviewed. */
  doubtful?: true;
  counts: StatusCounts;
  history: HistoryState;
}

/** A note, a category or a doubt, as a list shows it. `found` is where the searched words stand in a text. */
export interface RemarkRow {
  /** A term, the whole pair, or its rejection, whose reason is then the note. */
  about: Wording | 'pair' | 'rejection';
  note?: { text: string; found: Span[] };
  category?: { text: string; found: Span[] };
  unsure: boolean;
}

export interface PairRow extends Pair {
  status: Status;
  terms: number;
  /** Where the terms stand. */
  marked: Sided<Span[]>;
  /** The searched words, and the terms whose remarks were asked for. */
  found: Sided<Span[]>;
  /** Those that were asked for come first. */
  remarks: RemarkRow[];
}

/** How many pairs each choice of a filter would list, with the search and the other filters as they are. */
export interface FilterCounts {
  statuses: StatusCounts;
  noted: number;
  unsure: number;
  /** All that the annotator uses, by name. */
  categories: { name: string; count: number }[];
}

export interface PairList extends Page<PairRow> {
  /** Of the whole project. */
  counts: StatusCounts;
  choices: FilterCounts;
  hasDocuments: boolean;
  /** The pair that the annotator saw last. Its `index` in the list is null if the filters hide it. */
  current: { no: number; index: number | null } | null;
}

export interface ConcordanceRow {
  pair: Pair;
  status: Status;
  /** Where the words stand, on the side that was searched. */
  spans: Span[];
  /** `undecided` in a pair that is not finished, `unmarked` in one that is. */
  decided: 'marked' | 'skipped' | 'rejected' | 'unmarked' | 'undecided';
  /** The term there, if it is marked. */
  term?: Term;
}

export interface HistoryResult {
  /** What was undone or redone; null if there was nothing. */
  label: string | null;
  /** The pair to show: where the action was taken, else the first that changed. Null if only the termbank did. */
  no: number | null;
  history: HistoryState;
}

export interface SuggestedPair extends Sided<string> {
  id: string;
  document?: string | undefined;
  status: Status;
  terms: (Sided<Mark> & Pick<Suggestion, 'score' | 'confident' | 'reason' | 'match'>)[];
}

export const annotationCommands = {
  ...handledBy('annotation/pair', {
    /**
     * Shows a pair, and remembers it as the one to come back to. Fails as `not-found` for an unknown id, or in an
     * empty project. `nextOpenAfter` wraps around, then turns to skipped pairs, and stays put when all are settled.
     */
    'pair.open': takes(
      z.object({
        at: z.union([
          z.literal('resume'),
          z.object({ no: pairNo }),
          z.object({ id: z.string() }),
          z.object({ nextOpenAfter: pairNo }),
        ]),
        /** Works out the suggestions again for the pair in view, which otherwise keeps those it was opened with. */
        afresh: z.boolean().default(false),
        /** Working time on the pair that is being left, not yet reported. */
        spent: z.object({ no: pairNo, seconds: z.number().min(0) }).optional(),
      }),
    ).gives<PairView>(),
    /** One transaction and one undo step, on disk before it answers. */
    'pair.edit': takes(
      z.object({
        no: pairNo,
        revision: z.string(),
        edits: z.array(edit).min(1),
        /** Working time on this pair, not yet reported. */
        seconds: z.number().min(0).default(0),
        /** Goes on to the next open pair, and gives its view instead. */
        advance: z.boolean().default(false),
      }),
    ).gives<PairView>(),
    /** The view of the pair that finishing `after` would lead to; null if there is no other, or it is very long. It changes nothing. */
    'pair.prepare': takes(z.object({ after: pairNo })).gives<PairView | null>(),
    /** Corrects the text. Every annotator's marks move with their words; deleting a marked term whole is refused. */
    'pair.correct': takes(z.object({ no: pairNo, revision: z.string(), texts: sided(z.string()) })).gives<PairView>(),
    'history.state': takes(nothing).gives<HistoryState>(),
    'history.undo': takes(nothing).gives<HistoryResult>(),
    'history.redo': takes(nothing).gives<HistoryResult>(),
    /** What the screen would offer in the open pairs after pair `after`. `last` is the next `after`; null at the end. */
    'suggestions.list': takes(z.object({ after: z.int().min(0), limit: paging.limit })).gives<{
      pairs: SuggestedPair[];
      last: number | null;
    }>(),
  }),
  ...handledBy('annotation/browse', {
    /**
     * `search` finds pairs that hold all its words, on either side or in this annotator's notes and categories; the
     * last word may be unfinished. `noted`, `unsure` and `category` together ask for one term that has them all.
     */
    'pair.list': takes(
      z.object({
        status: z.enum(STATUSES).optional(),
        /** With a note on the pair or on a term. */
        noted: z.boolean().default(false),
        unsure: z.boolean().default(false),
        category: z.string().optional(),
        /** Null asks for the pairs that have none. */
        document: z.string().nullish(),
        search: z.string().default(''),
        ...paging,
      }),
    ).gives<PairList>(),
    /** The other occurrences of some words, inflected ones too; paged by sentence pair, a row for each occurrence. */
    'pair.concordance': takes(z.object({ side, text: z.string(), except: pairNo.optional(), ...paging })).gives<
      Page<ConcordanceRow>
    >(),
    /** In the order of the corpus, and then the pairs that have none. Empty if no pair has a document. */
    'pair.documents': takes(nothing).gives<ListedDocument[]>(),
    /** The categories that this annotator has used, commonest first. */
    'pair.categories': takes(nothing).gives<string[]>(),
  }),
};
