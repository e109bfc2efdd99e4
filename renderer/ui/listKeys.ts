import type { KeyHelp, KeyMap } from './keys.ts';
import type { TwoLists } from './TwoLists.ts';

const PAGE_STEP = 8;

interface Cursor {
  active: number;
  goTo: (index: number) => void;
}

/** The keys that move in every list. */
export function listKeys(list: () => Cursor): KeyMap {
  const by = (step: number) => (): void => list().goTo(list().active + step);
  return {
    ArrowDown: by(1),
    j: by(1),
    ArrowUp: by(-1),
    k: by(-1),
    PageDown: by(PAGE_STEP),
    PageUp: by(-PAGE_STEP),
    Home: by(-Infinity),
    End: by(Infinity),
  };
}

export const LIST_KEY_HELP: KeyHelp['keys'] = [
  { chords: ['ArrowDown', 'j'], does: 'Next row' },
  { chords: ['ArrowUp', 'k'], does: 'Previous row' },
  { chords: ['PageDown', 'PageUp'], does: 'Several rows on or back' },
  { chords: ['Home', 'End'], does: 'First or last row' },
  { chords: ['Enter'], does: 'Open the sentence pair' },
];

export const FILTER_KEY_HELP: KeyHelp['keys'] = [{ chords: ['f', 'Shift+f'], does: 'Next or previous filter' }];
export const SEARCH_KEY_HELP: KeyHelp['keys'] = [{ chords: ['/'], does: 'Search; Enter goes on to the results' }];

/** The keys of every list, and the arrows that go between two lists. */
export function twoListKeys<Row, Item>(lists: TwoLists<Row, Item>): KeyMap {
  return { ...listKeys(() => lists.focused), ArrowRight: lists.enterItems, ArrowLeft: lists.leaveItems };
}
