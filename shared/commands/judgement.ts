import { z } from 'zod';
import { JUDGED_CLASSES, type JudgedClass, type MatchSettings, type TermClass } from '../evaluation.ts';
import type { HistoryState } from './annotation.ts';
import { handledBy, handledInBackground, nothing, pairNo, path, place, side, sided, takes } from './declare.ts';

/** One term in one output, of whichever systems. `texts` and `place` are turned so that `target` is the reference. */
const subject = z.object({ no: pairNo, into: side, output: z.string(), texts: sided(z.string()), place });
type Subject = z.output<typeof subject>;

/** All that a judge is shown: no system, no automatic verdict, and nobody else's judgement. */
export interface JudgingView {
  key: string;
  /** In the shuffled order, from 1. */
  position: number;
  subject: Subject;
  variants: readonly string[];
  /** Which of the sentence's terms it is, from 1. */
  term: [number: number, of: number];
  judged: JudgedClass | null;
}

/** `count` is what it was worked out over. A null value has its reason. */
export interface CountedFigure {
  value: number | null;
  count: number;
  reason?: string;
}

export interface Kappas {
  observed: CountedFigure;
  /** With every class taken to be as likely as any other, as by Haque et al. (2019). */
  fixed: CountedFigure;
  cohen: CountedFigure;
}

export type Retrieval = Record<'precision' | 'recall' | 'f1', CountedFigure>;
type ClassCounts = Record<JudgedClass, number>;

/** The automatic verdicts, with one judge's taken as the truth. */
export interface Validation {
  judge: string;
  items: number;
  binary: Record<'bothCorrect' | 'onlyJudgeCorrect' | 'onlyAutomaticCorrect' | 'bothWrong', number>;
  /** By the judge's class, then by the automatic one. */
  confusion: Record<JudgedClass, Record<TermClass, number>>;
  /** Those of `CT` are also the binary table's. */
  classes: Record<JudgedClass, Retrieval>;
  /** Over the five automatic error classes, and over those and `CT`. They count the classes that have the figure. */
  macro: Record<'errors' | 'all', Retrieval>;
}

export interface JudgementReport {
  /** An item is a term in an output, and counts once however many systems gave that output. */
  items: number;
  /** `leftOut` are judgements of terms that the gold set no longer has. */
  judges: { name: string; judged: number; leftOut: number }[];
  systems: { system: string; judge: string; terms: number; judged: number; classes: ClassCounts }[];
  agreement: { judges: [string, string]; items: number; binary: Kappas; sevenClass: Kappas }[];
  automatic: Validation[];
  settings: MatchSettings;
  resources: string[];
  signature: string;
}

const judged = z.enum(JUDGED_CLASSES).nullable();

export const judgementCommands = {
  ...handledInBackground('evaluation/judgement/open', 'gold', {
    /**
     * `unjudged` is the first such item after `at`, wrapping around. `changed` is the one that an undo or redo has just
     * changed, else `at`. Without `at`, `before` gives the last item and the others the first that is unjudged.
     */
    'judgement.open': takes(
      z.object({
        go: z.enum(['unjudged', 'changed', 'before', 'after']).default('unjudged'),
        at: z.string().optional(),
      }),
    ).gives<{ hasOutputs: boolean; total: number; judged: number; view: JudgingView | null }>(),
  }),
  ...handledBy('evaluation/judgement/set', {
    /** One undo step. A null class withdraws the judgement. It fails as `conflict` if the class is no longer `seen`. */
    'judgement.set': takes(z.object({ subject, class: judged, seen: judged.optional() })).gives<HistoryState>(),
  }),
  ...handledInBackground('evaluation/judgement/report', 'reports', {
    'judgement.report': takes(nothing).gives<JudgementReport>(),
    'judgement.export': takes(z.object({ format: z.enum(['html', 'json', 'csv']), out: path })).gives<{
      files: string[];
    }>(),
  }),
};
