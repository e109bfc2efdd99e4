import {
  bySide,
  type Annotation,
  type Place,
  type Sided,
  type Span,
  type Suggestion,
  type Tokenizer,
} from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { markAt, placeOf } from '../../../shared/text/spans.ts';
import { entryFor, isActive, isOnlyMined, listingOf, type Lexicon } from './entry.ts';
import { acceptance, choose, findMatches, placeOfMatch, type Match } from './matches.ts';
import { wordingOf, type PairedTerm } from './usage.ts';
import { variantOffers } from './variantOffers.ts';

/** How much less sure a match by stem or by synonym is. */
const LOOSE_MATCH_FACTOR = 0.8;

export function termAt(texts: Sided<string>, match: Sided<Span>): PairedTerm {
  const place = placeOfMatch(match);
  return bySide((side) => markAt(texts[side], place[side]));
}

/** The matches of the termbank in a pair, less those whose own wording was rejected. */
export function unrejectedMatches(
  texts: Sided<string>,
  lexicon: Lexicon,
  tokenizer: Tokenizer,
  isWanted = isActive,
): Match[] {
  return findMatches(texts, lexicon, tokenizer, isWanted).filter(
    (match) => (match.exact && !match.synonym) || !entryFor(wordingOf(termAt(texts, match)), lexicon)?.own.rejected,
  );
}

function times(count: number): string {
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

/** Words that are marked or decided get no other partner. */
export function takenPlaces({ terms, decisions }: Annotation): Place[] {
  return [...terms.map(placeOf), ...decisions.filter(({ about }) => about === 'pair').map(({ place }) => place)];
}

export function describeMatch(
  texts: Sided<string>,
  annotation: Annotation,
  lexicon: Lexicon,
  match: Match,
): Suggestion {
  const term = termAt(texts, match);
  const listing = listingOf(match.entry);
  return {
    ...term,
    score: acceptance(match.entry) * (match.exact && !match.synonym ? 1 : LOOSE_MATCH_FACTOR),
    // Its score is only a rough count, too rough to hold any but a mined pair back from "Accept all".
    confident: !isOnlyMined(match.entry),
    reason: reasonFor(match),
    match: match.exact ? 'exact' : 'stem',
    variantOffers: variantOffers(annotation, term, lexicon, match.entry),
    ...(match.entry.glossary?.deprecated && { deprecated: match.entry.glossary.deprecated }),
    ...(listing?.definition && { definition: listing.definition }),
    ...(listing?.note && { note: listing.note }),
  };
}

/** What the termbank alone offers in a pair, in reading order. */
export function suggest(
  texts: Sided<string>,
  annotation: Annotation,
  lexicon: Lexicon,
  matches: readonly Match[],
): Suggestion[] {
  return choose(matches, takenPlaces(annotation), acceptance).map((match) =>
    describeMatch(texts, annotation, lexicon, match),
  );
}
