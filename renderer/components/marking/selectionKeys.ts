import type { Span } from '../../../shared/model.ts';
import type { Binding } from '../../ui/bindings.ts';
import type { KeyMap } from '../../ui/keys.ts';
import type { Ruler } from './geometry.ts';
import type { Selection } from './Selection.ts';

/** Words are selected alike wherever sentences are marked. */
// prettier-ignore
export const SELECTING: Binding<{ selection: Selection }>[] = [
  { chords: ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'], does: 'Select a word (or click it)' },
  { chords: ['Shift+ArrowLeft', 'Shift+ArrowRight'], does: 'Select more or fewer words (or drag)' },
  { chords: ['Space'], does: 'Go to the other side', run: ({ selection }) => selection.switchSide() },
  { chords: ['w'], does: 'Go to the other end of the selection', run: ({ selection }) => selection.swapEnds() },
  { chords: ['p'], does: 'Add a further part (or click with Ctrl or ⌘)', run: ({ selection }) => selection.keepPart() },
  { chords: ['i'], does: 'Select inside words (or hold Alt)', run: ({ selection }) => selection.toggleInsideWords() },
];

/** The keys that need to know where the words are on screen. */
export function cursorKeys(selection: Selection, ruler: Ruler, direction: 'ltr' | 'rtl'): KeyMap {
  const right = direction === 'rtl' ? -1 : 1;
  const map: KeyMap = {};
  for (const [shift, extend] of [['', false] as const, ['Shift+', true] as const]) {
    const go = (unit: Span | null | undefined): void => void (unit && selection.moveTo(unit, extend));
    const line = (by: 1 | -1): void => {
      const { cursor } = selection;
      go(cursor ? ruler.onNextLine(selection.stops(), cursor, by) : selection.stops().at(by === 1 ? 0 : -1));
    };
    for (const [alt, fine] of [['', false] as const, ['Alt+', true] as const]) {
      map[`${alt}${shift}ArrowRight`] = () => selection.step(right, { extend, fine });
      map[`${alt}${shift}ArrowLeft`] = () => selection.step(right === 1 ? -1 : 1, { extend, fine });
    }
    map[`${shift}ArrowDown`] = () => line(1);
    map[`${shift}ArrowUp`] = () => line(-1);
    map[`${shift}Home`] = () => go(selection.stops()[0]);
    map[`${shift}End`] = () => go(selection.stops().at(-1));
  }
  return map;
}
