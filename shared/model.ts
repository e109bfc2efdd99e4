export const SIDES = ['source', 'target'] as const;
export type Side = (typeof SIDES)[number];
export type Sided<T> = Record<Side, T>;

export function bySide<T>(make: (side: Side) => T): Sided<T> {
  return { source: make('source'), target: make('target') };
}

export function otherSide(side: Side): Side {
  return side === 'source' ? 'target' : 'source';
}

/** Unicode code points from 0, end excluded. */
export type Span = [start: number, end: number];

/** One side of a term. Its spans are sorted and apart; `text` is their words, joined by a space. */
export interface Mark {
  spans: Span[];
  text: string;
  variants: string[];
}

/** Where a term stands. No two terms of an annotation share a place, so it also names the term. */
export type Place = Sided<Span[] | null>;

/** A side is null when the term has no counterpart there. */
export interface Term extends Sided<Mark | null> {
  note?: string;
  category?: string;
  unsure?: boolean;
  /** It was accepted from a suggestion or a check-up finding, not marked by hand. */
  suggested?: boolean;
}

export const STATUSES = ['open', 'done', 'skipped', 'rejected'] as const;
export type Status = (typeof STATUSES)[number];

export const VERDICTS = ['accept', 'skip', 'reject'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** What was decided at one place, so that it is not offered there again. */
export type Decision = {
  place: Place;
  verdict: Verdict;
  /** It answers a suggestion, and so counts in the acceptance curves. Corrections and dismissals do not. */
  offered: boolean;
} & ({ about: 'pair' | 'edges' | 'rejection' } | { about: 'variants'; side: Side; variants: string[] });

/** One annotator's work on one sentence pair. */
export interface Annotation {
  status: Status;
  terms: Term[];
  decisions: Decision[];
  note?: string;
  /** Why the pair was rejected as faulty. */
  reason?: string;
  /** All its marks were carried over from other pairs: the annotator has not begun this one. */
  carried?: true;
}

export function isBlank({ status, terms, decisions, note }: Annotation): boolean {
  return status === 'open' && terms.length + decisions.length === 0 && !note;
}

export function emptyAnnotation(): Annotation {
  return { status: 'open', terms: [], decisions: [] };
}

export interface Pair extends Sided<string> {
  /** Position in the corpus, from 1, without gaps. */
  no: number;
  id: string;
  /** The name of the document that it is from. */
  document?: string;
  /** The texts as imported, where a typo has been corrected since. */
  original?: Sided<string>;
}

export const TOKENIZERS = ['unicode', 'whitespace'] as const;
export type Tokenizer = (typeof TOKENIZERS)[number];

export interface ProjectSettings {
  /** BCP 47 tags. */
  languages: Sided<string>;
  tokenizer: Tokenizer;
}

/** A term pair as words, wherever it stands. */
export type Wording = Sided<string>;

/** What a glossary, or an annotator's own entry, says of a wording. */
export interface Listing {
  /** The glossary's name; absent for an entry typed in the termbank. */
  glossary?: string;
  variants: Sided<string[]>;
  /** Forms to avoid. They are shown, and never suggested as variants. */
  deprecated?: Sided<string[]>;
  definition?: string;
  note?: string;
  /** How often it was marked in the project that exported the glossary. */
  marks?: number;
}

/** What mining the corpus says of a term pair. It is kept apart from `Listing`, since many mined pairs are wrong. */
export interface Mined {
  /** The log-likelihood of the two terms, and how often they were aligned. */
  score: number;
  count: number;
  /** The next best translations. */
  others: Sided<string[]>;
}

export interface VariantOffer {
  text: string;
  /** Kept at least half the time, so it is ticked in advance. */
  ticked: boolean;
  reason: string;
}

export interface Suggestion extends Sided<Mark> {
  /** The chance that it is wanted, from 0 to 1. */
  score: number;
  /** It is likely, so finishing the pair accepts it. */
  confident: boolean;
  /** Why it is offered, in words for the annotator. */
  reason: string;
  /** `stem` flags an inexact match: another form of a known pair. A `new` pair is not in the termbank. */
  match: 'exact' | 'stem' | 'new';
  variantOffers: Sided<VariantOffer[]>;
  /** The glossary's forms to avoid. */
  deprecated?: Sided<string[]>;
  definition?: string;
  note?: string;
}

export type StatusCounts = Record<Status, number> & { total: number };

/** A sentence pair with what each annotator did in it, in the order of the annotators. */
export interface SentenceWork {
  pair: Pair;
  annotations: Annotation[];
}
