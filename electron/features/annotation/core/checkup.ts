import type { FindingKind } from '../../../../shared/commands/checkup.ts';
import {
  bySide,
  SIDES,
  type Annotation,
  type Decision,
  type Sided,
  type Term,
  type Tokenizer,
} from '../../../../shared/model.ts';
import { anyOverlap, placeKey, placeOf, samePlace, sameSpans } from '../../../../shared/text/spans.ts';
import { entryFor, idOf, listingOf, standing, type Entry, type Lexicon } from '../../../nlp/terms/entry.ts';
import {
  choose,
  placeOfMatch,
  takenPlaces,
  termAt,
  unrejectedMatches,
  type Match,
} from '../../../nlp/terms/matches.ts';
import { isPaired, liesInside, wordingOf, type PairedTerm } from '../../../nlp/terms/usage.ts';
import { barredVariants } from '../../../nlp/terms/variantOffers.ts';

/** A finding within one sentence pair; `Finding` in the command table says what its terms mean. */
export interface Gap {
  kind: FindingKind;
  entry: Entry;
  term: PairedTerm;
  current?: PairedTerm | undefined;
}

export function groupOf({ kind, entry }: Gap): string {
  return `${kind}\t${idOf(entry.key)}`;
}

export function keyOfGap(no: number, { term }: Gap): string {
  return `${no} ${placeKey(placeOf(term))}`;
}

function isDismissed({ decisions }: Annotation, about: Decision['about'], term: Term): boolean {
  const place = placeOf(term);
  return decisions.some((old) => old.about === about && old.verdict !== 'accept' && samePlace(old.place, place));
}

function gapOfMark(annotation: Annotation, term: PairedTerm, lexicon: Lexicon): Gap[] {
  const entry = entryFor(wordingOf(term), lexicon);
  if (!entry) return [];
  if (entry.own.rejected)
    return isDismissed(annotation, 'rejection', term) ? [] : [{ kind: 'rejected-pair', entry, term }];
  if (annotation.status !== 'done') return [];
  const missing = bySide((side) => {
    const known = [...entry.usage.variants[side].keys(), ...(listingOf(entry)?.variants[side] ?? [])];
    const absent = known.filter((variant) => !term[side].variants.includes(variant));
    if (absent.length === 0) return absent;
    return [...new Set(absent).difference(barredVariants(annotation, term, side, [entry]))];
  });
  if (missing.source.length + missing.target.length === 0) return [];
  return [{ kind: 'missing-variant', entry, term: bySide((side) => ({ ...term[side], variants: missing[side] })) }];
}

/** Whether two terms are the same one with other edges, and not a term nested in another. */
function areRivals(known: PairedTerm, entry: Entry, marked: PairedTerm, lexicon: Lexicon): boolean {
  if (!SIDES.every((side) => anyOverlap(known[side].spans, marked[side].spans))) return false;
  if (SIDES.some((side) => sameSpans(known[side].spans, marked[side].spans))) return true;
  // Elsewhere the longer term was marked without the shorter; here it is the other way round.
  return (
    entry.usage.marks > 0 &&
    liesInside(marked.source, known.source) &&
    !entry.usage.inner.has(lexicon.languages.source.key(marked.source.text))
  );
}

function conflicts(texts: Sided<string>, annotation: Annotation, matches: Match[], lexicon: Lexicon): Map<Match, Gap> {
  const marked = annotation.terms.filter(isPaired);
  const gaps = new Map<Match, Gap>();
  const settled = new Set<PairedTerm>();
  for (const match of matches) {
    if (!match.exact || match.synonym || match.entry.usage.marks === 0) continue;
    const place = placeOfMatch(match);
    if (marked.some((other) => samePlace(placeOf(other), place))) continue;
    const term = termAt(texts, match);
    const rivals = marked.filter((other) => areRivals(term, match.entry, other, lexicon));
    const current = rivals[0];
    if (!current || rivals.length > 1 || settled.has(current)) continue;
    settled.add(current);
    gaps.set(match, { kind: 'conflicting-edges', entry: match.entry, term, current });
  }
  return gaps;
}

/** What one pair lacks, or has against the termbank. Only marks of rejected pairs count in an unfinished one. */
export function checkPair(texts: Sided<string>, annotation: Annotation, lexicon: Lexicon, tokenizer: Tokenizer): Gap[] {
  if (annotation.status === 'rejected') return [];
  const gaps = annotation.terms.filter(isPaired).flatMap((term) => gapOfMark(annotation, term, lexicon));
  if (annotation.status !== 'done') return gaps;

  const matches = unrejectedMatches(texts, lexicon, tokenizer);
  const conflicting = conflicts(texts, annotation, matches, lexicon);
  for (const gap of conflicting.values()) {
    if (!isDismissed(annotation, 'edges', gap.term) && !isDismissed(annotation, 'pair', gap.term)) gaps.push(gap);
  }
  const free = matches.filter((match) => !conflicting.has(match));
  for (const match of choose(free, takenPlaces(annotation), ({ usage }) => standing(usage))) {
    const term = termAt(texts, match);
    gaps.push({ kind: match.exact ? 'missing-pair' : 'possible-pair', entry: match.entry, term });
  }
  return gaps;
}
