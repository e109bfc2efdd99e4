import type { Ruling } from '../../../../../shared/gold.ts';
import type { Place, Sided } from '../../../../../shared/model.ts';
import { carryRuling } from '../../../../nlp/terms/carryRuling.ts';
import type { Placing } from './Placing.ts';

/** What a ruling on old pair `from`, whose texts are `old`, says of each new pair. None, if its words are in none. */
export function moveRuling(
  placing: Placing,
  from: number,
  old: Sided<string>,
  given: Ruling,
): { to: number; ruling: Ruling }[] {
  const { broken: _, ...ruling } = carryRuling(given, old);
  return placing.heirsOf(from).flatMap((to): { to: number; ruling: Ruling }[] => {
    if (ruling.about === 'sentence') return [{ to, ruling }];
    const { source, target } = placing.texts[to]!;
    const texts = { source, target };
    const here = (places: readonly Place[]): Place[] =>
      places.flatMap((place) => placing.move(from, place).flatMap((moved) => (moved.to === to ? moved.place : [])));
    if (ruling.about === 'variant') {
      const [place] = here([ruling.place]);
      return place?.[ruling.side] ? [{ to, ruling: { ...ruling, texts, place } }] : [];
    }
    const scope = here(ruling.scope);
    if (scope.length === 0) return [];
    return [{ to, ruling: { ...ruling, texts, scope, versions: ruling.versions.map(here), take: here(ruling.take) } }];
  });
}
