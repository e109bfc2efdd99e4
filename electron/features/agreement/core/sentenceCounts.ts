import type { Two, WordAgreement } from '../../../../shared/commands/agreement.ts';
import { bySide, SIDES, type Mark, type Side, type Sided, type Span, type Term } from '../../../../shared/model.ts';
import { anyOverlap, overlaps, samePlace, placeOf } from '../../../../shared/text/spans.ts';
import type { Counts } from '../../../nlp/statistics/bootstrap.ts';
import { maximumMatching } from './matching.ts';

/** One annotator's finished work on a sentence pair, ready to compare. */
export interface Reading {
  /** For each token, whether a mark overlaps it. */
  inTerm: Sided<boolean[]>;
  /** The terms that have both sides. */
  pairs: Sided<Mark>[];
  noCounterpart: number;
}

/** What a sentence adds to the figures of two annotators, and so what the bootstrap draws. */
export interface Totals extends Sided<WordAgreement['table']> {
  /** Term pairs of both annotators together. */
  marked: number;
  exact: number;
  overlapping: number;
  sharedVariants: number;
  allVariants: number;
}

export const COLUMNS = 13;

export function pairsAmong(terms: readonly Term[]): Sided<Mark>[] {
  return terms.filter((term): term is Sided<Mark> => term.source !== null && term.target !== null);
}

export function readingOf(terms: readonly Term[], tokens: Sided<Span[]>): Reading {
  const pairs = pairsAmong(terms);
  const inTerm = bySide((side) => {
    const spans = terms.flatMap((term) => term[side]?.spans ?? []);
    return tokens[side].map((token) => spans.some((span) => overlaps(span, token)));
  });
  return { inTerm, pairs, noCounterpart: terms.length - pairs.length };
}

export function twinOf(term: Sided<Mark>, others: readonly Sided<Mark>[]): Sided<Mark> | undefined {
  const place = placeOf(term);
  return others.find((other) => samePlace(place, placeOf(other)));
}

/** In the order that `totalsOf` reads. */
export function sentenceCounts(readings: Two<Reading>): Counts {
  const [{ pairs: first }, { pairs: second }] = readings;
  let exact = 0;
  let sharedVariants = 0;
  let allVariants = 0;
  for (const term of first) {
    const twin = twinOf(term, second);
    if (!twin) continue;
    exact++;
    for (const side of SIDES) {
      const [own, other] = [term[side].variants, twin[side].variants];
      const shared = own.filter((variant) => other.includes(variant)).length;
      sharedVariants += shared;
      allVariants += own.length + other.length - shared;
    }
  }
  const overlapping = maximumMatching(first, second, (a, b) =>
    SIDES.every((side) => anyOverlap(a[side].spans, b[side].spans)),
  );
  const pairCounts = [first.length + second.length, exact, overlapping, sharedVariants, allVariants];
  return [...tokenCounts(readings, 'source'), ...tokenCounts(readings, 'target'), ...pairCounts];
}

function tokenCounts([first, second]: Two<Reading>, side: Side): number[] {
  const cells = [0, 0, 0, 0];
  const other = second.inTerm[side];
  first.inTerm[side].forEach((inTerm, token) => cells[(inTerm ? 0 : 2) + (other[token] ? 0 : 1)]!++);
  return cells;
}

export function totalsOf(counts: Counts): Totals {
  const at = (column: number): number => counts[column]!;
  const table = (from: number): WordAgreement['table'] => ({
    both: at(from),
    onlyFirst: at(from + 1),
    onlySecond: at(from + 2),
    neither: at(from + 3),
  });
  return {
    source: table(0),
    target: table(4),
    marked: at(8),
    exact: at(9),
    overlapping: at(10),
    sharedVariants: at(11),
    allVariants: at(12),
  };
}
