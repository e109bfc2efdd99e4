import type { Edit } from '../../../shared/commands/annotation.ts';
import type { Status } from '../../../shared/model.ts';
import { samePlace } from '../../../shared/text/spans.ts';
import { answer, awaitsAnswer, isDoubtful } from '../../components/marking/items.ts';
import type { AnnotateStore } from './AnnotateStore.ts';
import { acceptInHand } from './pointing/actions.ts';

/** Answers all that is on offer and has been on screen. Doubtful suggestions are skipped on finishing, and otherwise left open. */
function answerAll(store: AnnotateStore, suggestions: 'accept' | 'skip', finishing: boolean): void {
  const { seen } = store;
  if (!seen) return;
  const plan = (): Edit[] => {
    // An earlier action, still being saved at the key press, may have brought up more.
    const inPlay = store.items.filter((item) => suggestions === 'accept' || !item.suggestion);
    const hidden = finishing && inPlay.find((item) => seen.hides(item, store.verdictOn));
    if (hidden) {
      store.reveal(hidden.key);
      store.session.messages.say('There is more here to accept. Look at it first.');
      return [];
    }
    const edits = store.items
      .flatMap((item) => seen.partOf(item) ?? [])
      .flatMap((item) => {
        if (isDoubtful(item)) return finishing ? answer(item, 'skip', store.verdictOn) : [];
        return answer(item, item.suggestion ? suggestions : 'accept', store.verdictOn);
      });
    return finishing ? [...edits, { type: 'status', status: 'done' }] : edits;
  };
  void store.sync.save(plan, { advance: finishing });
}

export function acceptAll(store: AnnotateStore): void {
  answerAll(store, 'accept', false);
}

export function finish(store: AnnotateStore, suggestions: 'accept' | 'skip'): void {
  // So soon after the last pair, it is the same key bouncing.
  if (store.sync.early) return;
  if (hasWorkLeft(store)) answerAll(store, suggestions, true);
  else void store.sync.open(() => ({ nextOpenAfter: store.no }));
}

export function isSettled(store: AnnotateStore): boolean {
  const status = store.view?.annotation.status;
  return status === 'done' || status === 'rejected';
}

export function hasWorkLeft(store: AnnotateStore): boolean {
  return !isSettled(store) || (store.view?.annotation.status === 'done' && store.items.some(awaitsAnswer));
}

/** Whether there is text, or something that finishing would accept, that has not been on screen. */
export function hasUnread(store: AnnotateStore): boolean {
  return store.seen !== null && hasWorkLeft(store) && (!store.viewport.readThrough || store.hidden.length > 0);
}

/** Shows what has not been on screen yet, a page at a time, and then finishes the pair. */
export function goOn(store: AnnotateStore): void {
  if (!hasUnread(store)) return finish(store, 'accept');
  const { viewport, hidden } = store;
  const next = hidden.find(({ place }) => viewport.showsPartOf(place));
  if (next) return store.reveal(next.key);
  store.set({ picked: null });
  store.pointing.drop();
  if (!viewport.readThrough && viewport.turn(1)) return;
  if (hidden[0]) store.reveal(hidden[0].key);
  else finish(store, 'accept');
}

/** What Enter does. It marks as Y does, and so must not finish the pair if it is pressed twice. */
export function confirm(store: AnnotateStore): void {
  const { selection, pointing, labels, markedByEnter } = store;
  if (labels.typed) return labels.untype();
  const marks = selection.pending || pointing.byKeys;
  store.set({ markedByEnter: marks });
  if (marks) acceptInHand(store);
  else if (markedByEnter) store.session.messages.say('Enter again finishes the pair. To save a key, mark with Y.');
  else goOn(store);
}

export function setStatus(store: AnnotateStore, status: Exclude<Status, 'done'>, reason?: string): Promise<boolean> {
  return store.sync.save(() => [{ type: 'status', status, reason }], { advance: status !== 'open' });
}

export function saveNote(store: AnnotateStore, text: string): Promise<boolean> {
  const note = text.trim();
  return store.sync.save(() => ((store.view?.annotation.note ?? '') === note ? [] : [{ type: 'note', note }]));
}

export function turnPage(store: AnnotateStore, by: 1 | -1): void {
  const { moving, place } = store.selection;
  if (moving && !samePlace(moving, place))
    return store.session.messages.say('Keep the new edges with Y, or drop them with Esc.');
  void store.sync.open(() => ({ no: Math.max(1, Math.min(store.view?.counts.total ?? 1, store.no + by)) }));
}

const AMOUNTS = ['fewer', 'normal', 'more'] as const;

/** A stray key never switches suggestions on: a study may depend on their being off. */
export function changeAmount(store: AnnotateStore, by: 1 | -1): void {
  void store.sync.assist(({ offer }) => {
    const at = AMOUNTS.findIndex((amount) => amount === offer);
    if (at < 0) store.session.messages.say('Switch new suggestions on in the Suggestions menu first.');
    const next = at < 0 ? undefined : AMOUNTS[at + by];
    return next && { offer: next };
  });
}

export function goBack(store: AnnotateStore): void {
  const no = store.detour?.from;
  if (no) void store.sync.open(() => ({ no }));
}
