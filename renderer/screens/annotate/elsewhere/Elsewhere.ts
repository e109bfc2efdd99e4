import { makeAutoObservable, observableRef, reaction, runInAction } from 'mobx';
import type { Cursor, Occurrences } from '../../../../shared/commands/elsewhere.ts';
import type { Place, Wording } from '../../../../shared/model.ts';
import { plural } from '../../../../shared/text/plural.ts';
import { placeKey, samePlace } from '../../../../shared/text/spans.ts';
import type { Session } from '../../../session/Session.ts';
import { OccurrenceList, type Subject } from './OccurrenceList.ts';

/** A changed mark whose old wording can be changed in other places too. */
export interface Offer extends Subject {
  old: Wording;
  count: number;
  /** The count is of those found so far. */
  mayBeMore: boolean;
}

/** Edges are moved a word at a time, and the search waits until that has stopped. */
const DELAY_BEFORE_OFFER = 200;
const ENOUGH_TO_COUNT = 100;

/** Carries a decision on one mark to the term's other occurrences. */
export class Elsewhere {
  readonly session: Session;
  offer: Offer | null = null;
  shown: OccurrenceList | null = null;
  /** The list that the user left to look at one of its pairs. */
  detour: OccurrenceList | null = null;
  isSaving = false;
  /** Where each moved mark of this pair stood at first, by its present place. */
  readonly #origins = new Map<string, Place>();
  #lastMove: Subject | undefined;
  #searches = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(session: Session) {
    this.session = session;
    makeAutoObservable(
      this,
      { session: false, offer: observableRef, shown: observableRef, detour: observableRef },
      { autoBind: true },
    );
    // An undo or a further edit may have taken the change back.
    reaction(
      () => session.history,
      () => this.#lastMove && this.#searchSoon(),
    );
  }

  /** Lists the other occurrences of the term that is marked, or is being saved, at this place of pair `no`. */
  list(no: number, place: Place): void {
    // It opens at once, or the keys that follow would act on the pair.
    const list = new OccurrenceList(this.session, { no, place });
    this.#show(list);
    void this.session.settled().then(async () => {
      const from = this.#origins.get(placeKey(place));
      if (this.shown === list) await list.start({ no, place, from });
      if (this.shown === list && from && list.rows.length === 0) await list.start({ no, place });
    });
  }

  /** A mark of pair `no` was moved, and the move is saved. */
  moved(no: number, from: Place, to: Place): void {
    const first = this.#origins.get(placeKey(from)) ?? from;
    this.#origins.delete(placeKey(from));
    this.#withdrawOffer();
    if (samePlace(first, to)) return;
    this.#origins.set(placeKey(to), first);
    this.#lastMove = { no, place: to, from: first };
    this.#searchSoon();
  }

  /** Another pair is shown, or the screen is left. */
  forget(): void {
    this.#origins.clear();
    this.#withdrawOffer();
    this.close();
  }

  /** The user does not want the change anywhere else, or has made it there. */
  dismiss({ place }: Subject): void {
    this.#origins.delete(placeKey(place));
    if (this.#lastMove && samePlace(this.#lastMove.place, place)) this.#withdrawOffer();
  }

  close(): void {
    this.shown?.pause();
    this.shown = null;
  }

  /** Turns from a change's list to that of the term's unmarked occurrences. */
  listUnmarked(): void {
    if (!this.shown?.subject.from) return;
    const { no, place } = this.shown.subject;
    const list = new OccurrenceList(this.session, { no, place });
    this.#show(list);
    void list.start();
  }

  /** Opens a pair of the list, to read it whole or to mark it by hand. */
  visit(no: number): void {
    const list = this.shown;
    this.close();
    if (!list || no === list.subject.no) return;
    this.detour = list;
    this.session.showPair(no);
  }

  endDetour(): void {
    this.detour = null;
  }

  /** Back from a visit to the first pair and its list, with the ticks as they were. */
  async goBack(): Promise<void> {
    const list = this.detour;
    if (!list) return;
    this.session.showPair(list.subject.no);
    // The pair is asked for only when this action has ended.
    await Promise.resolve();
    await this.session.settled();
    const { active } = list;
    runInAction(() => this.#show(list));
    await list.start();
    list.goTo(active);
  }

  /** Marks or changes the ticked places. Gives whether they were saved. */
  async apply(): Promise<boolean> {
    const { session, shown: list } = this;
    if (!list?.original || list.ticked.length === 0 || list.isTickingAll || this.isSaving) return false;
    const { subject, original, withVariants } = list;
    const chosen = list.ticked.map(({ no, revision, place, current }) => ({ no, revision, place, current }));
    const input = { no: subject.no, place: subject.place, revision: original.revision, withVariants, chosen };
    const hasRest = list.unseen > 0 || (list.mayHaveMoreSure && list.rows.length > 0);
    this.isSaving = true;
    const saved = await session.enqueue(() => session.write('elsewhere.apply', input));
    runInAction(() => {
      this.isSaving = false;
      if (!saved) return;
      if (this.shown === list) this.close();
      if (!hasRest) this.dismiss(subject);
      const done = `${subject.from ? 'Changed' : 'Marked'} ${plural(chosen.length, 'other place')}`;
      session.messages.say(hasRest ? `${done}. D lists those that you have not seen.` : done);
      session.setHistory(saved.history);
      session.changed();
    });
    // A pair may have changed elsewhere, and the user must see it as it is now.
    if (!saved && this.shown === list) await list.start();
    return saved !== undefined;
  }

  #show(list: OccurrenceList): void {
    this.close();
    this.endDetour();
    this.shown = list;
  }

  #withdrawOffer(): void {
    clearTimeout(this.#timer);
    this.#searches++;
    this.#lastMove = undefined;
    this.offer = null;
  }

  #searchSoon(): void {
    const search = ++this.#searches;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#search(this.#lastMove!, search), DELAY_BEFORE_OFFER);
  }

  /** Nobody asked for this, so a failure only means no offer. */
  async #search(move: Subject, search: number): Promise<void> {
    let offer: Offer | null = null;
    let [count, at]: [number, Cursor | undefined] = [0, undefined];
    do {
      const page: Occurrences | undefined = await this.session
        .call('elsewhere.list', { ...move, at })
        .catch(() => undefined);
      if (search !== this.#searches) return;
      count += page?.rows.length ?? 0;
      at = page?.next ?? undefined;
      offer = page?.old && count > 0 ? { ...move, old: page.old, count, mayBeMore: at !== undefined } : null;
    } while (at && count < ENOUGH_TO_COUNT);
    runInAction(() => (this.offer = offer));
  }
}
