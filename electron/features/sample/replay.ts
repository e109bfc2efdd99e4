import type { Edit, PairView } from '../../../shared/commands/annotation.ts';
import { SIDES, type Term } from '../../../shared/model.ts';
import { placeOf, samePlace } from '../../../shared/text/spans.ts';

/** The edits that lead from a pair's suggestions to the wanted terms: accept those, skip the others, mark the rest. */
export function editsTowards(wanted: Term[], { suggestions }: Pick<PairView, 'suggestions'>): Edit[] {
  const skips = suggestions
    .map(placeOf)
    .filter((place) => !wanted.some((term) => samePlace(placeOf(term), place)))
    .map((place): Edit => ({ type: 'decide-pair', place, verdict: 'skip' }));
  const marks = wanted.flatMap((term): Edit[] => {
    const place = placeOf(term);
    const suggestion = suggestions.find((one) => samePlace(placeOf(one), place));
    const variantEdits = SIDES.flatMap((side): Edit[] => {
      const variants = term[side]?.variants ?? [];
      const offered = suggestion?.variantOffers[side].map(({ text }) => text) ?? [];
      const kept = offered.filter((text) => variants.includes(text));
      const skipped = offered.filter((text) => !variants.includes(text));
      return [
        { type: 'decide-variants', place, side, verdict: 'accept', variants: kept },
        { type: 'decide-variants', place, side, verdict: 'skip', variants: skipped },
        { type: 'set-variants', place, side, variants },
      ];
    });
    return [suggestion ? { type: 'decide-pair', place, verdict: 'accept' } : { type: 'mark', place }, ...variantEdits];
  });
  return [...marks, ...skips];
}
