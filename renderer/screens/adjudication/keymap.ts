import { DIFFERENCE_KINDS } from '../../../shared/gold.ts';
import { edgeBindings } from '../../components/marking/edgeKeys.ts';
import { SELECTING } from '../../components/marking/selectionKeys.ts';
import { helpOf, keyMapOf, type Bindings } from '../../ui/bindings.ts';
import type { KeyMap } from '../../ui/keys.ts';
import type { AdjudicationStore } from './AdjudicationStore.ts';

function nextKind(store: AdjudicationStore): void {
  const { show, kind } = store.filter;
  if (show !== 'variants')
    store.setFilter({ show, kind: DIFFERENCE_KINDS[kind ? DIFFERENCE_KINDS.indexOf(kind) + 1 : 0] });
}

function focusVariants(): void {
  const first = (selector: string): HTMLElement | null => document.querySelector(`.gold-terms ${selector}`);
  (
    first('[aria-current] .gold-variant') ??
    first('.gold-variant') ??
    first('[aria-current] input') ??
    first('input')
  )?.focus();
}

const DIGITS = ['1', '2', '3', '4', '5', '6', '7', '8', '9'];

const EDGE_BINDINGS = edgeBindings<AdjudicationStore>(({ selection }) => selection.pending);

// prettier-ignore
const GROUPS: Bindings<AdjudicationStore> = {
  Ruling: [
    { chords: DIGITS, shown: ['1…9'], does: 'Take a version by its number, and go on', run: (store, chord) => store.take(Number(chord)) },
    { chords: ['0', 'n'], does: 'Take neither: no term here', run: (store) => store.take(0) },
    { chords: ['b'], does: 'Take both, or all the versions', run: (store) => store.takeAll() },
    { chords: ['a'], does: 'Repeat the last ruling wherever the same difference is open', run: (store) => store.ruleTheSame() },
    { chords: ['Enter'], does: 'Keep a flagged ruling; otherwise go on', run: (store) => store.confirm() },
    { chords: ['Delete', 'Backspace'], does: 'Withdraw the ruling', run: (store) => (store.selection.pending ? store.selection.dropPart() : store.withdraw()) },
    { chords: ['v'], does: 'Go to the variants: Tab moves, Space strikes or restores', run: focusVariants },
  ],
  'Editing a version': [
    { chords: ['j', 'k'], does: 'Pick the next or the previous term', repeats: true, run: (store, chord) => store.pickNext(chord === 'j' ? 1 : -1) },
    { chords: ['e'], does: 'Change its edges', run: (store) => store.edit() },
    ...EDGE_BINDINGS.map(({ chords, does }) => ({ chords, does })),
    ...SELECTING,
    { chords: ['Enter'], does: 'Take the selected pair' },
    { chords: ['o'], does: 'Take one side, with no counterpart', run: (store) => store.takeSelection(true) },
    { chords: ['Escape'], does: 'Clear the selection', run: (store) => store.selection.clear() },
  ],
  Differences: [
    { chords: ['[', 'PageUp'], does: 'Previous difference', repeats: true, run: (store) => store.step('before') },
    { chords: [']', 'PageDown'], does: 'Next difference', repeats: true, run: (store) => store.step('after') },
    { chords: ['f', 'Shift+f'], does: 'Show open, flagged or ruled ones, or variants' },
    { chords: ['c'], does: 'Show the next class of difference', run: nextKind },
    { chords: ['r'], does: 'Choose the rule', run: (store) => store.set({ choosingRule: true }) },
    { chords: ['g'], does: 'Guidelines', run: (store) => store.set({ readingGuidelines: true }) },
  ],
};

export const keyHelp = helpOf(GROUPS);

export function adjudicationKeys(store: AdjudicationStore): KeyMap {
  const [ruling, editing] = [keyMapOf(GROUPS, store), keyMapOf({ edges: EDGE_BINDINGS }, store)];
  // While words are selected, a digit moves an edge, as it does when annotating, and never makes a ruling.
  const digits = ['0', ...DIGITS].map((digit): [string, KeyMap[string]] => [
    digit,
    (event) => (store.selection.pending ? editing : ruling)[digit]?.(event),
  ]);
  return { ...ruling, ...Object.fromEntries(digits) };
}
