import type { Edit } from '../../../shared/commands/annotation.ts';
import type { Status } from '../../../shared/model.ts';
import { answer, awaitsAnswer, isDoubtful, offersMore } from '../../components/marking/items.ts';
import type { Desk } from './AnnotateStore.ts';
import { markSelection } from './termActions.ts';

/**
 * Answers all that is on offer; doubtful suggestions are skipped on finishing, and otherwise left open. It holds back
 * if anything has come up that was not on screen at the key press.
 */
function answerAll(desk: Desk, suggestions: 'accept' | 'skip', finishing: boolean): void {
  const seen = desk.painted;
  if (seen?.no !== desk.no) return;
  const plan = (): Edit[] => {
    if (offersMore(desk.items, seen.items)) {
      desk.session.messages.say('New suggestions have come up. Look at them first.');
      return [];
    }
    const edits = desk.items.flatMap((item) => {
      if (isDoubtful(item)) return finishing ? answer(item, 'skip', desk.verdictOn) : [];
      return answer(item, item.suggestion ? suggestions : 'accept', desk.verdictOn);
    });
    return finishing ? [...edits, { type: 'status', status: 'done' }] : edits;
  };
  void desk.save(plan, { advance: finishing });
}

export function acceptAll(desk: Desk): void {
  answerAll(desk, 'accept', false);
}

export function finish(desk: Desk, suggestions: 'accept' | 'skip'): void {
  if (hasWorkLeft(desk)) answerAll(desk, suggestions, true);
  else void desk.open(() => ({ nextOpenAfter: desk.no }));
}

export function isSettled(desk: Desk): boolean {
  const status = desk.view?.annotation.status;
  return status === 'done' || status === 'rejected';
}

export function hasWorkLeft(desk: Desk): boolean {
  return !isSettled(desk) || (desk.view?.annotation.status === 'done' && desk.items.some(awaitsAnswer));
}

/** What Enter and the primary button do. */
export function confirm(desk: Desk): void {
  if (desk.selection.pending) markSelection(desk);
  else finish(desk, 'accept');
}

export function setStatus(desk: Desk, status: Exclude<Status, 'done'>, reason?: string): Promise<boolean> {
  return desk.save(() => [{ type: 'status', status, reason }], { advance: status !== 'open' });
}

export function saveNote(desk: Desk, text: string): Promise<boolean> {
  const note = text.trim();
  return desk.save(() => ((desk.view?.annotation.note ?? '') === note ? [] : [{ type: 'note', note }]));
}

export function turnPage(desk: Desk, by: 1 | -1): void {
  void desk.open(() => ({ no: Math.max(1, Math.min(desk.view?.counts.total ?? 1, desk.no + by)) }));
}

const AMOUNTS = ['fewer', 'normal', 'more'] as const;

/** A stray key never switches suggestions on: a study may depend on their being off. */
export function changeAmount(desk: Desk, by: 1 | -1): void {
  void desk.assist(({ offer }) => {
    const at = AMOUNTS.findIndex((amount) => amount === offer);
    if (at < 0) desk.session.messages.say('Switch new suggestions on in the Suggestions menu first.');
    const next = at < 0 ? undefined : AMOUNTS[at + by];
    return next && { offer: next };
  });
}

export function goBack(desk: Desk): void {
  const no = desk.detour?.from;
  if (no) void desk.open(() => ({ no }));
}
