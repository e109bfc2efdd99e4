// The words for agreement figures, so that the screen, the exported report and the command line say the same.
import type {
  AgreementReport,
  DisputedTerm,
  Figure,
  GroupAgreement,
  PairAgreement,
  Scope,
  Stretch,
  Two,
} from '../commands/agreement.ts';
import { plural } from '../text/plural.ts';

export const SCOPES: readonly Scope[] = ['source', 'target', 'both'];
export const SCOPE_NAMES: Record<Scope, string> = { source: 'Source', target: 'Target', both: 'Both sides' };

export interface Headline {
  name: string;
  figure: Figure;
  /** What the figure was worked out from. */
  basis: string;
  meaning: string;
}

export interface GroupMeasure {
  name: string;
  figures: GroupAgreement['alpha'];
  /** The sentences that it counts, and those that it leaves out. */
  coverage: string;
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

function partOf(part: number, figure: Figure): string {
  return figure.count === 0 ? countOf(figure) : `${whole(part)} of ${countOf(figure)}`;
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
      basis: partOf(2 * terms.exact, f1),
      meaning: 'The share of each one’s term pairs that the other marked too, with the same edges on both sides.',
    },
    {
      name: 'F1, overlapping pairs',
      figure: overlapF1,
      basis: partOf(2 * terms.overlapping, overlapF1),
      meaning: 'The same, but edges may differ. If it is well above exact F1, agree on where terms begin and end.',
    },
    {
      name: 'Overlap of variants',
      figure: variantOverlap,
      basis: partOf(variants.shared, variantOverlap),
      meaning: 'In the pairs that both marked alike, the share of all variants that both of them gave.',
    },
  ];
}

/** "12 finished only by A", and so on, for each reason that applies. */
export function leftOutReasons({ annotators: [first, second], leftOut }: PairAgreement): string[] {
  return counted([
    [leftOut.onlyFirst, `finished only by ${first}`],
    [leftOut.onlySecond, `finished only by ${second}`],
    [leftOut.neither, 'finished by neither'],
    [leftOut.skipped, 'skipped by one or both'],
    [leftOut.rejected, 'rejected by one or both'],
  ]);
}

function counted(kinds: [count: number, what: string][]): string[] {
  return kinds.filter(([count]) => count > 0).map(([count, what]) => `${whole(count)} ${what}`);
}

/** What the figures of two annotators count, and what they leave out. */
export function coverageOf(pair: PairAgreement, corpus: number): string {
  const counted = `Counted over the ${plural(pair.sentences, 'sentence')} that both finished.`;
  if (pair.sentences === corpus) return `${counted} None is left out.`;
  return `${counted} ${whole(corpus - pair.sentences)} left out: ${leftOutReasons(pair).join(', ')}.`;
}

export function termCountsOf({ annotators, terms: { marked, exact, noCounterpart } }: PairAgreement): string {
  const counts = `Term pairs: ${whole(marked[0])} by ${annotators[0]}, ${whole(marked[1])} by ${annotators[1]}, ${whole(exact)} marked alike.`;
  const alone = noCounterpart[0] + noCounterpart[1];
  return alone === 0
    ? counts
    : `${counts} Left out of F1 but counted in kappa: ${plural(alone, 'term')} with no counterpart.`;
}

export function groupMeasures({ fleiss, alpha }: GroupAgreement, corpus: number): GroupMeasure[] {
  const measure = (name: string, figures: GroupMeasure['figures'], who: string): GroupMeasure => ({
    name,
    figures,
    coverage: `Over the ${plural(figures.sentences, 'sentence')} that ${who} finished; ${whole(corpus - figures.sentences)} left out.`,
  });
  return [
    ...(fleiss ? [measure('Fleiss’ kappa', fleiss, 'all')] : []),
    measure('Krippendorff’s alpha', alpha, 'at least two'),
  ];
}

/** How to read the plot along the corpus, which must have a point. */
export function stretchNote(stretches: readonly Stretch[]): string {
  const note = `Each point covers about ${plural(stretches[0]!.sentences, 'sentence')}. A dip shows where the two drew apart.`;
  const hasGaps = stretches.some(({ kappa, f1 }) => kappa === null || f1 === null);
  return hasGaps
    ? `${note} F1 is undefined where neither marked a pair, and kappa where no word, or every word, is in a term.`
    : note;
}

export function disputeNote(term: DisputedTerm, [first, second]: Two<string>): string {
  const ways = counted([
    [term.onlyFirst, `marked only by ${first}`],
    [term.onlySecond, `marked only by ${second}`],
    [term.differently, 'with other edges or another partner'],
  ]);
  return `Disputed in ${whole(term.disputed)} of ${plural(term.disputed + term.agreed, 'place')}: ${ways.join(', ')}.`;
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
