import type {
  Figure,
  LeftOut,
  PairAgreement,
  PairMeasure,
  Scope,
  Stretch,
  Two,
} from '../../../../shared/commands/agreement.ts';
import type { Status } from '../../../../shared/model.ts';
import { resampledTotals, sumCounts, type Counts, type Resampling } from '../../../nlp/statistics/bootstrap.ts';
import { sum } from '../../../nlp/statistics/sum.ts';
import type { PairCoefficient } from './coefficients/coefficient.ts';
import { exactF1, overlapF1 } from './coefficients/pairF1.ts';
import { PAIR_COEFFICIENTS } from './coefficients/registry.ts';
import { wordKappa } from './coefficients/wordKappa.ts';
import { DisputedTerms } from './DisputedTerms.ts';
import { byScope, withInterval } from './figures.ts';
import type { SentenceMarks } from './sentenceMarks.ts';

const MOST_STRETCHES = 20;
const SHORTEST_STRETCH = 10;

const widthOf = (coefficients: PairCoefficient[]): number => sum(coefficients.map(({ width }) => width));

/** A row holds the counts of every coefficient, one after another, so that one bootstrap serves them all. */
function columnsOf(coefficient: PairCoefficient, row: Counts): Counts {
  const first = widthOf(PAIR_COEFFICIENTS.slice(0, PAIR_COEFFICIENTS.indexOf(coefficient)));
  return row.slice(first, first + coefficient.width);
}

/** Accumulates the agreement of two annotators, a sentence at a time and in corpus order. */
export class PairTally {
  readonly #annotators: Two<string>;
  readonly #disputed: DisputedTerms;
  readonly #numbers: number[] = [];
  readonly #rows: Counts[] = [];
  readonly #marked: Two<number> = [0, 0];
  readonly #noCounterpart: Two<number> = [0, 0];
  readonly #leftOut: Omit<LeftOut, 'neither'> = { rejected: 0, skipped: 0, onlyFirst: 0, onlySecond: 0 };

  constructor(annotators: Two<string>, keyOf: (source: string) => string) {
    this.#annotators = annotators;
    this.#disputed = new DisputedTerms(keyOf);
  }

  add(no: number, marks: Two<SentenceMarks>): void {
    this.#numbers.push(no);
    this.#rows.push(PAIR_COEFFICIENTS.flatMap(({ count }) => count(marks)));
    this.#disputed.add(no, [marks[0].pairs, marks[1].pairs]);
    for (const whose of [0, 1] as const) {
      this.#marked[whose] += marks[whose].pairs.length;
      this.#noCounterpart[whose] += marks[whose].noCounterpart;
    }
  }

  leaveOut(statuses: Two<Status>): void {
    if (statuses.includes('rejected')) this.#leftOut.rejected++;
    else if (statuses.includes('skipped')) this.#leftOut.skipped++;
    else if (statuses[0] === 'done') this.#leftOut.onlyFirst++;
    else if (statuses[1] === 'done') this.#leftOut.onlySecond++;
  }

  result(corpus: number, resampling: Resampling): PairAgreement {
    const sentences = this.#rows.length;
    const totals = sumCounts(this.#rows, widthOf(PAIR_COEFFICIENTS));
    const resamples = sentences < 2 ? [] : resampledTotals(this.#rows, resampling);
    const estimate = <F extends Figure>(coefficient: PairCoefficient<F>, scope: Scope): F => {
      const figureOf = (row: Counts): F => coefficient.figure(columnsOf(coefficient, row), scope);
      if (sentences === 0) return { ...figureOf(totals), reason: 'No sentence was finished by both.' };
      return withInterval(
        figureOf(totals),
        resamples.map((resample) => figureOf(resample).value),
      );
    };
    const measures = PAIR_COEFFICIENTS.map((coefficient): PairMeasure => {
      const { key, name, cardName, meaning, bySide, basis } = coefficient;
      const figure = estimate(coefficient, 'both');
      const scopes = bySide && byScope((scope) => estimate(coefficient, scope));
      return { key, name, cardName, meaning, figure, scopes, basis: basis(columnsOf(coefficient, totals), figure) };
    });
    const accounted = Object.values(this.#leftOut).reduce((sum, count) => sum + count, sentences);
    return {
      annotators: this.#annotators,
      sentences,
      leftOut: { ...this.#leftOut, neither: corpus - accounted },
      measures,
      kappa: byScope((scope) => estimate(wordKappa, scope)),
      f1: estimate(exactF1, 'both'),
      terms: {
        marked: this.#marked,
        exact: columnsOf(exactF1, totals)[0]!,
        overlapping: columnsOf(overlapF1, totals)[0]!,
        noCounterpart: this.#noCounterpart,
      },
      along: this.#stretches(),
      disputed: this.#disputed.worst(),
    };
  }

  #stretches(): Stretch[] {
    const size = this.#rows.length;
    const length = size === 0 ? 0 : Math.max(1, Math.min(MOST_STRETCHES, Math.floor(size / SHORTEST_STRETCH)));
    return Array.from({ length }, (_, i) => {
      const [start, end] = [Math.floor((i * size) / length), Math.floor(((i + 1) * size) / length)];
      const totals = sumCounts(this.#rows.slice(start, end));
      const value = (coefficient: PairCoefficient): number | null =>
        coefficient.figure(columnsOf(coefficient, totals), 'both').value;
      return {
        first: this.#numbers[start]!,
        last: this.#numbers[end - 1]!,
        sentences: end - start,
        kappa: value(wordKappa),
        f1: value(exactF1),
      };
    });
  }
}
