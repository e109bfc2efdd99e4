import type { CorpusRecord, Reading } from './format.ts';

/** An empty record in place of a unit that is left out, if the caller asked for those. */
export function gapAt(at: string, { keepsGaps }: Pick<Reading, 'keepsGaps'>): CorpusRecord[] {
  return keepsGaps ? [{ at, source: '', target: '' }] : [];
}
