import type { PairingReport } from '../commands/transfer.ts';
import { plural } from '../text/plural.ts';

const REASONS = { alone: 'with no counterpart', untranslated: 'untranslated', wordless: 'without words' } as const;

/** What an import of documents left out and is unsure of, a sentence for each. */
export function describePairing({ documents, doubtful, leftOut }: Partial<PairingReport>): string[] {
  if (!documents || !leftOut) return [];
  const counts = Object.entries(REASONS).map(([why, words]) => ({
    count: leftOut[why as keyof typeof REASONS],
    words,
  }));
  const total = counts.reduce((sum, { count }) => sum + count, 0);
  const reasons = counts
    .filter(({ count }) => count > 0)
    .map(({ count, words }) => `${count.toLocaleString('en')} ${words}`);
  return [
    total > 0
      ? `${plural(total, 'sentence was', 'sentences were')} left out: ${reasons.join(', ')}.`
      : 'No sentence was left out.',
    doubtful ? `${plural(doubtful, 'place is', 'places are')} doubtful.` : 'No place is doubtful.',
  ];
}
