import type { Place, Side, Sided, Term } from './model.ts';

export const QUORUMS = ['unanimous', 'majority', 'union'] as const;

/** What the gold set holds where nobody has ruled. */
export interface GoldRule {
  /** How many of those who finished a sentence must have marked a pair: all, over half, or one. */
  quorum: (typeof QUORUMS)[number];
  /** Takes in the sentences that only one annotator finished. */
  singles: boolean;
}

/** That of Haque et al. (2019, section 4.3). */
export const DEFAULT_RULE: GoldRule = { quorum: 'unanimous', singles: false };

export const QUORUM_WORDS: Record<GoldRule['quorum'], string> = {
  unanimous: 'the pairs that all of them marked alike',
  majority: 'the pairs that more than half of them marked alike',
  union: 'the pairs that any of them marked',
};

/**
 * A ruling stores the annotations that it was made on, so that a later change to them can be flagged. It also stores
 * the `texts` that its offsets refer to, so that they can be moved when a typo is corrected.
 */
export type Ruling =
  | { about: 'sentence'; finishedBy: string[]; rejectedBy: string[]; keep: boolean }
  | { about: 'terms'; texts: Sided<string>; scope: Place[]; versions: Place[][]; take: Place[] }
  | { about: 'variant'; texts: Sided<string>; place: Place; side: Side; variant: string; keep: boolean };

export const DIFFERENCE_KINDS = ['unshared', 'edges', 'partner', 'rejected'] as const;
export type DifferenceKind = (typeof DIFFERENCE_KINDS)[number];

/** What some annotators made of the disputed words; no terms if they marked nothing there. */
export interface Version {
  annotators: string[];
  terms: Term[];
}

/** One thing to rule on. The adjudication screen shows one at a time. */
export interface Question {
  /** Names it within its sentence pair, and sorts in reading order. */
  key: string;
  about: Ruling['about'];
  /** `vanished` is a ruling whose difference is gone; `variants` is a gold term's list of them, and no dispute. */
  kind: DifferenceKind | 'vanished' | 'variants';
  state: 'open' | 'flagged' | 'ruled' | 'undisputed';
  /** The places that a ruling on it decides. */
  scope: Place[];
  versions: Version[];
  /** Its rulings, by their index among the sentence pair's. */
  rulings: number[];
}

export const KIND_TITLES: Record<Question['kind'], string> = {
  unshared: 'Not marked by all',
  edges: 'Other edges',
  partner: 'Other partner',
  rejected: 'Sentence rejected',
  vanished: 'No longer a difference',
  variants: 'Variants',
};
