import type { Acceptance, Progress } from '../../../../shared/commands/termbank.ts';
import type { Annotation } from '../../../../shared/model.ts';
import { sum } from '../../../nlp/statistics/sum.ts';

const MOST_SETS = 10;

export function timeFigures(timed: readonly { seconds: number; terms: number }[]): Progress['time'] {
  const seconds = timed.map((pair) => pair.seconds).toSorted((a, b) => a - b);
  const terms = sum(timed.map((pair) => pair.terms));
  const middle = (seconds.length - 1) / 2;
  return {
    pairs: timed.length,
    totalSeconds: sum(seconds),
    medianSeconds: timed.length > 0 ? (seconds[Math.floor(middle)]! + seconds[Math.ceil(middle)]!) / 2 : null,
    secondsPerTerm: terms > 0 ? sum(seconds) / terms : null,
  };
}

/** The curves of figure 2 in Haque et al. (2019), from annotations in the order they were made. */
export function acceptanceSets(annotations: readonly Annotation[]): Progress['sets'] {
  const answered = annotations
    .map(({ decisions }) => decisions.filter(({ offered }) => offered))
    .filter((decisions) => decisions.length > 0);
  const count = Math.min(MOST_SETS, answered.length);
  return Array.from({ length: count }, (_, n) => {
    const [start, end] = [Math.floor((n * answered.length) / count), Math.floor(((n + 1) * answered.length) / count)];
    const pairs: Acceptance = { offered: 0, accepted: 0 };
    const variants: Acceptance = { offered: 0, accepted: 0 };
    for (const decision of answered.slice(start, end).flat()) {
      const [curve, size] = decision.about === 'variants' ? [variants, decision.variants.length] : [pairs, 1];
      curve.offered += size;
      if (decision.verdict === 'accept') curve.accepted += size;
    }
    return { first: start + 1, last: end, pairs, variants };
  });
}
