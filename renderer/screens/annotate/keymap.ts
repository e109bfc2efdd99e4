import { placeKey } from '../../../shared/text/spans.ts';
import { awaitsAnswer, type Item } from '../../components/marking/items.ts';
import { SELECTING } from '../../components/marking/selectionKeys.ts';
import type { AppStore } from '../../session/AppStore.ts';
import { helpOf, keyMapOf, type Binding, type Bindings } from '../../ui/bindings.ts';
import { oncePerPress, type KeyMap } from '../../ui/keys.ts';
import type { AnnotateStore } from './AnnotateStore.ts';
import { acceptAll, changeAmount, confirm, finish, goBack, isSettled, setStatus, turnPage } from './pairActions.ts';
import { acceptInHand, switchLabelsOrSide } from './pointing/actions.ts';
import { CHOOSING, withLabelKeys } from './pointing/keys.ts';
import { changeEdges, decide, markAlone, markSelection, toggleUnsure, unmark } from './termActions.ts';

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
  const next = items.at(active ? (items.indexOf(active) + by) % items.length : Math.min(by, 0));
  if (next) store.reveal(next.key);
}

function decline(store: AnnotateStore, verdict: 'skip' | 'reject'): void {
  const { active, pointing, session } = store;
  const [previewed] = pointing.preview;
  // The key must not answer some other suggestion than the words that are lit.
  if (previewed && placeKey(previewed) !== active?.key)
    session.messages.say('That pair is not suggested, so it needs no answer.');
  else if (active && (verdict === 'skip' ? awaitsAnswer(active) : !isMarked(active))) decide(store, active, verdict);
}

/** It goes by the picked key, so it also reaches a term that is still being saved. */
function focusField(store: AnnotateStore, name: string): void {
  const key = store.picked ?? store.active?.key;
  if (!key || (store.item(key)?.suggestion && (name === 'note' || name === 'category'))) return;
  store.set({ picked: key });
  store.drafts.want(store.field(key, name));
}

function listOccurrences({ active, pointing, elsewhere, no }: AnnotateStore): void {
  const place = pointing.beingSaved ?? (active && isMarked(active) && active.place);
  if (place) elsewhere.list(no, place);
}

function enterConcordance(store: AnnotateStore): void {
  store.set({ showConcordance: true });
  store.drafts.want('concordance');
}

function escape(store: AnnotateStore): void {
  const { labels, selection, pointing } = store;
  if (labels.typed) labels.untype();
  else if (selection.pending || selection.insideWords) selection.clear();
  else if (pointing.byKeys) pointing.drop();
  else if (labels.on) labels.switch(false);
  else if (store.showConcordance) store.set({ showConcordance: false });
  else store.set({ picked: null });
}

function remove(store: AnnotateStore): void {
  if (store.labels.typed || store.pointing.byKeys) escape(store);
  else if (store.selection.pending) store.selection.dropPart();
  else if (store.picked && store.active && isMarked(store.active)) unmark(store, store.active);
}

function scroll(store: AnnotateStore, by: 1 | -1): void {
  if (!store.viewport.turn(by)) turnPage(store, by);
}

// prettier-ignore
const GROUPS: Bindings<AnnotateStore> = {
  'Pointing and marking': [
    { chords: ['Space'], does: 'Label the words, or hide the labels. In a selection made without them, go to the other side', run: switchLabelsOrSide },
    { chords: [], shown: ['A…Z'], does: 'Point at a word by its label. A second label brings an edge to its word' },
    { chords: ['y'], does: 'Mark the pair in hand (or click a word), or accept the suggestion', run: acceptInHand },
    { chords: ['Shift+y'], does: 'After moving a mark’s edges: mark the new pair, and keep the old one too', run: (store) => store.selection.pending && markSelection(store, true) },
    ...CHOOSING,
    { chords: ['Escape'], does: 'Drop what is in hand, or hide the labels', run: escape },
  ],
  'Selecting exactly': [
    ...SELECTING.filter(({ chords }) => !chords.includes('Space')),
    { chords: ['o'], does: 'Mark one side, with no counterpart', run: markAlone },
  ],
  Suggestions: [
    { chords: ['Enter'], does: 'Read on; then accept the likely ones and finish', run: confirm },
    { chords: ['Shift+Enter'], does: 'Finish, skipping the suggested pairs', run: (store) => store.selection.pending || finish(store, 'skip') },
    { chords: ['a'], does: 'Accept all the likely ones, and stay', run: acceptAll },
    { chords: ['s'], does: 'Skip this one here', run: (store) => decline(store, 'skip') },
    { chords: ['r'], does: 'Reject this one everywhere', run: (store) => decline(store, 'reject') },
    { chords: ['m', 'Shift+m'], does: 'More or fewer suggestions', run: (store, chord) => changeAmount(store, chord === 'm' ? 1 : -1) },
  ],
  Terms: [
    { chords: ['j', 'k'], does: 'Pick the next or the previous term or suggestion', repeats: true, run: (store, chord) => pickNext(store, chord === 'j' ? 1 : -1) },
    { chords: ['v', 'Shift+v'], does: 'Its target or source variants. Among them, arrows move, Space ticks and Del rejects or removes', run: (store, chord) => focusField(store, chord === 'v' ? 'target' : 'source') },
    { chords: ['e'], does: 'Select it, to change its words', run: onActive(() => true, changeEdges) },
    { chords: ['t', 'Shift+t'], does: 'Its note or its category', run: (store, chord) => focusField(store, chord === 't' ? 'note' : 'category') },
    { chords: ['d'], does: 'Decide once: mark its other occurrences too', run: listOccurrences },
    { chords: ['u'], does: 'Flag it as unsure', run: onActive(isMarked, toggleUnsure) },
    { chords: ['Delete', 'Backspace'], does: 'Remove the mark, or the selected part', run: remove },
    { chords: ['c'], does: 'Concordance: where else it occurs', run: (store) => store.set({ showConcordance: !store.showConcordance }) },
  ],
  'Sentence pairs': [
    { chords: ['[', ']'], does: 'Previous or next pair', repeats: true, run: (store, chord) => turnPage(store, chord === ']' ? 1 : -1) },
    { chords: ['PageUp', 'PageDown'], does: 'Scroll a long pair, then turn to the next', repeats: true, run: (store, chord) => scroll(store, chord === 'PageDown' ? 1 : -1) },
    { chords: ['/'], does: 'Go to a pair by its id', run: (store) => store.set({ dialog: 'go' }) },
    { chords: ['Shift+c'], does: 'Go into the concordance: arrows move, Enter opens', run: enterConcordance },
    { chords: ['Shift+b'], does: 'Back from a pair of the concordance', run: goBack },
    { chords: ['l'], does: 'Skip for now', run: (store) => isSettled(store) || setStatus(store, 'skipped') },
    { chords: ['x'], does: 'Reject as faulty', run: (store) => store.set({ dialog: 'reject' }) },
    { chords: ['Shift+o'], does: 'Reopen', run: (store) => store.view?.annotation.status === 'open' || setStatus(store, 'open') },
    { chords: ['n'], does: 'Note on the pair', run: (store) => store.drafts.want(store.field('note')) },
    { chords: ['f'], does: 'Correct a typo', run: (store) => store.set({ dialog: 'correct' }) },
    { chords: ['Shift+f'], does: 'Split the pair, merge it, or pass a sentence to its neighbour', run: (store) => store.set({ dialog: 'reshape' }) },
    { chords: ['g'], does: 'Guidelines', run: (store) => store.set({ dialog: 'guidelines' }) },
    { chords: ['b'], does: 'Show the pairs before and after' },
  ],
};

export const keyHelp = helpOf(GROUPS);

export function annotateKeys(store: AnnotateStore, app: AppStore): KeyMap {
  return withLabelKeys(store, { ...keyMapOf(GROUPS, store), b: oncePerPress(app.toggleNeighbours) });
}
