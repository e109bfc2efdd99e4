import type { Figure, LeftOut, PairAgreement, Stretch, Two } from '../../../../shared/commands/agreement.ts';
import type { Status } from '../../../../shared/model.ts';
import { resampledTotals, sumCounts, type Counts, type Resampling } from '../../../nlp/statistics/bootstrap.ts';
import { DisputedTerms } from './DisputedTerms.ts';
import { byScope, pairF1, variantOverlap, withInterval, wordKappa } from './figures.ts';
import { COLUMNS, sentenceCounts, totalsOf, type Reading, type Totals } from './sentenceCounts.ts';

const MOST_STRETCHES = 20;
const SHORTEST_STRETCH = 10;

/** Gathers the agreement of two annotators, a sentence at a time and in corpus order. */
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

  add(no: number, readings: Two<Reading>): void {
    this.#numbers.push(no);
    this.#rows.push(sentenceCounts(readings));
    this.#disputed.add(no, [readings[0].pairs, readings[1].pairs]);
    for (const whose of [0, 1] as const) {
      this.#marked[whose] += readings[whose].pairs.length;
      this.#noCounterpart[whose] += readings[whose].noCounterpart;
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
    const totals = totalsOf(sumCounts(this.#rows, COLUMNS));
    const resamples = sentences < 2 ? [] : resampledTotals(this.#rows, resampling).map(totalsOf);
    const estimate = <F extends Figure>(measure: (totals: Totals) => F): F => {
      if (sentences === 0) return { ...measure(totals), reason: 'No sentence was finished by both.' };
      return withInterval(
        measure(totals),
        resamples.map((resample) => measure(resample).value),
      );
    };
    const accounted = Object.values(this.#leftOut).reduce((sum, count) => sum + count, sentences);
    return {
      annotators: this.#annotators,
      sentences,
      leftOut: { ...this.#leftOut, neither: corpus - accounted },
      kappa: byScope((scope) => estimate((counts) => wordKappa(counts, scope))),
      f1: estimate((counts) => pairF1(counts, 'exact')),
      overlapF1: estimate((counts) => pairF1(counts, 'overlapping')),
      variantOverlap: estimate(variantOverlap),
      terms: {
        marked: this.#marked,
        exact: totals.exact,
        overlapping: totals.overlapping,
        noCounterpart: this.#noCounterpart,
      },
      variants: { shared: totals.sharedVariants, all: totals.allVariants },
      along: this.#stretches(),
      disputed: this.#disputed.worst(),
    };
  }

  #stretches(): Stretch[] {
    const size = this.#rows.length;
    const length = size === 0 ? 0 : Math.max(1, Math.min(MOST_STRETCHES, Math.floor(size / SHORTEST_STRETCH)));
    return Array.from({ length }, (_, i) => {
      const [start, end] = [Math.floor((i * size) / length), Math.floor(((i + 1) * size) / length)];
      const totals = totalsOf(sumCounts(this.#rows.slice(start, end)));
      return {
        first: this.#numbers[start]!,
        last: this.#numbers[end - 1]!,
        sentences: end - start,
        kappa: wordKappa(totals, 'both').value,
        f1: pairF1(totals, 'exact').value,
      };
    });
  }
}
