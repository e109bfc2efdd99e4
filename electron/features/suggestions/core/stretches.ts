// One suggestion for a stretch of text.
import { SIDES, type Place, type Sided, type Span, type Term } from '../../../../shared/model.ts';
import { anyOverlap, covers, placeOf, placeOfSpans, sameSpans } from '../../../../shared/text/spans.ts';
import { SpanIndex } from '../../../nlp/terms/SpanIndex.ts';

/** Of the legal set's terms, 11% lie in another; of those of WMT23's two sets, 1 to 2% do, mostly by accident. */
const LEAST_SHARE_NESTED = 0.04;

function liesIn(inner: Place, outer: Place): boolean {
  return SIDES.every((side) => {
    const [part, whole] = [inner[side], outer[side]];
    return part && whole && covers(whole, part) && !sameSpans(whole, part);
  });
}

/** Places that are taken, searchable in a long text. */
class Taken {
  readonly #index = { source: new SpanIndex<Place>(), target: new SpanIndex<Place>() };

  constructor(places: readonly Place[]) {
    for (const place of places) this.add(place);
  }

  add(place: Place): void {
    for (const side of SIDES) if (place[side]) this.#index[side].add(place[side], place);
  }

  overlapping(place: Place): Place[] {
    return SIDES.flatMap((side) =>
      (place[side] ?? []).flatMap((span) =>
        this.#index[side].near(span).filter((other) => anyOverlap(other[side]!, [span])),
      ),
    );
  }
}

/** How many of the terms lie inside another. */
export function countNested(terms: readonly Term[]): number {
  const places = terms.map(placeOf);
  const taken = new Taken(places);
  return places.filter((place) => taken.overlapping(place).some((outer) => liesIn(place, outer))).length;
}

/** Whether so many nested terms, out of `all`, show that the annotator means to mark them. */
export function isHabit(nested: number, all: number): boolean {
  return nested > 0 && nested >= LEAST_SHARE_NESTED * all;
}

/**
 * Of rivals that come best first, those that share no word with a better one or a `taken` place, in reading order. One
 * that `mayNest` may also lie inside another, or round it, on both sides. Taking one that was picked frees no words, so
 * answering a suggestion never brings another.
 */
export function oneForEachStretch<Rival extends Sided<Span>>(
  rivals: readonly Rival[],
  taken: readonly Place[],
  mayNest: (rival: Rival) => boolean,
): Rival[] {
  const used = new Taken(taken);
  return rivals
    .filter((rival) => {
      const place = placeOfSpans(rival);
      const isNested = (other: Place): boolean => mayNest(rival) && (liesIn(place, other) || liesIn(other, place));
      const isFree = used.overlapping(place).every(isNested);
      if (isFree) used.add(place);
      return isFree;
    })
    .toSorted((a, b) => a.source[0] - b.source[0] || b.source[1] - a.source[1]);
}
