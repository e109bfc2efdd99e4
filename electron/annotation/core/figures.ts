import type { Acceptance, Progress, TermFigures } from '../../../shared/commands/termbank.ts';
import { bySide, type Annotation, type Sided, type Term } from '../../../shared/model.ts';
import type { Language } from '../../language/Language.ts';
import { sum } from '../../statistics/core/sum.ts';
import { idOf, keyOf } from './entry.ts';
import { isPaired, liesInside, wordingOf } from './usage.ts';

const MOST_SETS = 10;

/** The figures of table 3 in Haque et al. (2019), from the terms of each sentence pair. */
export function termFigures(sentences: readonly (readonly Term[])[], languages: Sided<Language>): TermFigures {
  const paired = sentences.map((terms) => terms.filter(isPaired));
  const all = paired.flat();
  const nested = paired.flatMap((terms) =>
    terms.filter((term) => terms.some((outer) => liesInside(term.source, outer.source))),
  );
  return {
    sentences: sentences.length,
    sentencesWithTerms: sentences.filter((terms) => terms.length > 0).length,
    termPairs: all.length,
    distinctPairs: new Set(all.map((term) => idOf(keyOf(wordingOf(term), languages)))).size,
    nestedPairs: nested.length,
    suggestedPairs: all.filter((term) => term.suggested).length,
    withoutCounterpart: sentences.flat().length - all.length,
    ...bySide((side) => {
      const counts = all.map((term) => term[side].variants.length).filter((count) => count > 0);
      const mean = counts.length > 0 ? sum(counts) / counts.length : null;
      return { terms: all.length, termsWithVariants: counts.length, variantsPerTerm: mean };
    }),
  };
}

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
