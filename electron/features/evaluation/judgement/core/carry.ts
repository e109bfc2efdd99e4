import { bySide, type Place, type Sided } from '../../../../../shared/model.ts';
import { remapper } from '../../../../../shared/text/remap.ts';

/** Where a judged term stands in the texts as they are now. A side whose words were deleted has no spans. */
export function placeNow(judged: { texts: Sided<string>; place: Place }, texts: Sided<string>): Place {
  return bySide((side) => judged.place[side] && remapper(judged.texts[side], texts[side])(judged.place[side]));
}
