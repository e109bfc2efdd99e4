import { bySide, otherSide, SIDES, type Sided } from '../../../shared/model.ts';
import { alphabetical } from '../../../shared/text/order.ts';
import { keyOf, mentions } from '../languages/fileNames.ts';

export interface Matching {
  /** In the natural order of the source's paths. */
  matched: Sided<string>[];
  alone: Sided<string[]>;
}

const naturally = alphabetical({ numeric: true });

/** Pairs the paths of two folders that differ only by a language or an extension. It never chooses between equals. */
export function matchFiles(paths: Sided<string[]>, languages: Sided<string> | undefined): Matching {
  const tags = Object.values(languages ?? {});
  const free = bySide((side) => new Set(paths[side]));
  const matched: Sided<string>[] = [];

  function matchBy(key: (path: string) => string): void {
    const groups = bySide((side) => Map.groupBy(free[side], key));
    for (const shared of groups.source.keys()) {
      const group = bySide((side) => {
        const all = groups[side].get(shared) ?? [];
        if (!languages || all.length < 2) return all;
        // A folder of translations often holds a copy of the original too.
        const own = all.filter((path) => mentions(path, languages[side]));
        return own.length > 0 ? own : all.filter((path) => !mentions(path, languages[otherSide(side)]));
      });
      if (SIDES.some((side) => group[side].length !== 1)) continue;
      matched.push(bySide((side) => group[side][0]!));
      for (const side of SIDES) free[side].delete(group[side][0]!);
    }
  }

  for (const withRegions of [false, true]) {
    const key = (path: string): string => keyOf(path, tags, withRegions);
    matchBy(key);
    matchBy((path) => `${key(path)} ${/\.\w+$/.exec(path.toLowerCase())?.[0]}`);
    matchBy((path) => path.normalize());
  }
  return {
    matched: matched.toSorted((a, b) => naturally(a.source, b.source)),
    alone: bySide((side) => [...free[side]].toSorted(naturally)),
  };
}
