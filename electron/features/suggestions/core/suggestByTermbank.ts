import type { Annotation, Place, Sided, Suggestion } from '../../../../shared/model.ts';
import { plural } from '../../../../shared/text/plural.ts';
import { isOnlyMined, listingOf, type Entry, type TermbankLookup } from '../../../nlp/terms/entry.ts';
import { acceptance, choose, takenPlaces, termAt, type Match } from '../../../nlp/terms/matches.ts';
import { variantOffers } from '../../../nlp/terms/variantOffers.ts';
import { LEAST_LIKELY } from './record.ts';
import { oneForEachStretch } from './stretches.ts';

/** How much less sure a match by stem or by synonym is. No tuning data is recorded. */
export const LOOSE_MATCH_FACTOR = 0.9;

export function times(count: number): string {
  return count === 1 ? 'once' : plural(count, 'time');
}

function reasonFor({ entry, exact, synonym }: Match): string {
  const glossary = listingOf(entry)?.glossary;
  const unnamed = isOnlyMined(entry) ? 'in the mined glossary' : 'in your termbank';
  const listed = glossary === undefined ? unnamed : `in the glossary ${glossary}`;
  const skipped = entry.usage.skips > 0 ? `, skipped ${times(entry.usage.skips)}` : '';
  const known = (entry.usage.marks > 0 ? `marked ${times(entry.usage.marks)}` : listed) + skipped;
  if (exact && !synonym) return known[0]!.toUpperCase() + known.slice(1);
  return `${synonym ? 'A synonym' : 'Another form'} of “${entry.source}” = “${entry.target}”, ${known}`;
}

export function isOpenToSuggestions({ status }: Annotation): boolean {
  return status === 'open' || status === 'skipped';
}

export function describeMatch(
  texts: Sided<string>,
  annotation: Annotation,
  termbank: TermbankLookup,
  match: Match,
): Omit<Suggestion, 'score' | 'confident'> {
  const term = termAt(texts, match);
  const listing = listingOf(match.entry);
  return {
    ...term,
    reason: reasonFor(match),
    match: match.exact ? 'exact' : 'stem',
    variantOffers: variantOffers(annotation, term, termbank, match.entry),
    ...(match.entry.glossary?.deprecated && { deprecated: match.entry.glossary.deprecated }),
    ...(listing?.definition && { definition: listing.definition }),
    ...(listing?.note && { note: listing.note }),
  };
}

/** One match for each stretch of text, the longest, in reading order. With `nests`, also those inside it. */
export function chooseMatches(matches: readonly Match[], taken: readonly Place[], nests: boolean): Match[] {
  const length = ({ source, target }: Match): number => source[1] - source[0] + target[1] - target[0];
  const longestFirst = choose(matches, taken, acceptance).toSorted((a, b) => length(b) - length(a));
  return oneForEachStretch(longestFirst, taken, () => nests);
}

/** What the termbank alone offers in a pair, in reading order. */
export function suggest(
  texts: Sided<string>,
  annotation: Annotation,
  matches: readonly Match[],
  { termbank, chanceOf, nests }: { termbank: TermbankLookup; chanceOf: (entry: Entry) => number; nests: boolean },
): Suggestion[] {
  return chooseMatches(matches, takenPlaces(annotation), nests).map((match) => {
    const chance = chanceOf(match.entry) * (match.exact && !match.synonym ? 1 : LOOSE_MATCH_FACTOR);
    return {
      ...describeMatch(texts, annotation, termbank, match),
      score: Math.max(1, Math.round(chance * 100)) / 100,
      confident: chance >= LEAST_LIKELY && !isOnlyMined(match.entry),
    };
  });
}
