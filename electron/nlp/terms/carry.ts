import { bySide, SIDES, type Annotation, type Place, type Sided, type Term } from '../../../shared/model.ts';
import { remapper } from '../../../shared/text/remap.ts';
import { markAt, placeKey, placeOf } from '../../../shared/text/spans.ts';
import { tidyVariants } from '../../../shared/text/variants.ts';

/** Moves an annotation onto corrected texts. `lost` are the terms left out, since their words are gone. */
export function carryAnnotation(
  annotation: Annotation,
  from: Sided<string>,
  to: Sided<string>,
): { annotation: Annotation; lost: Term[] } {
  const remap = bySide((side) => remapper(from[side], to[side]));
  const carry = (place: Place): Place | undefined => {
    const moved = bySide((side) => place[side] && remap[side](place[side]));
    return SIDES.some((side) => moved[side]?.length === 0) ? undefined : moved;
  };
  const terms = new Map<string, Term>();
  const lost: Term[] = [];
  for (const term of annotation.terms) {
    const place = carry(placeOf(term));
    if (!place || terms.has(placeKey(place))) {
      lost.push(term);
      continue;
    }
    const marks = bySide((side) => {
      const mark = place[side] && markAt(to[side], place[side]);
      return mark && { ...mark, variants: tidyVariants(term[side]!.variants, mark.text) };
    });
    terms.set(placeKey(place), { ...term, ...marks });
  }
  const decisions = annotation.decisions.flatMap((decision) => {
    const place = carry(decision.place);
    return place ? [{ ...decision, place }] : [];
  });
  return { annotation: { ...annotation, terms: [...terms.values()], decisions }, lost };
}
