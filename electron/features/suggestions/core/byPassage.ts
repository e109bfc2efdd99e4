// Carries marks, matches and proposals between a pair and its passages.
import { bySide, type Annotation, type Sided, type Span } from '../../../../shared/model.ts';
import { owns, spanInPair, spansInPassage, type Passage } from '../../../nlp/phrases/passages.ts';

/** A term with only one side in the passage keeps that side, which still teaches what a term looks like. */
export function annotationIn(passage: Passage, annotation: Annotation): Annotation {
  const terms = annotation.terms.flatMap((term) => {
    const { source, target } = bySide((side) => {
      const mark = term[side];
      const spans = mark && spansInPassage(passage, side, mark.spans);
      return spans && { ...mark, spans };
    });
    return source || target ? { ...term, source, target } : [];
  });
  const decisions = annotation.decisions.flatMap((decision) => {
    const place = bySide((side) => decision.place[side] && spansInPassage(passage, side, decision.place[side]));
    return place.source || place.target ? { ...decision, place } : [];
  });
  return { ...annotation, terms, decisions };
}

/** Of what was found in the pair, what lies in the passage. */
export function intoPassage<Found extends Sided<Span>>(passage: Passage, found: readonly Found[]): Found[] {
  return found.flatMap((one) => {
    const source = spansInPassage(passage, 'source', [one.source])?.[0];
    const target = source && spansInPassage(passage, 'target', [one.target])?.[0];
    return target ? [{ ...one, source, target }] : [];
  });
}

/** Of what was found in the passage, what it owns, placed in the pair. */
export function outOfPassage<Found extends Sided<Span>>(passage: Passage, found: Iterable<Found>): Found[] {
  return Array.from(found, (one) => ({ ...one, ...bySide((side) => spanInPair(passage, side, one[side])) })).filter(
    ({ source }) => owns(passage, 'source', source),
  );
}
