import { awaitsAnswer, type Item } from '../../components/marking/items.ts';
import { SELECTING } from '../../components/marking/selectionKeys.ts';
import { helpOf, keyMapOf, type Binding, type Bindings } from '../../ui/bindings.ts';
import type { KeyMap } from '../../ui/keys.ts';
import type { Desk } from './AnnotateStore.ts';
import { acceptAll, changeAmount, confirm, finish, goBack, isSettled, setStatus, turnPage } from './pairActions.ts';
import { changeEdges, decide, markAlone, toggleUnsure, unmark } from './termActions.ts';

function onActive(applies: (item: Item) => boolean, act: (desk: Desk, item: Item) => void): Binding<Desk>['run'] {
  return (desk) => {
    if (desk.active && applies(desk.active)) act(desk, desk.active);
  };
}

const isMarked = (item: Item): boolean => !item.suggestion;

function pickNext(desk: Desk, by: 1 | -1): void {
  const { items, active } = desk;
  const index = active ? (items.indexOf(active) + by) % items.length : Math.min(by, 0);
  desk.set({ picked: items.at(index)?.key ?? null });
}

/** It goes by the picked key, so it also reaches a term that is still being saved. */
function focusField(desk: Desk, name: string): void {
  const key = desk.picked ?? desk.active?.key;
  if (!key || (desk.item(key)?.suggestion && (name === 'note' || name === 'category'))) return;
  desk.set({ picked: key });
  desk.drafts.want(desk.field(key, name));
}

function enterConcordance(desk: Desk): void {
  desk.set({ showConcordance: true });
  desk.drafts.want('concordance');
}

function escape(desk: Desk): void {
  if (desk.selection.pending || desk.selection.insideWords) desk.selection.clear();
  else if (desk.showConcordance) desk.set({ showConcordance: false });
  else desk.set({ picked: null });
}

function remove(desk: Desk): void {
  if (desk.selection.pending) desk.selection.dropPart();
  else if (desk.picked && desk.active && isMarked(desk.active)) unmark(desk, desk.active);
}

const DIGITS = ['1', '2', '3', '4', '5', '6', '7', '8', '9', '0'];

// prettier-ignore
const GROUPS: Bindings<Desk> = {
  'Selecting and marking': [
    ...SELECTING,
    { chords: ['Enter'], does: 'Mark the selected pair, with its guessed counterpart if you chose none', run: confirm },
    { chords: ['o'], does: 'Mark one side, with no counterpart', run: markAlone },
    { chords: ['Escape'], does: 'Clear the selection', run: escape },
  ],
  Suggestions: [
    { chords: ['Enter'], does: 'Accept the likely ones, skip the doubtful and finish, when nothing is selected' },
    { chords: ['Shift+Enter'], does: 'Finish, skipping the suggested pairs', run: (desk) => desk.selection.pending || finish(desk, 'skip') },
    { chords: ['a'], does: 'Accept all the likely ones, and stay', run: acceptAll },
    { chords: ['y'], does: 'Accept this one, with its ticked variants', run: onActive(awaitsAnswer, (desk, item) => decide(desk, item, 'accept')) },
    { chords: ['s'], does: 'Skip this one here', run: onActive(awaitsAnswer, (desk, item) => decide(desk, item, 'skip')) },
    { chords: ['r'], does: 'Reject this one everywhere', run: onActive((item) => !isMarked(item), (desk, item) => decide(desk, item, 'reject')) },
    { chords: ['m', 'Shift+m'], does: 'More or fewer suggestions', run: (desk, chord) => changeAmount(desk, chord === 'm' ? 1 : -1) },
  ],
  Terms: [
    { chords: DIGITS, shown: ['1…9', '0'], does: 'Pick a term or suggestion by its number', run: (desk, chord) => desk.set({ picked: desk.items.find((item) => item.number === DIGITS.indexOf(chord) + 1)?.key ?? null }) },
    { chords: ['j', 'k'], does: 'Pick the next or the previous one', repeats: true, run: (desk, chord) => pickNext(desk, chord === 'j' ? 1 : -1) },
    { chords: ['v', 'Shift+v'], does: 'Its target or source variants. Among them, arrows move, Space ticks and Del rejects or removes', run: (desk, chord) => focusField(desk, chord === 'v' ? 'target' : 'source') },
    { chords: ['e'], does: 'Change its edges; Enter then accepts a suggestion', run: onActive(() => true, changeEdges) },
    { chords: ['t', 'Shift+t'], does: 'Its note or its category', run: (desk, chord) => focusField(desk, chord === 't' ? 'note' : 'category') },
    { chords: ['u'], does: 'Flag it as unsure', run: onActive(isMarked, toggleUnsure) },
    { chords: ['Delete', 'Backspace'], does: 'Remove the mark, or the selected part', run: remove },
    { chords: ['c'], does: 'Concordance: where else it occurs', run: (desk) => desk.set({ showConcordance: !desk.showConcordance }) },
  ],
  'Sentence pairs': [
    { chords: ['[', 'PageUp'], does: 'Previous pair', repeats: true, run: (desk) => turnPage(desk, -1) },
    { chords: [']', 'PageDown'], does: 'Next pair', repeats: true, run: (desk) => turnPage(desk, 1) },
    { chords: ['/'], does: 'Go to a pair by its id', run: (desk) => desk.set({ dialog: 'go' }) },
    { chords: ['Shift+c'], does: 'Go into the concordance: arrows move, Enter opens', run: enterConcordance },
    { chords: ['Shift+b'], does: 'Back from a pair of the concordance', run: goBack },
    { chords: ['l'], does: 'Skip for now', run: (desk) => isSettled(desk) || setStatus(desk, 'skipped') },
    { chords: ['x'], does: 'Reject as faulty', run: (desk) => desk.set({ dialog: 'reject' }) },
    { chords: ['Shift+o'], does: 'Reopen', run: (desk) => desk.view?.annotation.status === 'open' || setStatus(desk, 'open') },
    { chords: ['n'], does: 'Note on the pair', run: (desk) => desk.drafts.want(desk.field('note')) },
    { chords: ['f'], does: 'Correct a typo', run: (desk) => desk.set({ dialog: 'correct' }) },
    { chords: ['g'], does: 'Guidelines', run: (desk) => desk.set({ dialog: 'guidelines' }) },
    { chords: ['b'], does: 'Show the pairs before and after' },
  ],
};

export const keyHelp = helpOf(GROUPS);

export function deskKeys(desk: Desk): KeyMap {
  return keyMapOf(GROUPS, desk);
}
