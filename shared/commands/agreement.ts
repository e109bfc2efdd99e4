import { z } from 'zod';
import type { Pair, Side, Term, Tokenizer } from '../model.ts';
import { handledInBackground, pairNo, path, personName, takes } from './declare.ts';

/** Which tokens a word-level figure counts. */
export type Scope = Side | 'both';
/** One for each of two annotators, in their order. */
export type Two<T> = [first: T, second: T];

export interface Figure {
  /** Null when it is undefined; `reason` then says why. */
  value: number | null;
  reason?: string;
  unit: 'token' | 'term pair' | 'variant';
  count: number;
  /** The 95% bootstrap interval, for the figures that have one. */
  interval?: [low: number, high: number];
  /** Why a defined figure lacks its interval. */
  intervalReason?: string;
}

/** A figure corrected for chance. */
export interface ChanceFigure extends Figure {
  observed: number | null;
  expected: number | null;
}

export interface WordAgreement extends ChanceFigure {
  /** Tokens, by who put them in a term. */
  table: { both: number; onlyFirst: number; onlySecond: number; neither: number };
}

/** Sentences that do not count, each under the first of these that applies. */
export interface LeftOut {
  rejected: number;
  skipped: number;
  onlyFirst: number;
  onlySecond: number;
  neither: number;
}

/** A run of the sentences that both finished. `first` and `last` are pair numbers. */
export interface Stretch {
  first: number;
  last: number;
  sentences: number;
  kappa: number | null;
  f1: number | null;
}

/** A source term, and how the places where either marked it turned out. */
export interface DisputedTerm {
  key: string;
  source: string;
  /** Its commonest partners where it is disputed. */
  targets: string[];
  agreed: number;
  /** The sum of the three below. */
  disputed: number;
  onlyFirst: number;
  onlySecond: number;
  /** The other marked source words there too, with other edges or another partner. */
  differently: number;
  /** The numbers of the sentence pairs where it is disputed. */
  pairs: number[];
}

/** One coefficient's result. Screens and reports show whichever of these a report has. */
export interface AgreementMeasure {
  /** Its name in JSON and CSV. */
  key: string;
  name: string;
  /** Over both sides. */
  figure: Figure;
  /** For a coefficient that is also worked out for each side. */
  scopes?: Record<Scope, Figure>;
}

export interface PairMeasure extends AgreementMeasure {
  /** Its name in the data card, if that differs. */
  cardName?: string | undefined;
  /** What the figure was worked out from. */
  basis: string;
  meaning: string;
}

export interface GroupMeasure extends AgreementMeasure {
  scopes: Record<Scope, ChanceFigure>;
  /** It counts the sentences that these finished: "all", or "at least two". */
  finishedBy: string;
  sentences: number;
}

export interface PairAgreement {
  annotators: Two<string>;
  /** How many sentences both annotators finished. */
  sentences: number;
  leftOut: LeftOut;
  measures: PairMeasure[];
  /** Two of the measures, which also have tables and charts of their own. */
  kappa: Record<Scope, WordAgreement>;
  f1: Figure;
  terms: { marked: Two<number>; exact: number; overlapping: number; noCounterpart: Two<number> };
  along: Stretch[];
  /** The worst few dozen, worst first. */
  disputed: DisputedTerm[];
}

export interface GroupAgreement {
  /** Those who finished at least one sentence. */
  annotators: string[];
  /** The coefficients that apply to this number of annotators. */
  measures: GroupMeasure[];
}

export interface AgreementReport {
  /** How many sentences the corpus has. */
  sentences: number;
  annotators: { name: string; finished: number }[];
  /** Every two annotators. */
  pairs: PairAgreement[];
  /** Null unless at least two have finished something. */
  group: GroupAgreement | null;
  settings: { tokenizer: Tokenizer; seed: number; resamples: number; version: string };
  /** The settings in one line, to quote with the figures. */
  signature: string;
}

/** A sentence pair, with what each of two annotators marked where they dispute a term. */
export interface Versions {
  pair: Pair;
  terms: Two<Term[]>;
}

const seed = z.int().min(0).max(0xff_ff_ff_ff).default(1);

export const agreementCommands = handledInBackground('agreement', 'reports', {
  /** With fewer than two annotators, it has no pairs. */
  'agreement.report': takes(z.object({ seed })).gives<AgreementReport>(),
  /** `term` is a disputed term's key. */
  'agreement.versions': takes(
    z.object({ annotators: z.tuple([personName, personName]), term: z.string(), pairs: z.array(pairNo).max(1000) }),
  ).gives<Versions[]>(),
  /** Without `out`, the report comes back as text. */
  'agreement.export': takes(z.object({ format: z.enum(['html', 'json', 'csv']), out: path.optional(), seed })).gives<{
    files: string[];
    text?: string;
  }>(),
});
