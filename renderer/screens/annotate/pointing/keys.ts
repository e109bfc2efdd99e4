import { SIDES, type Sided } from '../../../../shared/model.ts';
import type { Binding } from '../../../ui/bindings.ts';
import type { Chord, KeyMap } from '../../../ui/keys.ts';
import type { AnnotateStore } from '../AnnotateStore.ts';
import { moveEdge, takeOther, typeLabel } from './actions.ts';
import { SECOND_KEYS } from './assignLabels.ts';

/**
 * The row of digits lies as the screen does: the source's edges, the other choices, the target's edges. Of each two
 * keys, the first goes left. Digits are in the same place under every layout, and no label begins with one.
 */
export const EDGE_KEYS: Sided<Record<'left' | 'right', Chord[]>> = {
  source: { left: ['1', '2'], right: ['3', '4'] },
  target: { left: ['7', '8'], right: ['9', '0'] },
};
export const OTHER_CHOICE_KEYS = ['5', '6'];

// prettier-ignore
export const CHOOSING: Binding<AnnotateStore>[] = [
  { chords: OTHER_CHOICE_KEYS, does: 'Mark the second or the third choice instead', run: (store, chord) => takeOther(store, OTHER_CHOICE_KEYS.indexOf(chord)) },
  { chords: OTHER_CHOICE_KEYS.map((key) => `Shift+${key}`), does: 'Mark it as well as the picked term', run: (store, chord) => takeOther(store, OTHER_CHOICE_KEYS.indexOf(chord.at(-1)!), true) },
  ...SIDES.flatMap((side) => (['left', 'right'] as const).map((edge): Binding<AnnotateStore> => ({
    chords: EDGE_KEYS[side][edge],
    does: `Move the ${side}’s ${edge} edge`,
    repeats: true,
    run: (store, chord) => moveEdge(store, side, edge, chord === EDGE_KEYS[side][edge][1]),
  }))),
];

/** While labels show, their letters are not commands. */
export function withLabelKeys(store: AnnotateStore, commands: KeyMap): KeyMap {
  const typing = SECOND_KEYS.map((key): [Chord, KeyMap[Chord]] => [
    key,
    (event) => {
      if (store.labels.takes(key)) return void (event.repeat || typeLabel(store, key));
      return commands[key] ? commands[key](event) : false;
    },
  ]);
  return { ...commands, ...Object.fromEntries(typing) };
}
