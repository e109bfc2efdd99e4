import type { Edit } from '../../../shared/commands/annotation.ts';
import type { Status } from '../../../shared/model.ts';
import { answer, awaitsAnswer, isDoubtful, offersMore } from '../../components/marking/items.ts';
import type { AnnotateStore } from './AnnotateStore.ts';
import { markSelection } from './termActions.ts';

/**
 * Answers all that is on offer; doubtful suggestions are skipped on finishing, and otherwise left open. It holds back
 * if anything has come up that was not on screen at the key press.
 */
function answerAll(store: AnnotateStore, suggestions: 'accept' | 'skip', finishing: boolean): void {
  const seen = store.painted;
  if (seen?.no !== store.no) return;
  const plan = (): Edit[] => {
    if (offersMore(store.items, seen.items)) {
      store.session.messages.say('New suggestions have come up. Look at them first.');
      return [];
    }
    const edits = store.items.flatMap((item) => {
      if (isDoubtful(item)) return finishing ? answer(item, 'skip', store.verdictOn) : [];
      return answer(item, item.suggestion ? suggestions : 'accept', store.verdictOn);
    });
    return finishing ? [...edits, { type: 'status', status: 'done' }] : edits;
  };
  void store.save(plan, { advance: finishing });
}

export function acceptAll(store: AnnotateStore): void {
  answerAll(store, 'accept', false);
}

export function finish(store: AnnotateStore, suggestions: 'accept' | 'skip'): void {
  if (hasWorkLeft(store)) answerAll(store, suggestions, true);
  else void store.open(() => ({ nextOpenAfter: store.no }));
}

export function isSettled(store: AnnotateStore): boolean {
  const status = store.view?.annotation.status;
  return status === 'done' || status === 'rejected';
}

export function hasWorkLeft(store: AnnotateStore): boolean {
  return !isSettled(store) || (store.view?.annotation.status === 'done' && store.items.some(awaitsAnswer));
}

/** What Enter and the primary button do. */
export function confirm(store: AnnotateStore): void {
  if (store.selection.pending) markSelection(store);
  else finish(store, 'accept');
}

export function setStatus(store: AnnotateStore, status: Exclude<Status, 'done'>, reason?: string): Promise<boolean> {
  return store.save(() => [{ type: 'status', status, reason }], { advance: status !== 'open' });
}

export function saveNote(store: AnnotateStore, text: string): Promise<boolean> {
  const note = text.trim();
  return store.save(() => ((store.view?.annotation.note ?? '') === note ? [] : [{ type: 'note', note }]));
}

export function turnPage(store: AnnotateStore, by: 1 | -1): void {
  void store.open(() => ({ no: Math.max(1, Math.min(store.view?.counts.total ?? 1, store.no + by)) }));
}

const AMOUNTS = ['fewer', 'normal', 'more'] as const;

/** A stray key never switches suggestions on: a study may depend on their being off. */
export function changeAmount(store: AnnotateStore, by: 1 | -1): void {
  void store.assist(({ offer }) => {
    const at = AMOUNTS.findIndex((amount) => amount === offer);
    if (at < 0) store.session.messages.say('Switch new suggestions on in the Suggestions menu first.');
    const next = at < 0 ? undefined : AMOUNTS[at + by];
    return next && { offer: next };
  });
}

export function goBack(store: AnnotateStore): void {
  const no = store.detour?.from;
  if (no) void store.open(() => ({ no }));
}
