import type { Language } from '../../nlp/language/Language.ts';
import { digestOf } from './metrics/digest.ts';
import type { Resource } from './terms/core/termCat.ts';

/** `language` is the output's. */
export function synonymsIn(sets: readonly string[][], language: Language): Resource {
  const members = sets.flatMap((set) => set.map((word) => ({ key: language.key(word, 'stem'), set })));
  const byKey = Map.groupBy(members, ({ key }) => key);
  return {
    name: 'synonym list',
    digest: digestOf(sets),
    alternatives: ({ target }) => byKey.get(language.key(target, 'stem'))?.flatMap(({ set }) => set) ?? [],
  };
}
