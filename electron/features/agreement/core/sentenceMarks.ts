import { bySide, type Mark, type Sided, type Span, type Term } from '../../../../shared/model.ts';
import { overlaps, placeOf, samePlace, tidySpans } from '../../../../shared/text/spans.ts';
import { isPaired } from '../../../nlp/terms/usage.ts';

/** One annotator's finished work on a sentence pair, ready to compare. */
export interface SentenceMarks {
  /** For each token, whether a mark overlaps it. */
  inTerm: Sided<boolean[]>;
  /** The terms that have both sides. */
  pairs: Sided<Mark>[];
  noCounterpart: number;
}

export function marksOf(terms: readonly Term[], tokens: Sided<Span[]>): SentenceMarks {
  const pairs = terms.filter(isPaired);
  const inTerm = bySide((side) => {
    const spans = tidySpans(terms.flatMap((term) => term[side]?.spans ?? []));
    let next = 0;
    return tokens[side].map((token) => {
      while (next < spans.length && spans[next]![1] <= token[0]) next++;
      return next < spans.length && overlaps(spans[next]!, token);
    });
  });
  return { inTerm, pairs, noCounterpart: terms.length - pairs.length };
}

export function twinOf(term: Sided<Mark>, others: readonly Sided<Mark>[]): Sided<Mark> | undefined {
  const [place, start] = [placeOf(term), term.source.spans[0]![0]];
  return others.find((other) => other.source.spans[0]![0] === start && samePlace(place, placeOf(other)));
}
