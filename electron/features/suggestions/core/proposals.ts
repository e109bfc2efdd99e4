import { bySide, otherSide, type Place, type Side, type Sided, type Span } from '../../../../shared/model.ts';
import { plural } from '../../../../shared/text/plural.ts';
import { placeKey } from '../../../../shared/text/spans.ts';
import { leadingSide, sameRuns, type Candidate, type AnalysedPair } from '../../../nlp/phrases/AnalysedPair.ts';
import type { Tallies } from '../../../nlp/phrases/Tallies.ts';
import { listingOf } from '../../../nlp/terms/entry.ts';
import { placeOfMatch, type Match } from '../../../nlp/terms/matches.ts';
import { asVariant } from './memory.ts';
import type { KnownPair, Ranker } from './Ranker.ts';

/** A place that could be suggested. */
export interface Proposal extends Sided<Span> {
  chance: number;
  /** The reason to show, if the pair is not in the termbank. */
  reason: string;
  /** How often the same pair stood in a finished sentence and was left unmarked. */
  passedOver: number;
}

/** No tuning data is recorded. */
const LEAST_FIT_OF_PARTNER = 0.3;

export function knownPairs(pair: AnalysedPair, matches: readonly Match[]): (KnownPair & { match: Match })[] {
  return matches.flatMap((match) => {
    const phrases = pair.phrasesAt(placeOfMatch(match));
    return phrases ? [{ ...phrases, listed: listingOf(match.entry) !== undefined, match }] : [];
  });
}

function reasonFor(candidate: Candidate, pair: AnalysedPair, memory: Tallies): string {
  const side = leadingSide(pair.analyser);
  const { stems, frequency, first, end } = candidate[side];
  if (memory.hits(stems) > 0) return 'New partner for a term that you marked';
  if (memory.hits(candidate[otherSide(side)].stems) > 0) return 'Translated by a term that you marked';
  if (memory.hits(asVariant(stems)) > 0) return 'A variant of a term that you marked';
  const words = pair.sides[side].words.slice(first, end);
  if (words.some(({ stem }) => memory.evidence(stem, 0.5) > 0)) return 'Shares a word with terms that you marked';
  return `Looks like a term${frequency > 1 ? `, found ${plural(frequency, 'time')}` : ''}`;
}

/** The places of a pair that are worth considering, by `placeKey`, the termbank's matches among them. */
export function propose(pair: AnalysedPair, ranker: Ranker, matches: readonly Match[]): Map<string, Proposal> {
  const { memory } = ranker;
  const known = knownPairs(pair, matches);
  const proposals = new Map<string, Proposal>();
  for (const { candidate, chance } of ranker.rank(pair, known)) {
    // A match may end inside a token, in a script without spaces; its own edges are the better ones.
    const match = known.find((phrases) => sameRuns(phrases, candidate))?.match;
    const spans = bySide((side) => match?.[side] ?? pair.sides[side].spanOf(candidate[side]));
    const passedOver = memory.seen(candidate.key) - memory.hits(candidate.key);
    const reason = reasonFor(candidate, pair, memory);
    proposals.set(placeKey(placeOfMatch(spans)), { ...spans, chance, passedOver, reason });
  }
  return proposals;
}

/** Picks greedily by chance, so that no span gets two partners, counting those in `taken`. In reading order. */
export function pickRivals<Rival extends Sided<Span> & { chance: number }>(
  rivals: readonly Rival[],
  taken: readonly Place[],
): Rival[] {
  const used = bySide((side) => new Set(taken.map((place) => place[side]?.join())));
  return rivals
    .toSorted((a, b) => b.chance - a.chance)
    .filter(({ source, target }) => {
      if (used.source.has(source.join()) || used.target.has(target.join())) return false;
      used.source.add(source.join());
      used.target.add(target.join());
      return true;
    })
    .toSorted((a, b) => a.source[0] - b.source[0] || b.source[1] - a.source[1]);
}

/** The possible counterparts of some selected words, likeliest first. The alignment finds them and the ranker orders them. */
export function partnersOf(pair: AnalysedPair, ranker: Ranker, side: Side, spans: readonly Span[]): Span[] {
  const selected = pair.sides[side].phraseAt(spans);
  if (!selected) return [];
  const aligned = pair
    .translationsOf(side, selected)
    .filter(({ fit }) => fit.score >= LEAST_FIT_OF_PARTNER)
    .map(({ phrase }) => ({ ...bySide((own) => (own === side ? selected : phrase)), listed: false }));
  return ranker
    .rank(pair, aligned)
    .filter(({ candidate }) => aligned.some((phrases) => sameRuns(phrases, candidate)))
    .toSorted((a, b) => b.chance - a.chance)
    .map(({ candidate }) => pair.sides[otherSide(side)].spanOf(candidate[otherSide(side)]));
}
