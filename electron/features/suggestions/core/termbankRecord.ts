// With no model, how far the termbank's matches can be trusted: by how they would have done in finished sentences.
import type { Annotation } from '../../../../shared/model.ts';
import { placeOf, placeOfSpans, samePlace } from '../../../../shared/text/spans.ts';
import { idOf, isOnlyMined, keyOf, listingOf, type Entry, type TermbankLookup } from '../../../nlp/terms/entry.ts';
import { acceptance, type Match } from '../../../nlp/terms/matches.ts';
import { isPaired, wordingOf } from '../../../nlp/terms/usage.ts';
import { chooseMatches } from './suggestByTermbank.ts';

/** An entry that would have been suggested in a finished sentence. */
export interface Trial {
  entry: string;
  wasMarked: boolean;
}

/** The share of matches that is taken to be right, and how many trials that belief is worth. Both are judgements. */
const UNTRIED = { share: 0.8, trials: 10 };
/** How many of an entry's own trials the share of all entries is worth. */
const WEIGHT_OF_ALL = 2;

/** An entry that only this sentence gave to the termbank is left out, since it could not have been suggested. */
export function trialsIn({ terms }: Annotation, matches: readonly Match[], { languages }: TermbankLookup): Trial[] {
  const own = Map.groupBy(terms.filter(isPaired), (term) => idOf(keyOf(wordingOf(term), languages)));
  const wasKnown = ({ entry }: Match): boolean =>
    listingOf(entry) !== undefined || entry.usage.marks > (own.get(idOf(entry.key))?.length ?? 0);
  return chooseMatches(matches.filter(wasKnown), [], false).map((match) => ({
    entry: idOf(match.entry.key),
    wasMarked: terms.some((term) => samePlace(placeOf(term), placeOfSpans(match))),
  }));
}

/** Gives the chance that a match of an entry is wanted. */
export function chancesBy(trials: readonly Trial[]): (entry: Entry) => number {
  const shareOf = (some: readonly Trial[], usual: number, weight: number): number =>
    (some.filter(({ wasMarked }) => wasMarked).length + usual * weight) / (some.length + weight);
  const ofAll = shareOf(trials, UNTRIED.share, UNTRIED.trials);
  const byEntry = Map.groupBy(trials, ({ entry }) => entry);
  return (entry) => {
    if (isOnlyMined(entry)) return acceptance(entry);
    const { marks, skips } = entry.usage;
    return shareOf(byEntry.get(idOf(entry.key)) ?? [], (ofAll * (marks + 2)) / (marks + skips + 2), WEIGHT_OF_ALL);
  };
}
