import type { Figure, GroupMeasure, PairMeasure, Scope, Two } from '../../../../../shared/commands/agreement.ts';
import type { Counts } from '../../../../nlp/statistics/bootstrap.ts';
import type { SentenceMarks } from '../sentenceMarks.ts';

/** A coefficient for two annotators. It works from counts that add up over sentences, so the bootstrap can draw them. */
export interface PairCoefficient<F extends Figure = Figure> extends Pick<
  PairMeasure,
  'key' | 'name' | 'cardName' | 'meaning'
> {
  /** The coefficient is reported for source and target separately, as well as for both together. */
  bySide?: true;
  /** How many numbers `count` gives. */
  width: number;
  count(marks: Two<SentenceMarks>): Counts;
  figure(totals: Counts, scope: Scope): F;
  /** What the figure was worked out from, in words. */
  basis(totals: Counts, figure: Figure): string;
}

/** A coefficient for all annotators together. */
export interface GroupCoefficient extends Pick<GroupMeasure, 'key' | 'name' | 'finishedBy'> {
  fewestAnnotators: number;
  start(): GroupTally;
}

export interface GroupTally {
  /** A sentence as marked by each who finished it: at least two. */
  add(marks: readonly SentenceMarks[]): void;
  /** `annotators` counts those who finished anything. */
  result(annotators: number): Pick<GroupMeasure, 'sentences' | 'scopes'>;
}
