import { SIDES, type Mark, type Sided } from '../../../../../shared/model.ts';
import { anyOverlap } from '../../../../../shared/text/spans.ts';
import { partOfCount } from '../../../../../shared/wording/agreement.ts';
import { share } from '../figures.ts';
import { maximumMatching } from '../matching.ts';
import { twinOf } from '../sentenceMarks.ts';
import type { PairCoefficient } from './coefficient.ts';

/** The counts: the term pairs that `matched` pairs up, and those of both annotators together. */
function f1(
  matched: (first: Sided<Mark>[], second: Sided<Mark>[]) => number,
): Pick<PairCoefficient, 'width' | 'count' | 'figure' | 'basis'> {
  return {
    width: 2,
    count: ([{ pairs: first }, { pairs: second }]) => [matched(first, second), first.length + second.length],
    figure: ([alike, marked]) => share(2 * alike!, marked!, 'term pair', 'Neither marked a term pair.'),
    basis: ([alike], figure) => partOfCount(2 * alike!, figure),
  };
}

export const exactF1: PairCoefficient = {
  key: 'f1',
  name: 'F1, exact pairs',
  cardName: 'F1 on exact pairs',
  meaning: 'The share of each one’s term pairs that the other marked too, with the same edges on both sides.',
  ...f1((first, second) => first.filter((term) => twinOf(term, second)).length),
};

export const overlapF1: PairCoefficient = {
  key: 'overlapF1',
  name: 'F1, overlapping pairs',
  cardName: 'F1 on overlapping pairs',
  meaning: 'The same, but edges may differ. If it is well above exact F1, agree on where terms begin and end.',
  ...f1((first, second) =>
    maximumMatching(first, second, (a, b) => SIDES.every((side) => anyOverlap(a[side].spans, b[side].spans))),
  ),
};
