// The words for agreement figures, so that the screen, the exported report and the command line say the same.
import type {
  AgreementMeasure,
  AgreementReport,
  DisputedTerm,
  Figure,
  GroupMeasure,
  PairAgreement,
  Scope,
  Stretch,
  Two,
} from '../commands/agreement.ts';
import { plural } from '../text/plural.ts';

export const SCOPES: readonly Scope[] = ['source', 'target', 'both'];
export const SCOPE_NAMES: Record<Scope, string> = { source: 'Source', target: 'Target', both: 'Both sides' };

export function decimal(value: number | null): string {
  return value === null ? 'undefined' : value.toFixed(3).replace(/^-(?=[0.]+$)/, '');
}

export function whole(count: number): string {
  return count.toLocaleString('en');
}

export function countOf({ count, unit }: Figure): string {
  return plural(count, unit);
}

export function partOfCount(part: number, figure: Figure): string {
  return figure.count === 0 ? countOf(figure) : `${whole(part)} of ${countOf(figure)}`;
}

/** The interval; or why the figure, or its interval, is undefined. */
export function certaintyOf({ interval, reason, intervalReason }: Figure): string {
  if (interval) return `95% interval ${decimal(interval[0])} to ${decimal(interval[1])}`;
  return reason ?? intervalReason ?? '';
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

/** The sentences that a figure for all annotators counts, and those that it leaves out. */
export function groupCoverageOf({ sentences, finishedBy }: GroupMeasure, corpus: number): string {
  return `Over the ${plural(sentences, 'sentence')} that ${finishedBy} finished; ${whole(corpus - sentences)} left out.`;
}

/** A measure's figure for each scope, or else its one figure. */
export function figuresOf({ figure, scopes }: AgreementMeasure): { scope?: Scope; figure: Figure }[] {
  return scopes ? SCOPES.map((scope) => ({ scope, figure: scopes[scope] })) : [{ figure }];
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
