import { awaitsAnswer, type Item } from '../../components/marking/items.ts';
import { SELECTING } from '../../components/marking/selectionKeys.ts';
import { helpOf, keyMapOf, type Binding, type Bindings } from '../../ui/bindings.ts';
import type { KeyMap } from '../../ui/keys.ts';
import type { AnnotateStore } from './AnnotateStore.ts';
import { acceptAll, changeAmount, confirm, finish, goBack, isSettled, setStatus, turnPage } from './pairActions.ts';
import { changeEdges, decide, markAlone, toggleUnsure, unmark } from './termActions.ts';

function onActive(
  applies: (item: Item) => boolean,
  act: (store: AnnotateStore, item: Item) => void,
): Binding<AnnotateStore>['run'] {
  return (store) => {
    if (store.active && applies(store.active)) act(store, store.active);
  };
}

const isMarked = (item: Item): boolean => !item.suggestion;

function pickNext(store: AnnotateStore, by: 1 | -1): void {
  const { items, active } = store;
  const index = active ? (items.indexOf(active) + by) % items.length : Math.min(by, 0);
  store.set({ picked: items.at(index)?.key ?? null });
}

/** It goes by the picked key, so it also reaches a term that is still being saved. */
function focusField(store: AnnotateStore, name: string): void {
  const key = store.picked ?? store.active?.key;
  if (!key || (store.item(key)?.suggestion && (name === 'note' || name === 'category'))) return;
  store.set({ picked: key });
  store.drafts.want(store.field(key, name));
}

function enterConcordance(store: AnnotateStore): void {
  store.set({ showConcordance: true });
  store.drafts.want('concordance');
}

function escape(store: AnnotateStore): void {
  if (store.selection.pending || store.selection.insideWords) store.selection.clear();
  else if (store.showConcordance) store.set({ showConcordance: false });
  else store.set({ picked: null });
}

function remove(store: AnnotateStore): void {
  if (store.selection.pending) store.selection.dropPart();
  else if (store.picked && store.active && isMarked(store.active)) unmark(store, store.active);
}

const DIGITS = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '0'];

// prettier-ignore
const GROUPS: Bindings<AnnotateStore> = {
  'Selecting and marking': [
    ...SELECTING,
    { chords: ['Enter'], does: 'Mark the selected pair, with its guessed counterpart if you chose none', run: confirm },
    { chords: ['o'], does: 'Mark one side, with no counterpart', run: markAlone },
    { chords: ['Escape'], does: 'Clear the selection', run: escape },
  ],
  Suggestions: [
    { chords: ['Enter'], does: 'Accept the likely ones, skip the doubtful and finish, when nothing is selected' },
    { chords: ['Shift+Enter'], does: 'Finish, skipping the suggested pairs', run: (store) => store.selection.pending || finish(store, 'skip') },
    { chords: ['a'], does: 'Accept all the likely ones, and stay', run: acceptAll },
    { chords: ['y'], does: 'Accept this one, with its ticked variants', run: onActive(awaitsAnswer, (store, item) => decide(store, item, 'accept')) },
    { chords: ['s'], does: 'Skip this one here', run: onActive(awaitsAnswer, (store, item) => decide(store, item, 'skip')) },
    { chords: ['r'], does: 'Reject this one everywhere', run: onActive((item) => !isMarked(item), (store, item) => decide(store, item, 'reject')) },
    { chords: ['m', 'Shift+m'], does: 'More or fewer suggestions', run: (store, chord) => changeAmount(store, chord === 'm' ? 1 : -1) },
  ],
  Terms: [
    { chords: DIGITS, shown: ['1…9', '0'], does: 'Pick a term or suggestion by its number', run: (store, chord) => store.set({ picked: store.items.find((item) => item.number === DIGITS.indexOf(chord) + 1)?.key ?? null }) },
    { chords: ['j', 'k'], does: 'Pick the next or the previous one', repeats: true, run: (store, chord) => pickNext(store, chord === 'j' ? 1 : -1) },
    { chords: ['v', 'Shift+v'], does: 'Its target or source variants. Among them, arrows move, Space ticks and Del rejects or removes', run: (store, chord) => focusField(store, chord === 'v' ? 'target' : 'source') },
    { chords: ['e'], does: 'Change its edges; Enter then accepts a suggestion', run: onActive(() => true, changeEdges) },
    { chords: ['t', 'Shift+t'], does: 'Its note or its category', run: (store, chord) => focusField(store, chord === 't' ? 'note' : 'category') },
    { chords: ['d'], does: 'Decide once: mark its other occurrences too', run: onActive(isMarked, (store, { place }) => store.elsewhere.list(store.no, place)) },
    { chords: ['u'], does: 'Flag it as unsure', run: onActive(isMarked, toggleUnsure) },
    { chords: ['Delete', 'Backspace'], does: 'Remove the mark, or the selected part', run: remove },
    { chords: ['c'], does: 'Concordance: where else it occurs', run: (store) => store.set({ showConcordance: !store.showConcordance }) },
  ],
  'Sentence pairs': [
    { chords: ['[', 'PageUp'], does: 'Previous pair', repeats: true, run: (store) => turnPage(store, -1) },
    { chords: [']', 'PageDown'], does: 'Next pair', repeats: true, run: (store) => turnPage(store, 1) },
    { chords: ['/'], does: 'Go to a pair by its id', run: (store) => store.set({ dialog: 'go' }) },
    { chords: ['Shift+c'], does: 'Go into the concordance: arrows move, Enter opens', run: enterConcordance },
    { chords: ['Shift+b'], does: 'Back from a pair of the concordance', run: goBack },
    { chords: ['l'], does: 'Skip for now', run: (store) => isSettled(store) || setStatus(store, 'skipped') },
    { chords: ['x'], does: 'Reject as faulty', run: (store) => store.set({ dialog: 'reject' }) },
    { chords: ['Shift+o'], does: 'Reopen', run: (store) => store.view?.annotation.status === 'open' || setStatus(store, 'open') },
    { chords: ['n'], does: 'Note on the pair', run: (store) => store.drafts.want(store.field('note')) },
    { chords: ['f'], does: 'Correct a typo', run: (store) => store.set({ dialog: 'correct' }) },
    { chords: ['g'], does: 'Guidelines', run: (store) => store.set({ dialog: 'guidelines' }) },
    { chords: ['b'], does: 'Show the pairs before and after' },
  ],
};

export const keyHelp = helpOf(GROUPS);

export function annotateKeys(store: AnnotateStore): KeyMap {
  return keyMapOf(GROUPS, store);
}
