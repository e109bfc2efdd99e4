import type { Annotation, Sided, Suggestion } from '../../../../shared/model.ts';
import { plural } from '../../../../shared/text/plural.ts';
import { isOnlyMined, listingOf, type TermbankLookup } from '../../../nlp/terms/entry.ts';
import { acceptance, choose, takenPlaces, termAt, type Match } from '../../../nlp/terms/matches.ts';
import { variantOffers } from '../../../nlp/terms/variantOffers.ts';

/** How much less sure a match by stem or by synonym is. No tuning data is recorded. */
const LOOSE_MATCH_FACTOR = 0.8;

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
): Suggestion {
  const term = termAt(texts, match);
  const listing = listingOf(match.entry);
  return {
    ...term,
    score: acceptance(match.entry) * (match.exact && !match.synonym ? 1 : LOOSE_MATCH_FACTOR),
    // The score is too rough to hold a pair back from "Accept all", so only mined pairs are held back.
    confident: !isOnlyMined(match.entry),
    reason: reasonFor(match),
    match: match.exact ? 'exact' : 'stem',
    variantOffers: variantOffers(annotation, term, termbank, match.entry),
    ...(match.entry.glossary?.deprecated && { deprecated: match.entry.glossary.deprecated }),
    ...(listing?.definition && { definition: listing.definition }),
    ...(listing?.note && { note: listing.note }),
  };
}

/** What the termbank alone offers in a pair, in reading order. */
export function suggest(
  texts: Sided<string>,
  annotation: Annotation,
  termbank: TermbankLookup,
  matches: readonly Match[],
): Suggestion[] {
  return choose(matches, takenPlaces(annotation), acceptance).map((match) =>
    describeMatch(texts, annotation, termbank, match),
  );
}
