import type { Way } from '../../../shared/commands/review.ts';
import { helpOf, keyMapOf, type Bindings } from '../../ui/bindings.ts';
import type { KeyMap } from '../../ui/keys.ts';
import type { ReviewStore } from './ReviewStore.ts';

const PAGE = 8;

const wayOf = (chord: string): Way => (chord.endsWith('Up') ? 'up' : 'down');
const stepOf = (chord: string): 1 | -1 => (wayOf(chord) === 'up' ? -1 : 1);

// prettier-ignore
const ALWAYS: Bindings<ReviewStore>[string] = [
  { chords: ['Enter'], does: 'Confirm the place, and go on', run: (store) => store.enter() },
  { chords: ['s'], does: 'Split the row', run: (store) => store.split() },
  { chords: ['ArrowLeft', 'ArrowRight'], does: 'Choose the side', run: (store, chord) => store.set({ side: chord === 'ArrowLeft' ? 'source' : 'target' }) },
  { chords: ['Escape'], does: 'Cancel the split, or let go of picked sentences', run: (store) => store.clear() },
];

// prettier-ignore
const GROUPS: Bindings<ReviewStore> = {
  Reviewing: ALWAYS,
  Correcting: [
    { chords: ['m', 'Shift+m'], does: 'Merge with the row below, or above', run: (store, chord) => store.merge(chord === 'm' ? 'down' : 'up') },
    { chords: ['Shift+ArrowUp', 'Shift+ArrowDown'], does: 'Shift the side’s first sentence up, or its last down', run: (store, chord) => store.shift(wayOf(chord)) },
    { chords: ['x', 'Delete'], does: 'Leave the row out, or take it back in', run: (store) => store.leaveOutOrTakeIn() },
    { chords: ['Space'], does: 'Pick a sentence. With one on each side, Enter pairs them', run: (store) => store.pickNext() },
    { chords: ['Shift+x'], does: 'Leave the picked sentence out', run: (store) => store.leaveSentenceOut() },
  ],
  Moving: [
    { chords: ['[', ']'], does: 'Previous or next doubtful place', repeats: true, run: (store, chord) => store.go(chord === ']' ? 'next' : 'previous') },
    { chords: ['ArrowUp', 'ArrowDown'], does: 'Previous or next row', repeats: true, run: (store, chord) => store.move(stepOf(chord)) },
    { chords: ['PageUp', 'PageDown'], does: 'Several rows at once', repeats: true, run: (store, chord) => store.move(PAGE * stepOf(chord)) },
    { chords: ['Home', 'End'], does: 'Start or end of the document', run: (store, chord) => store.go(chord === 'Home' ? 'start' : 'end') },
    { chords: ['f'], does: 'Fold or unfold long left-out passages', run: (store) => store.setFolding(!store.position.folding) },
  ],
};

// prettier-ignore
const SPLITTING: Bindings<ReviewStore> = {
  'While splitting': [
    { chords: ['ArrowUp', 'ArrowDown'], does: 'Move the cut to another punctuation mark', repeats: true, run: (store, chord) => store.splitting?.move(store.side, stepOf(chord), false) },
    { chords: ['Shift+ArrowUp', 'Shift+ArrowDown'], does: 'Move it by a word', repeats: true, run: (store, chord) => store.splitting?.move(store.side, stepOf(chord), true) },
    { chords: ['Enter', 's'], does: 'Split there' },
  ],
};

export const keyHelp = helpOf({ ...GROUPS, ...SPLITTING });

export function reviewKeys(store: ReviewStore): KeyMap {
  const [usual, splitting] = [keyMapOf(GROUPS, store), keyMapOf({ ALWAYS, ...SPLITTING }, store)];
  // Chosen as the key is pressed, since it may come before the screen is drawn again.
  return Object.fromEntries(
    Object.keys(usual).map((chord): [string, KeyMap[string]] => [
      chord,
      (event) => (store.splitting ? splitting : usual)[chord]?.(event),
    ]),
  );
}
