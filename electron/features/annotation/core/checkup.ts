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
import { entryFor, idOf, listingOf, standing, type Entry, type TermbankLookup } from '../../../nlp/terms/entry.ts';
import {
  choose,
  placeOfMatch,
  takenPlaces,
  termAt,
  unrejectedMatches,
  type Match,
} from '../../../nlp/terms/matches.ts';
import { SpanIndex } from '../../../nlp/terms/SpanIndex.ts';
import { isPaired, liesInside, wordingOf, type PairedTerm } from '../../../nlp/terms/usage.ts';
import { barredVariants } from '../../../nlp/terms/variantOffers.ts';

/** A finding within one sentence pair; `Finding` in the command table says what its terms mean. */
export interface PairFinding {
  kind: FindingKind;
  entry: Entry;
  term: PairedTerm;
  current?: PairedTerm | undefined;
}

export function groupOf({ kind, entry }: PairFinding): string {
  return `${kind}\t${idOf(entry.key)}`;
}

export function keyOfFinding(no: number, { term }: PairFinding): string {
  return `${no} ${placeKey(placeOf(term))}`;
}

function isDismissed({ decisions }: Annotation, about: Decision['about'], term: Term): boolean {
  const place = placeOf(term);
  return decisions.some((old) => old.about === about && old.verdict !== 'accept' && samePlace(old.place, place));
}

function findingOfMark(annotation: Annotation, term: PairedTerm, termbank: TermbankLookup): PairFinding[] {
  const entry = entryFor(wordingOf(term), termbank);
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
function areRivals(known: PairedTerm, entry: Entry, marked: PairedTerm, termbank: TermbankLookup): boolean {
  if (!SIDES.every((side) => anyOverlap(known[side].spans, marked[side].spans))) return false;
  if (SIDES.some((side) => sameSpans(known[side].spans, marked[side].spans))) return true;
  // Elsewhere the longer term was marked without the shorter; here it is the other way round.
  return (
    entry.usage.marks > 0 &&
    liesInside(marked.source, known.source) &&
    !entry.usage.inner.has(termbank.languages.source.key(marked.source.text))
  );
}

function conflicts(
  texts: Sided<string>,
  annotation: Annotation,
  matches: Match[],
  termbank: TermbankLookup,
): Map<Match, PairFinding> {
  const marks = new SpanIndex<PairedTerm>();
  for (const term of annotation.terms.filter(isPaired)) marks.add(term.source.spans, term);
  const findings = new Map<Match, PairFinding>();
  const settled = new Set<PairedTerm>();
  for (const match of matches) {
    if (!match.exact || match.synonym || match.entry.usage.marks === 0) continue;
    const [place, marked] = [placeOfMatch(match), marks.near(match.source)];
    if (marked.some((other) => samePlace(placeOf(other), place))) continue;
    const term = termAt(texts, match);
    const rivals = marked.filter((other) => areRivals(term, match.entry, other, termbank));
    const current = rivals[0];
    if (!current || rivals.length > 1 || settled.has(current)) continue;
    settled.add(current);
    findings.set(match, { kind: 'conflicting-edges', entry: match.entry, term, current });
  }
  return findings;
}

/** Where one pair disagrees with the termbank. An unfinished pair is checked only for marks of rejected term pairs. */
export function checkPair(
  texts: Sided<string>,
  annotation: Annotation,
  termbank: TermbankLookup,
  tokenizer: Tokenizer,
): PairFinding[] {
  if (annotation.status === 'rejected') return [];
  const findings = annotation.terms.filter(isPaired).flatMap((term) => findingOfMark(annotation, term, termbank));
  if (annotation.status !== 'done') return findings;

  const matches = unrejectedMatches(texts, termbank, tokenizer);
  const conflicting = conflicts(texts, annotation, matches, termbank);
  for (const finding of conflicting.values()) {
    if (!isDismissed(annotation, 'edges', finding.term) && !isDismissed(annotation, 'pair', finding.term))
      findings.push(finding);
  }
  const free = matches.filter((match) => !conflicting.has(match));
  for (const match of choose(free, takenPlaces(annotation), ({ usage }) => standing(usage))) {
    const term = termAt(texts, match);
    findings.push({ kind: match.exact ? 'missing-pair' : 'possible-pair', entry: match.entry, term });
  }
  return findings;
}
