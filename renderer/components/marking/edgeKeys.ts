import { action } from 'mobx';
import { SIDES, type Sided } from '../../../shared/model.ts';
import { directionOf } from '../../../shared/text/languages.ts';
import type { Binding } from '../../ui/bindings.ts';
import type { Chord } from '../../ui/keys.ts';
import type { Surface } from './Surface.ts';

const EDGES = ['left', 'right'] as const;

/**
 * The row of digits lies as the screen does. Of each two keys, the first goes left, whichever way the language is
 * written. Digits are in the same place under every layout.
 */
export const EDGE_KEYS: Sided<Record<(typeof EDGES)[number], Chord[]>> = {
  source: { left: ['1', '2'], right: ['3', '4'] },
  target: { left: ['7', '8'], right: ['9', '0'] },
};

/** `select` makes sure that there is a selection whose edges can move, and gives whether there is. */
export function edgeBindings<Store extends Surface>(select: (store: Store) => boolean): Binding<Store>[] {
  return SIDES.flatMap((side) =>
    EDGES.map((edge): Binding<Store> => ({
      chords: EDGE_KEYS[side][edge],
      does: `Move the ${side}’s ${edge} edge`,
      repeats: true,
      run: action((store: Store, chord: Chord) => {
        const leftToRight = directionOf(store.languages[side]) === 'ltr';
        const rightwards = chord === EDGE_KEYS[side][edge][1];
        if (!select(store)) return;
        store.selection.moveEdge(
          side,
          (edge === 'left') === leftToRight ? 'start' : 'end',
          rightwards === leftToRight ? 1 : -1,
        );
      }),
    })),
  );
}
