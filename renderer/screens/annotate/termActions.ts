import type { Edit } from '../../../shared/commands/annotation.ts';
import { bySide, type Place, type Side, type VariantOffer, type Verdict } from '../../../shared/model.ts';
import { placeKey } from '../../../shared/text/spans.ts';
import { tidyVariants } from '../../../shared/text/variants.ts';
import { answer, awaitsAnswer, type Item } from '../../components/marking/items.ts';
import type { AnnotateStore } from './AnnotateStore.ts';

/** Saves edits to an item. `plan` gets the item as it is after the earlier actions have finished. */
function saveItem(store: AnnotateStore, key: string, plan: (item: Item) => Edit[]): Promise<boolean> {
  return store.sync.save(() => {
    const item = store.item(key);
    return item ? plan(item) : [];
  });
}

/** Whether the edges being changed are a suggestion's. */
export function isAdjusting(store: AnnotateStore): boolean {
  const { moving } = store.selection;
  return moving !== null && store.item(placeKey(moving))?.suggestion !== null;
}

/** Marks a place, or moves the mark or the suggestion at `moving` there. */
export async function markPlace(store: AnnotateStore, place: Place, moving: Place | null = null): Promise<void> {
  const { selection, no, seen } = store;
  const { side } = selection;
  const key = placeKey(place);
  const adjusting = moving !== null && store.item(placeKey(moving))?.suggestion !== null;
  const accept = (item: Item): Edit[] =>
    answer(seen?.partOf(item) ?? { ...item, offers: bySide(() => []) }, 'accept', store.verdictOn);
  // Cleared at once, so that the next keys start the next term while this one is being saved.
  selection.clear();
  selection.turnTo('source');
  store.pointing.drop();
  store.set({ picked: key });
  const plan = (): Edit[] => {
    const there = store.item(key);
    if (there && !there.suggestion) {
      if (!moving || placeKey(moving) !== key) store.session.messages.say('That pair is marked already.');
      return [];
    }
    if (moving) {
      const move: Edit = { type: 'move', place: moving, to: place };
      const from = store.item(placeKey(moving));
      if (!adjusting || from?.suggestion === null) return [move];
      if (from && from === there) return accept(from);
      // The variants on offer were for other words, so they are left behind.
      return [{ type: 'decide-pair', place: moving, verdict: 'accept' }, move];
    }
    return there ? accept(there) : [{ type: 'mark', place }];
  };
  const texts = selection.texts;
  const renamed = moving ? { from: placeKey(moving), to: key } : undefined;
  const saved = await store.pointing.whileSaving(place, store.sync.save(plan, { renamed }));
  if (saved && moving && !adjusting && placeKey(moving) !== key) store.elsewhere.moved(no, moving, place);
  if (saved || store.no !== no) return;
  store.set({ picked: null });
  if (selection.pending || selection.texts !== texts) return;
  // What could not be saved is left selected, so that one key tries again.
  selection.set(place, moving);
  selection.turnTo(side);
}

/** Marks what is selected; with one side only, goes over to the other. A mark that was being changed may be kept `beside` it. */
export function markSelection(store: AnnotateStore, beside = false): void {
  const { selection } = store;
  selection.dropUnseenGuess();
  const { place, moving } = selection;
  const hadNoCounterpart = moving !== null && !(moving.source && moving.target);
  if ((place.source && place.target) || (hadNoCounterpart && (place.source ?? place.target))) {
    void markPlace(store, place, beside ? null : moving);
  } else {
    // Nothing is selected there for the user, or the same key again would mark a word at random.
    const lacking = place.source ? 'target' : 'source';
    if (selection.side === lacking) store.session.messages.say('Select its counterpart, or press O if it has none.');
    selection.turnTo(lacking);
  }
}

/** The side that "No counterpart" would keep. */
export function loneSide({ selection: { own, side } }: AnnotateStore): Side {
  if (own[side]) return side;
  return own.source ? 'source' : 'target';
}

export function markAlone(store: AnnotateStore): void {
  const kept = loneSide(store);
  const place = bySide((side) => (side === kept ? store.selection.place[side] : null));
  if (place[kept]) void markPlace(store, place, store.selection.moving);
}

export function changeEdges(store: AnnotateStore, item: Item): void {
  store.set({ picked: item.key });
  store.selection.set(item.place, item.place);
  if (!item.place[store.selection.side]) store.selection.turnTo(loneSide(store));
}

export function unmark(store: AnnotateStore, { key }: Item): void {
  if (store.selection.moving) store.selection.clear();
  void saveItem(store, key, ({ place }) => [{ type: 'unmark', place }]);
}

/** Answers one suggestion, or the variants on offer for one term, and passes on to the next that awaits an answer. */
export function decide(store: AnnotateStore, item: Item, verdict: Verdict): void {
  const { seen, items } = store;
  if (!seen?.partOf(item)) return;
  const next = items.slice(items.findIndex(({ key }) => key === item.key) + 1).find(awaitsAnswer);
  store.pointing.drop();
  store.set({ picked: next?.key ?? (verdict === 'accept' ? item.key : null) });
  void saveItem(store, item.key, (now) => {
    const part = Boolean(now.suggestion) === Boolean(item.suggestion) && seen.partOf(now);
    return part ? answer(part, verdict, store.verdictOn) : [];
  });
}

/** A suggestion has no variants of its own yet, so there the rejection waits until it is accepted. */
export function rejectVariant(store: AnnotateStore, item: Item, side: Side, offer: VariantOffer): void {
  if (item.suggestion) return store.choose(item, side, offer, 'reject');
  void saveItem(store, item.key, ({ place }) => [
    { type: 'decide-variants', place, side, verdict: 'reject', variants: [offer.text] },
  ]);
}

export function changeVariants(
  store: AnnotateStore,
  key: string,
  side: Side,
  change: (variants: string[]) => string[],
): Promise<boolean> {
  return saveItem(store, key, ({ place, term: { [side]: mark } }) => {
    if (!mark) return [];
    const variants = tidyVariants(change(mark.variants), mark.text);
    return variants.join('\n') === mark.variants.join('\n') ? [] : [{ type: 'set-variants', place, side, variants }];
  });
}

export function describe(
  store: AnnotateStore,
  key: string,
  field: 'note' | 'category',
  text: string,
): Promise<boolean> {
  return saveItem(store, key, ({ place, term }) =>
    (term[field] ?? '') === text.trim() ? [] : [{ type: 'describe', place, [field]: text.trim() }],
  );
}

export function toggleUnsure(store: AnnotateStore, { key }: Item): void {
  void saveItem(store, key, ({ place, term }) => [{ type: 'describe', place, unsure: !term.unsure }]);
}
