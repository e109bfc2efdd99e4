import { z } from 'zod';
import type { Sided, StatusCounts, Wording } from '../model.ts';
import type { ConcordanceRow, HistoryState } from './annotation.ts';
import { handledBy, handledInBackground, nothing, paging, side, sided, takes, type Page } from './declare.ts';

/** One distinct term pair, as the glossaries and one annotator's work add up. */
export interface TermbankEntry extends Wording {
  /** Commonest first; `count` is how many marks have it, 0 if it is only listed. */
  variants: Sided<{ text: string; count: number }[]>;
  rejectedVariants: Sided<string[]>;
  deprecated: Sided<string[]>;
  marks: number;
  skips: number;
  /** `added` was typed in the termbank; `suggestion` is known only because it was rejected. */
  origin: 'glossary' | 'added' | 'marked' | 'mined' | 'suggestion';
  /** How often its two terms were aligned, if it is in the mined glossary. */
  aligned?: number;
  glossary?: string;
  state: 'active' | 'rejected';
  definition?: string;
  note?: string;
}

export interface SideFigures {
  terms: number;
  termsWithVariants: number;
  /** Mean over the terms that have variants; null if none has. */
  variantsPerTerm: number | null;
}

/** The figures of table 3 in Haque et al. (2019), and a few more. */
export interface TermFigures extends Sided<SideFigures> {
  sentences: number;
  sentencesWithTerms: number;
  termPairs: number;
  distinctPairs: number;
  /** Pairs that lie inside a longer one. */
  nestedPairs: number;
  /** Accepted from a suggestion or a check-up finding. */
  suggestedPairs: number;
  withoutCounterpart: number;
}

export interface Acceptance {
  offered: number;
  accepted: number;
}

export interface Progress {
  counts: StatusCounts;
  /** Over the finished sentence pairs. */
  figures: TermFigures;
  /** Over the finished pairs that were worked on in the app; imported work has no time. */
  time: { pairs: number; totalSeconds: number; medianSeconds: number | null; secondsPerTerm: number | null };
  /** The pairs with an answered suggestion, in the order they were worked, in up to ten equal sets. */
  sets: { first: number; last: number; pairs: Acceptance; variants: Acceptance }[];
}

const wording = sided(z.string().trim().min(1));
/** Names an existing entry. One side is empty in an entry for the rejected variants of a term with no counterpart. */
const knownWording = sided(z.string().trim());
const content = z.object({
  variants: sided(z.array(z.string())),
  definition: z.string().optional(),
  note: z.string().optional(),
});
const state = z.enum(['active', 'rejected']);

export const termbankCommands = {
  ...handledBy('termbank', {
    /** `search` is looked for inside the terms and variants of both sides. */
    'termbank.list': takes(
      z.object({
        search: z.string().default(''),
        show: z.enum(['all', 'marked', 'glossary', 'mined', 'rejected']).default('all'),
        sort: z.enum(['source', 'target', 'marks', 'score']).default('marks'),
        ...paging,
      }),
    ).gives<Page<TermbankEntry>>(),
    /**
     * Adds an entry, or with `replaces` edits one; one undo step. Variants that are left out of an edited entry become
     * rejected. The words of a pair that is marked somewhere come from the sentences, and cannot be changed here.
     */
    'termbank.save': takes(
      content.extend({
        wording,
        replaces: knownWording.optional(),
        /** The replaced entry as the form showed it. It fails as `conflict` if the entry is no longer so. */
        seen: content.optional(),
      }),
    ).gives<HistoryState>(),
    /** Rejects or restores a pair, or with `variant` only that variant of it; one undo step. */
    'termbank.setState': takes(
      z.object({ wording: knownWording, state, variant: z.object({ side, text: z.string() }).optional() }),
    ).gives<HistoryState>(),
    /** Where this annotator marked the pair. */
    'termbank.occurrences': takes(z.object({ wording: knownWording, ...paging })).gives<Page<ConcordanceRow>>(),
  }),
  ...handledInBackground('annotation/progress', 'reports', {
    'progress.report': takes(nothing).gives<Progress>(),
  }),
};
