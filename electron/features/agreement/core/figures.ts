import type { ChanceFigure, Figure, Scope } from '../../../../shared/commands/agreement.ts';
import { percentileInterval } from '../../../nlp/statistics/bootstrap.ts';
import type { Coefficient } from '../../../nlp/statistics/coefficients.ts';

/** If a larger share of the resamples is undefined, the rest would give a misleading interval. A judgement. */
const MOST_UNDEFINED = 0.025;

export function byScope<T>(make: (scope: Scope) => T): Record<Scope, T> {
  return { source: make('source'), target: make('target'), both: make('both') };
}

export function chanceFigure(coefficient: Coefficient, anyInTerm: boolean): ChanceFigure {
  const { value, observed, expected, items } = coefficient;
  const figure: ChanceFigure = { value, unit: 'token', count: items, observed, expected };
  if (coefficient.value !== null) return figure;
  if (coefficient.why === 'no-items') return { ...figure, reason: 'There are no words to compare.' };
  const what = anyInTerm ? 'Everyone put every word in a term' : 'Nobody put any word in a term';
  return { ...figure, reason: `${what}, so agreement cannot be told from chance.` };
}

export function share(part: number, count: number, unit: Figure['unit'], reason: string): Figure {
  return count === 0 ? { value: null, reason, unit, count } : { value: part / count, unit, count };
}

/** `values` are the figure's in each resample; there are none where the sentences were too few to resample. */
export function withInterval<F extends Figure>(figure: F, values: readonly (number | null)[]): F {
  if (figure.value === null) return figure;
  if (values.length === 0) return { ...figure, intervalReason: 'An interval needs at least two sentences.' };
  const defined = values.filter((value) => value !== null);
  if (values.length - defined.length > MOST_UNDEFINED * values.length) {
    return { ...figure, intervalReason: 'Too few sentences bear on it to give an interval.' };
  }
  return { ...figure, interval: percentileInterval(defined) };
}
