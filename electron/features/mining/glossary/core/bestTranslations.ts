import { bySide, otherSide, SIDES, type Side, type Sided, type Wording } from '../../../../../shared/model.ts';
import { addCount } from '../../../../nlp/statistics/addCount.ts';
import { logLikelihood } from '../../../../nlp/statistics/association.ts';

/** Two phrases, and how often they were aligned. Each phrase has one spelling throughout. */
interface AlignedPhrases extends Wording {
  count: number;
}

export interface MinedPair extends AlignedPhrases {
  /** The log-likelihood of the two. */
  score: number;
  /** The next best translations of each term, on the side where they are written. */
  others: Sided<string[]>;
}

const TRANSLATIONS_KEPT = 4;
/** A phrase aligned only once is as often the aligner's slip as a term. No tuning data is recorded. */
const LEAST_COUNT = 2;
const MOST_PAIRS = 10_000;

/**
 * The mined glossary of Haque et al. (2019, section 4.1): each term of either side with its best translation by
 * log-likelihood, and the next three beside it. Best first. `isTerm` says which links may become entries.
 */
export function bestTranslations<Link extends AlignedPhrases>(
  links: readonly Link[],
  isTerm: (link: Link) => boolean,
): MinedPair[] {
  const totals = bySide(() => new Map<string, number>());
  let total = 0;
  for (const link of links) {
    total += link.count;
    for (const side of SIDES) addCount(totals[side], link[side], link.count);
  }
  const ranked = links
    .filter(isTerm)
    .map(({ source, target, count }) => {
      const [first, second] = [totals.source.get(source)!, totals.target.get(target)!];
      return { source, target, count, score: logLikelihood({ both: count, first, second, total }) };
    })
    .filter(({ score }) => score > 0)
    .toSorted((a, b) => b.score - a.score);
  const rivals = bySide((side) => Map.groupBy(ranked, (link) => link[side]));
  const best = (link: Wording, side: Side): Wording[] => rivals[side].get(link[side])!.slice(0, TRANSLATIONS_KEPT);
  return ranked
    .filter((link) => link.count >= LEAST_COUNT && SIDES.some((side) => best(link, side)[0] === link))
    .slice(0, MOST_PAIRS)
    .map((link) => ({
      ...link,
      others: bySide((side) =>
        best(link, otherSide(side))
          .filter((other) => other !== link)
          .map((other) => other[side])
          .slice(0, TRANSLATIONS_KEPT - 1),
      ),
    }));
}
