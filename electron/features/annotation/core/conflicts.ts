import { bySide, SIDES, type Side, type Sided } from '../../../../shared/model.ts';
import { anyOverlap, placeOf, placeOfSpans, samePlace } from '../../../../shared/text/spans.ts';
import { addCount } from '../../../nlp/statistics/addCount.ts';
import { entryFor, idOf, standing, type Entry, type TermbankLookup } from '../../../nlp/terms/entry.ts';
import { termAt, type Match } from '../../../nlp/terms/matches.ts';
import { SpanIndex } from '../../../nlp/terms/SpanIndex.ts';
import { liesInside, wordingOf, type PairedTerm } from '../../../nlp/terms/usage.ts';
import { differOnlyInEdges, overlapOnBothSides, shareASide } from './rivals.ts';

interface Known {
  entry: Entry;
  term: PairedTerm;
}

/** A term that is marked elsewhere stands here, and `current` marks it with other edges or another partner. */
export interface Conflict extends Known {
  current: PairedTerm;
  /** The words themselves show that the two are one term. Otherwise only the annotator's other marks suggest it. */
  isPlain: boolean;
}

/** Whether the annotator has ever marked the shorter of two terms inside the longer. */
function areNested(a: Known, b: Known, { languages }: TermbankLookup): boolean {
  const holds = (outer: Known, { term }: Known): boolean =>
    liesInside(term.source, outer.term.source) && outer.entry.usage.inner.has(languages.source.key(term.source.text));
  return holds(a, b) || holds(b, a);
}

/** `isAlone` says that the known term stands once in the pair, and touches no other mark. */
function rivalry(
  known: Known,
  mark: PairedTerm,
  termbank: TermbankLookup,
  isAlone: boolean,
): 'plain' | 'likely' | 'none' {
  const [overlaps, sharesSide] = [overlapOnBothSides(known.term, mark), shareASide(known.term, mark)];
  if (overlaps && sharesSide) return 'plain';
  const entry = overlaps || sharesSide ? entryFor(wordingOf(mark), termbank) : undefined;
  if (!entry || idOf(entry.key) === idOf(known.entry.key) || areNested(known, { entry, term: mark }, termbank))
    return 'none';
  if (differOnlyInEdges(known.term, mark, termbank.languages)) return 'plain';
  // Changing a mark leaves a skip of its old wording behind.
  const wasGivenUp = entry.usage.skips > 0;
  const isLikely = overlaps ? wasGivenUp || liesInside(mark.source, known.term.source) : wasGivenUp && isAlone;
  return isLikely ? 'likely' : 'none';
}

/** Exact matches come first, then the wordings that are marked more often, then the shorter. */
function byMerit(a: Match, b: Match): number {
  const length = ({ source, target }: Match): number => source[1] - source[0] + target[1] - target[0];
  return (
    Number(b.exact) - Number(a.exact) || standing(b.entry.usage) - standing(a.entry.usage) || length(a) - length(b)
  );
}

/** The matches that stand marked in another way, the best for each mark first. */
export function conflictsIn(
  texts: Sided<string>,
  terms: readonly PairedTerm[],
  matches: readonly Match[],
  termbank: TermbankLookup,
): Map<Match, Conflict> {
  const marks = bySide(() => new SpanIndex<PairedTerm>());
  for (const term of terms) for (const side of SIDES) marks[side].add(term[side].spans, term);
  const counts = new Map<Entry, number>();
  for (const { entry } of matches) addCount(counts, entry);
  const conflicts = new Map<Match, Conflict>();
  const claimed = new Set<PairedTerm>();
  for (const match of matches.toSorted(byMerit)) {
    const { entry, exact, synonym } = match;
    if (synonym || entry.usage.marks === 0) continue;
    const place = placeOfSpans(match);
    if (marks.source.near(match.source).some((mark) => samePlace(placeOf(mark), place))) continue;
    const on = (side: Side): PairedTerm[] =>
      marks[side].near(match[side]).filter((mark) => anyOverlap(mark[side].spans, place[side]));
    const touched = [...new Set([...on('source'), ...on('target')])];
    if (touched.length === 0) continue;
    const known = { entry, term: termAt(texts, match) };
    const isAlone = counts.get(entry) === 1 && touched.length === 1;
    const { plain, likely } = Object.groupBy(touched, (mark) => rivalry(known, mark, termbank, isAlone));
    const current = plain?.[0] ?? (exact && likely?.length === 1 && !claimed.has(likely[0]!) ? likely[0] : undefined);
    if (!current) continue;
    claimed.add(current);
    conflicts.set(match, { ...known, current, isPlain: plain !== undefined });
  }
  return conflicts;
}
