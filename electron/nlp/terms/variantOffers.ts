import {
  bySide,
  otherSide,
  type Annotation,
  type Side,
  type Sided,
  type Term,
  type VariantOffer,
} from '../../../shared/model.ts';
import { placeOf, samePlace } from '../../../shared/text/spans.ts';
import { addCount } from '../statistics/addCount.ts';
import { isActive, listingOf, type Entry, type TermbankLookup } from './entry.ts';

/** The variants of a term that were skipped or rejected at its place. */
function declinedVariants(annotation: Annotation, term: Term, side: Side): string[] {
  const place = placeOf(term);
  return annotation.decisions.flatMap((decision) =>
    decision.about === 'variants' &&
    decision.side === side &&
    decision.verdict !== 'accept' &&
    samePlace(decision.place, place)
      ? decision.variants
      : [],
  );
}

/** The entries that share a side with a term. */
export function relatives(term: Term, termbank: TermbankLookup): Sided<readonly Entry[]> {
  return bySide((side) => (term[side] ? termbank.withTerm(side, termbank.languages[side].key(term[side].text)) : []));
}

/** What is never offered for a term: its own words, what it has or declined, and what the entries reject or deprecate. */
export function barredVariants(annotation: Annotation, term: Term, side: Side, entries: readonly Entry[]): Set<string> {
  const { text, variants } = term[side]!;
  const barred = new Set([text, text.toLowerCase(), ...variants, ...declinedVariants(annotation, term, side)]);
  for (const entry of entries) {
    for (const variant of entry.own.rejectedVariants?.[side] ?? []) barred.add(variant);
    for (const variant of entry.glossary?.deprecated?.[side] ?? []) barred.add(variant);
  }
  return barred;
}

const marksOf = (entries: readonly Entry[]): number => entries.reduce((sum, { usage }) => sum + usage.marks, 0);

function keptBefore(entries: readonly Entry[], side: Side, ownMarks: number, tick: boolean): VariantOffer[] {
  const marks = marksOf(entries) - ownMarks;
  const counts = new Map<string, number>();
  for (const { usage } of entries) for (const [text, count] of usage.variants[side]) addCount(counts, text, count);
  return [...counts]
    .toSorted((a, b) => b[1] - a[1])
    .map(([text, count]) => ({
      text,
      ticked: tick && count * 2 >= marks,
      reason: tick ? `Kept ${count} of ${Math.max(marks, count)} times` : 'Kept for another form of this term',
    }));
}

/**
 * The variants to offer for a term, usual ones first. They come from earlier marks of the same pair; failing that, of
 * the same words with another partner, or of another form; and from the glossary's synonyms and other translations.
 * `matched` is the entry that a suggestion came from.
 */
export function variantOffers(
  annotation: Annotation,
  term: Term,
  termbank: TermbankLookup,
  matched?: Entry,
): Sided<VariantOffer[]> {
  const related = relatives(term, termbank);
  const samePair = related.source.filter((entry) =>
    related.target.some(({ key }) => key.source === entry.key.source && key.target === entry.key.target),
  );
  // A term that is marked already counts among its entry's marks, but is no precedent for itself.
  const ownMarks = samePair.length > 0 && annotation.terms.includes(term) && annotation.status !== 'rejected' ? 1 : 0;
  const origin = matched ? [matched] : [];

  return bySide((side) => {
    if (!term[side]) return [];
    const precedents = [samePair, related[side]].find((entries) => marksOf(entries) > ownMarks);
    const offers = precedents ? keptBefore(precedents, side, ownMarks, true) : keptBefore(origin, side, 0, false);
    for (const entry of [...origin, ...samePair]) {
      for (const text of listingOf(entry)?.variants[side] ?? []) {
        const own = !entry.glossary?.variants[side].includes(text);
        offers.push({ text, ticked: own, reason: own ? 'In your termbank entry' : 'In the glossary' });
      }
    }
    const stems = (text: string): string => termbank.languages[side].key(text, 'stem');
    for (const entry of [...origin, ...related[otherSide(side)]]) {
      if (isActive(entry) && listingOf(entry) && stems(entry[side]) !== stems(term[side].text)) {
        for (const text of [entry[side], ...listingOf(entry)!.variants[side]]) {
          offers.push({ text, ticked: false, reason: 'Another translation in the glossary' });
        }
      }
    }
    const seen = barredVariants(annotation, term, side, [...origin, ...related.source, ...related.target]);
    return offers
      .toSorted((a, b) => Number(b.ticked) - Number(a.ticked))
      .filter(({ text }) => !seen.has(text) && seen.add(text));
  });
}
