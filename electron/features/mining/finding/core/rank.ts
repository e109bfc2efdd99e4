import type { FoundPair } from '../../../../../shared/commands/finding.ts';
import { bySide, type Sided } from '../../../../../shared/model.ts';
import type { ExtractedTerm } from '../../extraction/core/extractTerms.ts';
import type { Mapping } from '../../mapping/core/mapTerms.ts';

/**
 * Best first. A pair is as specific as the less specific of its terms (Pinnis, 2015, equation 3). That sum grows with
 * any phrase's length, so it is weighed by the chances that the two belong together and that each is a term.
 */
export function rankPairs(terms: Sided<readonly ExtractedTerm[]>, mappings: readonly Mapping[]): FoundPair[] {
  return mappings
    .map((mapping) => {
      const both = bySide((side) => terms[side][mapping[side]]!);
      const specificity = Math.min(both.source.specificity, both.target.specificity);
      const shown = bySide((side) => {
        const { term, frequency, example } = both[side];
        return { term, frequency, example };
      });
      return {
        pair: { ...shown, parts: mapping.parts },
        worth: specificity * mapping.score * both.source.score * both.target.score,
      };
    })
    .toSorted((a, b) => b.worth - a.worth)
    .map(({ pair }) => pair);
}
