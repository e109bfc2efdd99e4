import type { Assistance } from '../../../../shared/commands/suggestions.ts';
import type { Annotation, Sided, Suggestion } from '../../../../shared/model.ts';
import { placeKey } from '../../../../shared/text/spans.ts';
import { entryFor, listingOf, type TermbankLookup } from '../../../nlp/terms/entry.ts';
import { placeOfMatch, takenPlaces, termAt, type Match } from '../../../nlp/terms/matches.ts';
import { wordingOf } from '../../../nlp/terms/usage.ts';
import { variantOffers } from '../../../nlp/terms/variantOffers.ts';
import { pickRivals, type Proposal } from './proposals.ts';
import { describeMatch } from './suggestByTermbank.ts';

export type Amount = Exclude<Assistance['offer'], 'off' | 'termbank'>;

/** Answering a suggestion costs one action and marking by hand three, so offering pays from about one chance in three. */
const LEAST_OFFERED: Record<Amount, number> = { fewer: 0.55, normal: 0.3, more: 0.15 };
/** "Accept all" takes suggestions from this chance. No tuning data is recorded for it, or for `leastChance`. */
const LEAST_CONFIDENT = 0.6;

/** Whatever the model thinks, an entry of the termbank is believed until the annotator has passed it over. */
function leastChance({ entry, exact, distance }: Match, passedOver: number): number {
  const doubts = Math.max(passedOver, entry.usage.skips);
  if (!listingOf(entry) && (doubts > 0 || !exact)) return 0;
  // The distance only settles which repeat goes with which.
  return (exact ? 0.65 : 0.5) / (1 + doubts) - distance / 100;
}

/** The suggestions for a pair, from the model's proposals and the termbank's matches as they are now. */
export function suggestByModel(
  texts: Sided<string>,
  annotation: Annotation,
  proposals: ReadonlyMap<string, Proposal>,
  { termbank, matches, amount }: { termbank: TermbankLookup; matches: readonly Match[]; amount: Amount },
): Suggestion[] {
  const rivals = new Map<string, Proposal & { match?: Match }>(proposals);
  for (const match of matches) {
    const key = placeKey(placeOfMatch(match));
    const { chance = 0, passedOver = 0, match: other } = rivals.get(key) ?? {};
    if (other?.exact && !other.synonym) continue;
    const raised = Math.max(chance, leastChance(match, passedOver));
    rivals.set(key, { source: match.source, target: match.target, match, passedOver, reason: '', chance: raised });
  }
  const offered = [...rivals.values()].filter(
    (rival) =>
      rival.chance >= LEAST_OFFERED[amount] && !entryFor(wordingOf(termAt(texts, rival)), termbank)?.own.rejected,
  );
  return pickRivals(offered, takenPlaces(annotation)).map(({ match, chance, reason, ...spans }) => {
    const confidence = { score: Math.round(chance * 100) / 100, confident: chance >= LEAST_CONFIDENT };
    if (match) return { ...describeMatch(texts, annotation, termbank, match), ...confidence };
    const term = termAt(texts, spans);
    return { ...term, ...confidence, reason, match: 'new', variantOffers: variantOffers(annotation, term, termbank) };
  });
}
