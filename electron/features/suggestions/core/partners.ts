// The counterparts of words that the annotator has selected.
import { closedPlaces, COLLIDING, MOST_CHOICES } from '../../../../shared/choices.ts';
import { otherSide, type Annotation, type Side, type Span } from '../../../../shared/model.ts';
import { anyOverlap, placeOf, sameSpans } from '../../../../shared/text/spans.ts';
import type { LinkedPair } from '../../../nlp/phrases/LinkedPair.ts';
import { takenPlaces, type Match } from '../../../nlp/terms/matches.ts';
import { evidenceFor, knownPairs } from './proposals.ts';
import { sameRuns, type Ranker } from './Ranker.ts';

export interface Partner {
  span: Span;
  /** Its share of the odds of all the partners, from 0 to 1. */
  share: number;
  /** How strongly it is linked to the selection, from 0 to 1. A termbank's partner has 1. */
  evidence: number;
  /** That the two would be marked as a pair, had nothing been selected. */
  chance: number;
}

// These were chosen on the legal set, WMT23's two sets and Mantra.
/** A partner with no link is listed only if its place and its looks speak for it. */
const LISTED = { evidence: 0.05, chance: 0.01 };
const SURE = { share: 0.7, evidence: 0.3, chance: 0.003 };

/** The alignment and the spelling find them, and the ranker weighs them. */
export function weighPartners(
  pair: LinkedPair,
  ranker: Ranker,
  side: Side,
  spans: readonly Span[],
  matches: readonly Match[],
): Partner[] {
  const selected = pair.sides[side].phraseAt(spans);
  if (!selected) return [];
  const other = otherSide(side);
  const pairing = ranker.pairingOf(pair);
  const known = knownPairs(pair, matches, ranker.memory).filter(({ match }) => sameSpans([match[side]], spans));
  const candidates = pairing.withPhrase(side, selected);
  for (const phrases of known)
    if (!candidates.some((one) => sameRuns(one, phrases))) candidates.push(pairing.of(phrases));
  const ranked = ranker.rank(pairing, known, candidates);
  const odds = ranked.map(({ logit }) => Math.exp(logit));
  const total = odds.reduce((sum, one) => sum + one, 0);
  return ranked.map(({ candidate, chance }, n) => {
    const match = known.find((phrases) => sameRuns(phrases, candidate))?.match;
    return {
      span: match?.[other] ?? pair.sides[other].spanOf(candidate[other]),
      chance,
      share: odds[n]! / total,
      evidence: match ? 1 : evidenceFor(candidate, pair, ranker.memory),
    };
  });
}

/** The best few that are not marked or rejected here. One that takes words of another term comes later. That one is never sure, nor is one that was skipped here. */
export function bestPartners(
  partners: readonly Partner[],
  annotation: Annotation,
  side: Side,
  spans: readonly Span[],
): { best: Partner[]; sure: boolean } {
  const other = otherSide(side);
  const answered = closedPlaces(annotation).filter((place) => sameSpans(place[side], spans));
  const elsewhere = annotation.terms.map(placeOf).filter((place) => !anyOverlap(place[side] ?? [], spans));
  const collides = ({ span }: Partner): boolean => elsewhere.some((place) => anyOverlap(place[other] ?? [], [span]));
  const weighed = partners.map((partner) => ({
    ...partner,
    share: partner.share * (collides(partner) ? COLLIDING : 1),
  }));
  const total = weighed.reduce((sum, { share }) => sum + share, 0);
  const best = weighed
    .filter(({ evidence, chance }) => evidence >= LISTED.evidence || chance >= LISTED.chance)
    .filter(({ span }) => !answered.some((place) => sameSpans(place[other], [span])))
    .map((partner) => ({ ...partner, share: partner.share / total }))
    .toSorted((a, b) => b.share - a.share)
    .slice(0, MOST_CHOICES);
  const [first] = best;
  const isGood = ({ share, evidence, chance }: Partner): boolean =>
    share >= SURE.share && evidence >= SURE.evidence && chance >= SURE.chance;
  const wasSkipped = ({ span }: Partner): boolean =>
    takenPlaces(annotation).some((place) => sameSpans(place[side], spans) && sameSpans(place[other], [span]));
  return { best, sure: first !== undefined && isGood(first) && !collides(first) && !wasSkipped(first) };
}
