// The words for agreement figures, so that the screen, the exported report and the command line say the same.
import type { AgreementReport, Figure, PairAgreement, Scope } from '../commands/agreement.ts';
import { plural } from './plural.ts';

export const SCOPES: readonly Scope[] = ['source', 'target', 'both'];
export const SCOPE_NAMES: Record<Scope, string> = { source: 'Source', target: 'Target', both: 'Both sides' };

export const GROUP_MEANINGS = {
  fleiss: 'Word-level agreement beyond chance among all annotators, in the sentences that all of them finished.',
  alpha: 'Word-level agreement beyond chance, in every sentence that at least two annotators finished.',
};

export interface Headline {
  name: string;
  figure: Figure;
  /** What the figure was worked out from. */
  basis: string;
  meaning: string;
}

export function decimal(value: number | null): string {
  return value === null ? 'undefined' : value.toFixed(3).replace(/^-(?=[0.]+$)/, '');
}

export function whole(count: number): string {
  return count.toLocaleString('en');
}

export function countOf({ count, unit }: Figure): string {
  return plural(count, unit);
}

/** The interval; or why the figure, or its interval, is undefined. */
export function certaintyOf({ interval, reason, intervalReason }: Figure): string {
  if (interval) return `95% interval ${decimal(interval[0])} to ${decimal(interval[1])}`;
  return reason ?? intervalReason ?? '';
}

export function headlines({ kappa, f1, overlapF1, variantOverlap, terms, variants }: PairAgreement): Headline[] {
  return [
    {
      name: 'Cohen’s kappa',
      figure: kappa.both,
      basis: `${countOf(kappa.both)}, both sides`,
      meaning: 'Are the same words in terms? 1 is full agreement, 0 is chance. It ignores links, so it can look high.',
    },
    {
      name: 'F1, exact pairs',
      figure: f1,
      basis: `${whole(2 * terms.exact)} of ${countOf(f1)}`,
      meaning: 'The share of each one’s term pairs that the other marked too, with the same edges on both sides.',
    },
    {
      name: 'F1, overlapping pairs',
      figure: overlapF1,
      basis: `${whole(2 * terms.overlapping)} of ${countOf(overlapF1)}`,
      meaning: 'The same, but edges may differ. If it is well above exact F1, agree on where terms begin and end.',
    },
    {
      name: 'Overlap of variants',
      figure: variantOverlap,
      basis: `${whole(variants.shared)} of ${countOf(variantOverlap)}`,
      meaning: 'In the pairs that both marked alike, the share of all variants that both of them gave.',
    },
  ];
}

/** "12 finished only by A", and so on, for each reason that applies. */
export function leftOutReasons({ annotators: [first, second], leftOut }: PairAgreement): string[] {
  const reasons: [number, string][] = [
    [leftOut.onlyFirst, `finished only by ${first}`],
    [leftOut.onlySecond, `finished only by ${second}`],
    [leftOut.neither, 'finished by neither'],
    [leftOut.skipped, 'skipped by one or both'],
    [leftOut.rejected, 'rejected by one or both'],
  ];
  return reasons.filter(([count]) => count > 0).map(([count, why]) => `${whole(count)} ${why}`);
}

/** What the figures of two annotators count, and what they leave out. */
export function coverageOf(pair: PairAgreement, corpus: number): string {
  const counted = `Counted over the ${plural(pair.sentences, 'sentence')} that both finished.`;
  if (pair.sentences === corpus) return `${counted} None is left out.`;
  return `${counted} ${whole(corpus - pair.sentences)} left out: ${leftOutReasons(pair).join(', ')}.`;
}

export function termCountsOf({ annotators, terms: { marked, exact, noCounterpart } }: PairAgreement): string {
  const counts = `${annotators[0]} marked ${plural(marked[0], 'term pair')} and ${annotators[1]} ${whole(marked[1])}; they marked ${whole(exact)} alike.`;
  const alone = noCounterpart[0] + noCounterpart[1];
  return alone === 0
    ? counts
    : `${counts} Left out of F1 but counted in kappa: ${plural(alone, 'term')} with no counterpart.`;
}

/** Names those who finished nothing; empty if there are none. */
export function idleNote({ annotators }: AgreementReport): string {
  const idle = annotators.filter(({ finished }) => finished === 0).map(({ name }) => name);
  if (idle.length === 0) return '';
  const [has, is] = idle.length === 1 ? ['has', 'is'] : ['have', 'are'];
  return `${new Intl.ListFormat('en-GB').format(idle)} ${has} finished no sentence, and ${is} left out of the figures for all annotators.`;
}

export function pairOf({ pairs }: AgreementReport, one: string, other: string): PairAgreement | undefined {
  return one === other
    ? undefined
    : pairs.find(({ annotators }) => annotators.includes(one) && annotators.includes(other));
}
