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
import { covers, placeKey, placeOf, samePlace } from '../../../../shared/text/spans.ts';
import { entryFor, idOf, listingOf, standing, type Entry, type TermbankLookup } from '../../../nlp/terms/entry.ts';
import { choose, takenPlaces, termAt, unrejectedMatches } from '../../../nlp/terms/matches.ts';
import { isPaired, wordingOf, type PairedTerm } from '../../../nlp/terms/usage.ts';
import { barredVariants } from '../../../nlp/terms/variantOffers.ts';
import { conflictsIn, type Conflict } from './conflicts.ts';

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

/** One finding for each mark that a known term conflicts with, unless that was answered already. */
function findingsOfConflicts(annotation: Annotation, conflicts: Iterable<Conflict>): PairFinding[] {
  const findings = new Map<PairedTerm, PairFinding>();
  for (const { entry, term, current, isPlain } of conflicts) {
    // Choosing longer edges skips the shorter ones, so that skip does not say that the difference is meant. The longer
    // wording may stand nowhere else, and then this is the only place where the difference can show.
    const shortens = isPlain && SIDES.every((side) => covers(current[side].spans, term[side].spans));
    const isAnswered = isDismissed(annotation, 'edges', term) || (!shortens && isDismissed(annotation, 'pair', term));
    if (!isAnswered && !findings.has(current))
      findings.set(current, { kind: 'conflicting-edges', entry, term, current });
  }
  return [...findings.values()];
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
  const conflicting = conflictsIn(texts, annotation.terms.filter(isPaired), matches, termbank);
  findings.push(...findingsOfConflicts(annotation, conflicting.values()));
  const free = matches.filter((match) => !conflicting.has(match));
  for (const match of choose(free, takenPlaces(annotation), ({ usage }) => standing(usage))) {
    const term = termAt(texts, match);
    findings.push({ kind: match.exact ? 'missing-pair' : 'possible-pair', entry: match.entry, term });
  }
  return findings;
}
