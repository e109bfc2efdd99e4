import { z } from 'zod';
import type { Pair, Sided, Term } from '../model.ts';
import type { HistoryState } from './annotation.ts';
import { handledBy, handledInBackground, nothing, paging, sided, takes, type Page } from './declare.ts';

/** In the order that the screen lists them. */
export const FINDING_KINDS = [
  /** A known pair stands unmarked in a finished sentence. Applying marks it, with its usual variants. */
  'missing-pair',
  /** A term lacks variants that the same pair has elsewhere. Applying adds them. */
  'missing-variant',
  /** The same words are marked with other edges, or another partner, elsewhere. Applying moves this mark to match. */
  'conflicting-edges',
  /** A mark of a pair that has been rejected since. Applying removes it. */
  'rejected-pair',
  /** Like `missing-pair`, but matched by stem only. */
  'possible-pair',
] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

export interface Finding {
  /** Unique within its group. */
  key: string;
  kind: FindingKind;
  pair: Pair;
  /** The term to add or to move to; or the marked term, which for `missing-variant` lists only the missing ones. */
  term: Term;
  /** For `conflicting-edges`: the term as it is marked now. */
  current?: Term;
}

/** The findings of one kind about one term pair. */
export interface FindingGroup extends Sided<string> {
  key: string;
  kind: FindingKind;
  count: number;
  /** For `missing-variant`: each variant, and how many of the findings lack it. */
  variants?: Sided<{ text: string; count: number }[]>;
}

export type FindingCounts = Record<FindingKind, number>;

export const checkupCommands = {
  ...handledInBackground('annotation/checkup', 'checkup', {
    /** Cheap after an edit: only what the edit touched is checked again. */
    'checkup.count': takes(nothing).gives<FindingCounts>(),
    /** By kind, then largest first. */
    'checkup.groups': takes(z.object({ kind: z.enum(FINDING_KINDS).optional(), ...paging })).gives<
      Page<FindingGroup>
    >(),
    /** Of one group, or all; in corpus order. Without `limit`, every one. */
    'checkup.findings': takes(
      z.object({ group: z.string().optional(), offset: paging.offset, limit: z.int().min(0).optional() }),
    ).gives<Page<Finding>>(),
  }),
  ...handledBy('annotation/resolve', {
    /** One undo step. */
    'checkup.resolve': takes(
      z.object({
        group: z.string(),
        action: z.enum(['apply', 'dismiss']),
        /** Keys of the findings to settle; the whole group if left out. */
        only: z.array(z.string()).optional(),
        /** For `missing-variant`: add only these, and dismiss the others. */
        variants: sided(z.array(z.string())).optional(),
      }),
    ).gives<{ resolved: number; history: HistoryState }>(),
  }),
};
