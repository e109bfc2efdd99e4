import { bySide, otherSide, type Side, type Sided } from '../../../shared/model.ts';

/** The two sides, oriented so that `target` is the side that is translated into. */
export function oriented<T>(sides: Sided<T>, into: Side): Sided<T> {
  return bySide((side) => sides[into === 'target' ? side : otherSide(side)]);
}
