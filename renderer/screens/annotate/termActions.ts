import type { Edit } from '../../../shared/commands/annotation.ts';
import { bySide, type Place, type Side, type VariantOffer, type Verdict } from '../../../shared/model.ts';
import { placeKey } from '../../../shared/text/spans.ts';
import { tidyVariants } from '../../../shared/text/variants.ts';
import { answer, awaitsAnswer, offersMore, type Item } from '../../components/marking/items.ts';
import type { Desk } from './AnnotateStore.ts';

/** Saves edits to an item as it is when their turn comes. */
function saveItem(desk: Desk, key: string, plan: (item: Item) => Edit[]): Promise<boolean> {
  return desk.save(() => {
    const item = desk.item(key);
    return item ? plan(item) : [];
  });
}

/** Whether the edges being changed are a suggestion's. */
export function isAdjusting(desk: Desk): boolean {
  const { moving } = desk.selection;
  return moving !== null && desk.item(placeKey(moving))?.suggestion !== null;
}

async function markPlace(desk: Desk, place: Place): Promise<void> {
  const { selection, no } = desk;
  const { own: selected, moving, side } = selection;
  const key = placeKey(place);
  const adjusting = isAdjusting(desk);
  // Cleared at once, so that the next keys start the next term while this one is being saved.
  selection.clear();
  selection.turnTo('source');
  desk.set({ picked: key });
  const plan = (): Edit[] => {
    const there = desk.item(key);
    if (there && !there.suggestion) {
      if (!moving || placeKey(moving) !== key) desk.session.messages.say(`That is term ${there.number} already.`);
      return [];
    }
    if (moving) {
      const move: Edit = { type: 'move', place: moving, to: place };
      const from = desk.item(placeKey(moving));
      if (!adjusting || from?.suggestion === null) return [move];
      if (from && from === there) return answer(from, 'accept', desk.verdictOn);
      // The variants on offer were for other words, so they are left behind.
      return [{ type: 'decide-pair', place: moving, verdict: 'accept' }, move];
    }
    return [there ? { type: 'decide-pair', place, verdict: 'accept' } : { type: 'mark', place }];
  };
  const texts = selection.texts;
  const saved = await desk.save(plan, { renamed: moving ? { from: placeKey(moving), to: key } : undefined });
  if (saved || desk.no !== no) return;
  desk.set({ picked: null });
  if (selection.pending || selection.texts !== texts) return;
  selection.set(selected, moving);
  selection.turnTo(side);
}

/** Marks what is selected; with one side only, goes over to the other. */
export function markSelection(desk: Desk): void {
  const { selection } = desk;
  selection.dropUnseenGuess();
  const { place, moving } = selection;
  const hadNoCounterpart = moving !== null && !(moving.source && moving.target);
  if ((place.source && place.target) || (hadNoCounterpart && (place.source ?? place.target))) {
    void markPlace(desk, place);
  } else {
    selection.turnTo(place.source ? 'source' : 'target');
    selection.switchSide();
  }
}

/** The side that "No counterpart" would keep. */
export function loneSide({ selection: { own, side } }: Desk): Side {
  if (own[side]) return side;
  return own.source ? 'source' : 'target';
}

export function markAlone(desk: Desk): void {
  const kept = loneSide(desk);
  const place = bySide((side) => (side === kept ? desk.selection.place[side] : null));
  if (place[kept]) void markPlace(desk, place);
}

export function changeEdges(desk: Desk, item: Item): void {
  desk.set({ picked: item.key });
  desk.selection.set(item.place, item.place);
  if (!item.place[desk.selection.side]) desk.selection.turnTo(loneSide(desk));
}

export function unmark(desk: Desk, { key }: Item): void {
  if (desk.selection.moving) desk.selection.clear();
  void saveItem(desk, key, ({ place }) => [{ type: 'unmark', place }]);
}

/** Answers one suggestion, or the variants on offer for one term, and passes on to the next that awaits an answer. */
export function decide(desk: Desk, item: Item, verdict: Verdict): void {
  const seen = desk.painted?.no === desk.no ? desk.painted.items : [];
  if (offersMore([item], seen)) return;
  const next = desk.items.find((other) => other.number > item.number && awaitsAnswer(other));
  desk.set({ picked: next?.key ?? (verdict === 'accept' ? item.key : null) });
  void saveItem(desk, item.key, (now) =>
    offersMore([now], seen) || Boolean(now.suggestion) !== Boolean(item.suggestion)
      ? []
      : answer(now, verdict, desk.verdictOn),
  );
}

/** A suggestion has no variants of its own yet, so there the rejection waits until it is accepted. */
export function rejectVariant(desk: Desk, item: Item, side: Side, offer: VariantOffer): void {
  if (item.suggestion) return desk.choose(item, side, offer, 'reject');
  void saveItem(desk, item.key, ({ place }) => [
    { type: 'decide-variants', place, side, verdict: 'reject', variants: [offer.text] },
  ]);
}

export function changeVariants(
  desk: Desk,
  key: string,
  side: Side,
  change: (variants: string[]) => string[],
): Promise<boolean> {
  return saveItem(desk, key, ({ place, term: { [side]: mark } }) => {
    if (!mark) return [];
    const variants = tidyVariants(change(mark.variants), mark.text);
    return variants.join('\n') === mark.variants.join('\n') ? [] : [{ type: 'set-variants', place, side, variants }];
  });
}

export function describe(desk: Desk, key: string, field: 'note' | 'category', text: string): Promise<boolean> {
  return saveItem(desk, key, ({ place, term }) =>
    (term[field] ?? '') === text.trim() ? [] : [{ type: 'describe', place, [field]: text.trim() }],
  );
}

export function toggleUnsure(desk: Desk, { key }: Item): void {
  void saveItem(desk, key, ({ place, term }) => [{ type: 'describe', place, unsure: !term.unsure }]);
}
