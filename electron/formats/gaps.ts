import type { CorpusRecord, Reading } from './format.ts';

/** What stands for a unit that is left out. */
export function gapAt(at: string, { keepsGaps }: Pick<Reading, 'keepsGaps'>): CorpusRecord[] {
  return keepsGaps ? [{ at, source: '', target: '' }] : [];
}
