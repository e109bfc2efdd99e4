import { edgeBindings } from '../../../components/marking/edgeKeys.ts';
import type { Binding } from '../../../ui/bindings.ts';
import type { Chord, KeyMap } from '../../../ui/keys.ts';
import type { AnnotateStore } from '../AnnotateStore.ts';
import { takeOther, takeUp, typeLabel } from './actions.ts';
import { SECOND_KEYS } from './assignLabels.ts';

/** They lie between the keys for the source's edges and the target's. */
export const OTHER_CHOICE_KEYS = ['5', '6'];

// prettier-ignore
export const CHOOSING: Binding<AnnotateStore>[] = [
  { chords: OTHER_CHOICE_KEYS, does: 'Mark the second or the third choice instead', run: (store, chord) => takeOther(store, OTHER_CHOICE_KEYS.indexOf(chord)) },
  { chords: OTHER_CHOICE_KEYS.map((key) => `Shift+${key}`), does: 'Mark it as well as the picked term', run: (store, chord) => takeOther(store, OTHER_CHOICE_KEYS.indexOf(chord.at(-1)!), true) },
  ...edgeBindings(takeUp),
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
