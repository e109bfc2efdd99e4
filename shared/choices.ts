import type { PairView } from './commands/annotation.ts';
import { SIDES, type Annotation, type Place, type Side, type Sided, type Span } from './model.ts';
import { anyOverlap, placeOf, placeOfSpans, samePlace } from './text/spans.ts';

/** A pair of spans that pointing at one of its words can mark. */
export interface Choice extends Sided<Span> {
  /** That the annotator would mark it, from 0 to 1. */
  chance: number;
  /** Little speaks for the two sides belonging together, so it is listed but not previewed. */
  weak?: boolean;
}

export const MOST_CHOICES = 3;
/** What is left of a choice's chance when it takes words of another term. */
export const COLLIDING = 0.05;

/** The places that are marked or rejected. One that was skipped or removed can be chosen again, since users try choices in turn. */
export function closedPlaces({ terms, decisions }: Annotation): Place[] {
  const rejected = decisions.filter(({ about, verdict }) => about === 'pair' && verdict === 'reject');
  return [...terms.map(placeOf), ...rejected.map(({ place }) => place)];
}

/** The likeliest pairs that hold a character, best first. A suggestion comes before the rest, and a marked or rejected place never. */
export function choicesAt(
  { choices, suggestions, annotation }: Pick<PairView, 'choices' | 'suggestions' | 'annotation'>,
  side: Side,
  offset: number,
): Choice[] {
  const holds = ([start, end]: Span): boolean => start <= offset && offset < end;
  const isHere = (place: Place): boolean => place[side]?.some(holds) ?? false;
  const suggested = suggestions
    .filter((offered) => offered[side].spans.some(holds))
    .map(({ source, target, score }): Choice => ({ source: source.spans[0]!, target: target.spans[0]!, chance: score }))
    .toSorted((a, b) => b.chance - a.chance);
  const marks = annotation.terms.map(placeOf);
  const answered = closedPlaces(annotation).filter(isHere);
  const isAmong = (places: Place[], choice: Choice): boolean =>
    places.some((place) => samePlace(place, placeOfSpans(choice)));
  // A choice may take the place of the mark that is pointed at, so that mark is not in its way.
  const others = marks.filter((place) => !isHere(place));
  const collides = (choice: Choice): boolean =>
    others.some((place) => SIDES.some((each) => anyOverlap(place[each] ?? [], [choice[each]])));
  // Whoever means a long phrase could have pointed at any of its words, so it is less likely to be meant by this one.
  const meritOf = (choice: Choice): number =>
    (choice.chance * (collides(choice) ? COLLIDING : 1)) / (choice[side][1] - choice[side][0]);
  const rest = choices
    .filter((choice) => holds(choice[side]) && !isAmong(suggested.map(placeOfSpans), choice))
    .map((choice) => ({ choice, merit: meritOf(choice) }))
    .toSorted((a, b) => b.merit - a.merit)
    .map(({ choice }) => choice);
  const open = [...suggested, ...rest].filter((choice) => !isAmong(answered, choice));
  // In place of a weak first choice the screen shows the word alone.
  return open.slice(0, open[0]?.weak ? MOST_CHOICES - 1 : MOST_CHOICES);
}
