import { z } from 'zod';
import { DIFFERENCE_KINDS, QUORUMS, type DifferenceKind, type GoldRule, type Question } from '../gold.ts';
import type { Pair, Term } from '../model.ts';
import type { HistoryState } from './annotation.ts';
import { handledBy, handledInBackground, pairNo, path, place, side, takes } from './declare.ts';

const rule = z.object({ quorum: z.enum(QUORUMS), singles: z.boolean() });

/** A part of the rule that is left out is taken from the project's own rule. */
export const goldExport = rule.partial().extend({
  withTermsOnly: z.boolean().default(false),
  /** Where the data card goes when the gold set goes to standard output. */
  card: path.optional(),
});

const action = z.discriminatedUnion('type', [
  /** The gold set gets these places instead of the disputed ones: a version's, edited ones, or none. */
  z.object({ type: z.literal('take'), key: z.string(), places: z.array(place) }),
  z.object({ type: z.literal('sentence'), keep: z.boolean() }),
  z.object({ type: z.literal('withdraw'), key: z.string() }),
  /** Adds a variant to the gold term at `place`, or strikes one. */
  z.object({ type: z.literal('variant'), place, side, variant: z.string().trim().min(1), keep: z.boolean() }),
]);
export type GoldAction = z.output<typeof action>;

/** With a `revision`, it fails as `conflict` if the sentence pair is no longer as it was seen. */
const order = z.object({ no: pairNo, revision: z.string().optional(), action });
export type GoldOrder = z.output<typeof order>;

const filter = z.object({
  show: z.enum(['open', 'flagged', 'ruled', 'variants']),
  kind: z.enum(DIFFERENCE_KINDS).optional(),
});
export type GoldFilter = z.output<typeof filter>;

export interface GoldSummary {
  rule: GoldRule;
  /** Those who have finished or rejected a sentence pair. */
  annotators: string[];
  sentences: number;
  terms: number;
  counts: Record<GoldFilter['show'], number>;
  /** How many questions there are of each kind, among those that the filter's `show` selects. */
  kinds: Record<DifferenceKind, number>;
}

export interface QuestionView {
  pair: Pair;
  revision: string;
  question: Question;
  /** What its ruling took, in force or flagged; null if there is none, or its words are gone. */
  taken: Term[] | null;
  /** Whether a ruling kept the sentence pair; null if there is none. */
  kept: boolean | null;
  finishedBy: string[];
  rejections: { annotator: string; reason?: string | undefined }[];
  /** The gold terms of the sentence pair; null if it is not in the gold set. */
  gold: Term[] | null;
  /** The rulings on variants in the sentence pair. */
  variants: Omit<Extract<GoldAction, { type: 'variant' }>, 'type'>[];
}

export const goldCommands = {
  ...handledInBackground('gold/read', 'gold', {
    /** The first question `from` a point, `after` it or `before` it, wrapping around. `position` counts from 1. */
    'gold.open': takes(
      z.object({
        filter,
        go: z.enum(['from', 'after', 'before']).default('from'),
        at: z.object({ no: pairNo, key: z.string() }).default({ no: 1, key: '' }),
      }),
    ).gives<{ summary: GoldSummary; position: number; total: number; view: QuestionView | null }>(),
    /** The orders that would do the same in the other places where the same difference is open. */
    'gold.same': takes(order).gives<GoldOrder[]>(),
  }),
  ...handledBy('gold/rule', {
    /** One transaction and one undo step. No annotator's work is touched. */
    'gold.rule': takes(z.object({ orders: z.array(order).min(1) })).gives<HistoryState>(),
    'gold.setRule': takes(rule).gives<null>(),
  }),
};
