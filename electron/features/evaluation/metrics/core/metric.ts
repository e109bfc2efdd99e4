import type { Settings } from '../../../../../shared/signature.ts';
import type { Counts } from '../../../../nlp/statistics/bootstrap.ts';

/** A metric that is ready for one language. Scores are in per cent. */
export interface Metric {
  settings: Settings;
  /** What the user should know before quoting the score. */
  caveat?: string | undefined;
  /** What a segment adds to the totals. `index` is its place in the corpus, from 0. */
  count(output: string, reference: string, index: number): Counts;
  /** Of a corpus, from the sum of its segments' counts. */
  score(totals: Counts): number;
  /** Where a single segment is scored otherwise than a corpus of one. */
  scoreSegment?(counts: Counts): number;
}
