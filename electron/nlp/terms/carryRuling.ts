import type { Ruling } from '../../../shared/gold.ts';
import { bySide, SIDES, type Place, type Sided } from '../../../shared/model.ts';
import { remapper } from '../../../shared/text/remap.ts';

/** A ruling in the texts as they are now. It is `broken` if a correction deleted words that it names. */
export type CarriedRuling = Ruling & { broken?: boolean };

export function carryRuling(ruling: Ruling, texts: Sided<string>): CarriedRuling {
  if (ruling.about === 'sentence' || SIDES.every((side) => ruling.texts[side] === texts[side])) return ruling;
  const remap = bySide((side) => remapper(ruling.texts[side], texts[side]));
  let broken = false;
  const carry = (place: Place): Place =>
    bySide((side) => {
      const spans = place[side] && remap[side](place[side]);
      if (spans?.length !== 0) return spans;
      broken = true;
      return null;
    });
  const moved: Ruling =
    ruling.about === 'variant'
      ? { ...ruling, place: carry(ruling.place) }
      : {
          ...ruling,
          scope: ruling.scope.map(carry),
          versions: ruling.versions.map((places) => places.map(carry)),
          take: ruling.take.map(carry),
        };
  return { ...moved, broken };
}
