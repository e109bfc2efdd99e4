import type { Choice } from '../../../../shared/choices.ts';
import { bySide, SIDES } from '../../../../shared/model.ts';

/** More than the screen shows, so that enough are left when some are answered or collide with marks. */
const KEPT_FOR_A_WORD = 5;

/** Those that are among the best few for some character, best first, as compact as a view needs them. */
export function bestForEachWord(all: readonly Choice[]): Choice[] {
  const held = bySide((side) => new Uint8Array(all.reduce((most, choice) => Math.max(most, choice[side][1]), 0)));
  const kept: Choice[] = [];
  for (const choice of all.toSorted((a, b) => b.chance - a.chance)) {
    if (!SIDES.some((side) => held[side].subarray(...choice[side]).some((count) => count < KEPT_FOR_A_WORD))) continue;
    for (const side of SIDES) {
      for (let at = choice[side][0]; at < choice[side][1]; at++)
        if (held[side][at]! < KEPT_FOR_A_WORD) held[side][at]!++;
    }
    kept.push({ source: choice.source, target: choice.target, chance: Number(choice.chance.toPrecision(2)) });
  }
  return kept;
}
