import type { TermFigures } from '../../../shared/commands/termbank.ts';
import { bySide, type Sided, type Term } from '../../../shared/model.ts';
import type { Language } from '../language/Language.ts';
import { sum } from '../statistics/sum.ts';
import { idOf, keyOf } from './entry.ts';
import { isPaired, liesInside, wordingOf } from './usage.ts';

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
