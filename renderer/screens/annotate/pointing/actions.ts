import { action } from 'mobx';
import { otherSide, type Span } from '../../../../shared/model.ts';
import { covers, placeKey, sameSpans } from '../../../../shared/text/spans.ts';
import { withEdgeAt } from '../../../components/marking/edges.ts';
import { awaitsAnswer, holds, itemsAt } from '../../../components/marking/items.ts';
import type { Spot } from '../../../components/marking/Surface.ts';
import type { AnnotateStore } from '../AnnotateStore.ts';
import { decide, markPlace, markSelection } from '../termActions.ts';
import { wordsAway } from './assignLabels.ts';

/** A label further than this from the pair in hand means other words, not a longer term. */
const MOST_WORDS_REACHED = 5;

/** Picks the innermost mark on a word, and each time after the next term or suggestion there. Gives whether there is a mark. */
function pickMark(store: AnnotateStore, spot: Spot): boolean {
  const { beingSaved, isMarked, drop } = store.pointing;
  if (!isMarked(spot)) return false;
  drop();
  // The second click of a double click leaves the new mark in hand.
  if (beingSaved && holds(beingSaved, spot)) return true;
  const items = itemsAt(store.items, spot);
  const picked = items.findIndex(({ key }) => key === store.picked);
  store.set({ picked: items[(picked + 1) % items.length]!.key });
  return true;
}

/** Takes a word in hand. Gives whether that previews it; otherwise its mark is picked. */
function takeWord(store: AnnotateStore, spot: Spot, byKeys: boolean): boolean {
  const { pointing, selection } = store;
  pointing.pointAt(spot, byKeys);
  selection.restAt(spot.side, spot.word);
  if (pickMark(store, spot)) return false;
  store.set({ picked: null });
  return pointing.preview.length > 0;
}

/** A word without a partner is selected instead, so that the user can choose one. */
function markPreview(store: AnnotateStore): void {
  const place = store.pointing.preview[0]!;
  if (place.source && place.target) void markPlace(store, place);
  else takeUp(store);
}

export const clickWord = action((store: AnnotateStore, spot: Spot): void => {
  if (takeWord(store, spot, false)) markPreview(store);
});

/** Turns the pair in hand into a selection, whose edges can move. Gives whether there is one. */
export function takeUp(store: AnnotateStore): boolean {
  const { pointing, selection } = store;
  const { inHand, spot } = pointing;
  if (!inHand || inHand.kind === 'selection') return inHand !== null;
  const { kind, place } = inHand;
  const isItem = kind !== 'preview' || store.item(placeKey(place)) !== undefined;
  if (kind === 'mark') selection.set(place, place);
  else selection.adopt(place, (kind === 'preview' && spot?.side) || 'source', isItem ? place : null);
  store.set({ picked: isItem ? placeKey(place) : null });
  pointing.drop();
  return true;
}

/** A word as the counterpart of what is selected on the other side, with the words that likeliest belong to it. */
function partnerAt({ selection, view }: AnnotateStore, { side, word }: Spot): Span {
  const given = selection.place[otherSide(side)];
  const fitting = view!.choices.filter(
    (choice) => sameSpans([choice[otherSide(side)]], given) && covers([choice[side]], [word]),
  );
  return fitting.toSorted((a, b) => b.chance - a.chance)[0]?.[side] ?? word;
}

/** One label brings the nearer edge to its word, and two in a row select from the one to the other. */
function shapeTo(store: AnnotateStore, spot: Spot, isFar: boolean): void {
  const { selection, labels } = store;
  const { side, word } = spot;
  const last = labels.lastEdge;
  const held = selection.place[side];
  if (selection.awaitsPart && side === selection.side) selection.moveTo(word, false);
  else if (last?.spot.side === side && sameSpans(last.left, held)) {
    selection.reshape(side, [[Math.min(last.spot.word[0], word[0]), Math.max(last.spot.word[1], word[1])]]);
  } else selection.reshape(side, held && !isFar ? withEdgeAt(held, word) : [partnerAt(store, spot)]);
  labels.noteEdge(spot);
}

export const typeLabel = action((store: AnnotateStore, key: string): void => {
  const { labels, pointing } = store;
  const label = labels.type(key);
  if (!label) return;
  const held = labels.shaping?.[label.side];
  const isFar = !held || wordsAway(labels.words, label, held) > MOST_WORDS_REACHED;
  const looksElsewhere = isFar && pointing.byKeys && pointing.spot?.side === label.side;
  if (!labels.shaping || looksElsewhere) takeWord(store, label, true);
  else if (takeUp(store)) shapeTo(store, label, isFar);
  // With no choice to offer, the word is selected at once, which asks for a partner.
  if (pointing.byKeys && !pointing.preview[0]?.[otherSide(label.side)] && pointing.preview.length < 2) takeUp(store);
});

/** What Space does: it switches the labels, or goes to the other side of a selection that is made without them. */
export function switchLabelsOrSide({ labels, selection }: AnnotateStore): void {
  if (selection.pending && !labels.on) selection.switchSide();
  else labels.switch(!labels.on);
}

/** What Y does. */
export const acceptInHand = action((store: AnnotateStore): void => {
  const { inHand } = store.pointing;
  if (inHand?.kind === 'selection') markSelection(store);
  else if (inHand?.kind === 'preview') markPreview(store);
  else if (!store.pointing.beingSaved && store.active && awaitsAnswer(store.active))
    decide(store, store.active, 'accept');
});

/** Marks one of the other choices. It takes the place of a mark in hand, unless it is to stand `beside` it. */
export const takeOther = action((store: AnnotateStore, index: number, beside = false): void => {
  const { inHand } = store.pointing;
  const place = inHand?.others[index];
  if (!place) return;
  void markPlace(store, place, inHand.kind === 'mark' && !beside ? inHand.place : store.selection.moving);
});
