import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Correction, Order, Way } from '../../../shared/commands/review.ts';
import { compareRows, isPair, type RowAt } from '../../../shared/documents.ts';
import type { Side, Sided } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { ratioOf } from '../../components/cuts.ts';
import type { Loader } from '../../session/Loader.ts';
import type { Session } from '../../session/Session.ts';
import { Position, type Go } from './Position.ts';
import { Splitting } from './Splitting.ts';

interface Picked {
  at: RowAt;
  n: number;
}

/** The review screen's state: what is picked in the rows, and the corrections to them. */
export class ReviewStore {
  /** The side that the keys act on. */
  side: Side = 'target';
  picked: Partial<Sided<Picked>> = {};
  splitting: Splitting | null = null;
  /** A correction that waits for the user to agree to its harm. */
  question: { order: Order; warning: string } | null = null;
  /** The first and last row on screen. The list of rows sets it. */
  inSight: () => [RowAt, RowAt] | undefined = () => undefined;
  readonly position: Position;
  readonly loader: Loader;
  readonly session: Session;
  /** Counts the jumps to another place. */
  #jumps = 0;

  constructor(session: Session) {
    this.session = session;
    this.position = new Position(session);
    this.loader = this.position.loader;
    makeAutoObservable(
      this,
      { picked: observableRef, splitting: observableRef, question: observableRef, inSight: false, session: false },
      { autoBind: true },
    );
  }

  /** What Enter does. */
  get main(): 'split' | 'link' | 'confirm' | 'next' | 'annotate' {
    if (this.splitting) return 'split';
    if (this.picked.source && this.picked.target) return 'link';
    if (this.position.doubts.length > 0) return 'confirm';
    return this.session.pairing.places > 0 ? 'next' : 'annotate';
  }

  /** The sentence that is picked on the cursor's side of its row. */
  get pickedHere(): number | undefined {
    const picked = this.picked[this.side];
    return picked && compareRows(picked.at, this.position.at) === 0 ? picked.n : undefined;
  }

  set(change: Partial<Pick<ReviewStore, 'side' | 'question' | 'inSight'>>): void {
    Object.assign(this, change);
  }

  /** After an undo, it shows the place that changed. */
  reload(): Promise<void> {
    const no = this.session.takeWantedPlace();
    this.session.noteRenumbering();
    this.clear();
    return no === null ? this.go('from') : this.go('near', { no, index: 0 });
  }

  go(go: Go, at?: RowAt): Promise<void> {
    return this.session.enqueue(() => this.#jump(go, at));
  }

  move(by: number): Promise<void> {
    return this.session.enqueue(() => this.position.move(by));
  }

  slideTo(at: RowAt): Promise<void> {
    return this.session.enqueue(() => this.#keepingPicks(() => this.position.slideTo(at)));
  }

  setFolding(folding: boolean, at?: RowAt): Promise<void> {
    return this.session.enqueue(() => this.position.setFolding(folding, at));
  }

  clear(): void {
    this.picked = {};
    this.splitting = null;
  }

  /** Puts the cursor on a side of a row. With `n`, it also picks that sentence, or lets go of it. */
  point(at: RowAt, side: Side, n?: number): void {
    this.position.point(at);
    this.side = side;
    this.splitting = null;
    if (n !== undefined) this.#pick(this.pickedHere === n ? undefined : n);
  }

  /** Picks the side's next sentence, and after its last, none. */
  pickNext(): Promise<void> {
    return this.session.enqueue(async () => {
      const n = (this.pickedHere ?? -1) + 1;
      if (!this.splitting) this.#pick(this.position.row?.[this.side][n] ? n : undefined);
    });
  }

  merge(way: Way): Promise<void> {
    return this.#correct(() => ({ type: 'merge', way }));
  }

  shift(way: Way, side = this.side): Promise<void> {
    // A row with one side has only that side's sentences to shift.
    const sideOf = (): Side => (this.position.row?.[side].length ? side : side === 'source' ? 'target' : 'source');
    return this.#correct(() => ({ type: 'shift', side: sideOf(), way }));
  }

  leaveOutOrTakeIn(): Promise<void> {
    return this.#correct(() => {
      const { row, doubts } = this.position;
      if (row!.leftOut) return { type: 'take-in' };
      if (isPair(row!) || doubts.includes(row!)) return { type: 'leave-out' };
      return this.session.messages.say('It is left out, having no counterpart. Merge it with a row to take it in');
    });
  }

  leaveSentenceOut(): Promise<void> {
    return this.#correct(() => {
      const { side } = this;
      const n = this.pickedHere ?? (this.position.row![side].length === 1 ? 0 : undefined);
      if (n === undefined) return this.session.messages.say('Pick the sentence first, with a click or with Space');
      return { type: 'leave-out', sentence: { side, n } };
    });
  }

  /** Shows the likeliest division. Asked again, it makes the split. */
  split(): Promise<void> {
    return this.#correct(() => {
      const { splitting, position } = this;
      if (splitting?.isPossible) return { type: 'split', sizes: splitting.sizes };
      if (splitting) return this.session.messages.say('Each of the two rows needs some text');
      runInAction(() => {
        this.picked = {};
        this.splitting = new Splitting(position.row!, ratioOf(position.rows.filter(isPair)));
      });
      return position.show('row');
    });
  }

  /** It confirms only rows that were on screen when the key was pressed. */
  enter(): Promise<void> {
    const [{ view }, sight] = [this.position, this.inSight()];
    return this.session.enqueue(async () => {
      const { main, position, picked } = this;
      if (!view || position.view?.seen.digest !== view.seen.digest) return;
      if (main === 'split') return void this.split();
      if (main === 'annotate') return this.session.show('annotate');
      if (main === 'next') return this.#jump('next');
      if (main === 'link') {
        const correction: Correction = { type: 'link', n: picked.source!.n, target: picked.target! };
        return this.#send({ at: picked.source!.at, correction, seen: view.seen });
      }
      const read = position.doubts.filter(({ at }) => sight && compareRows(at, sight[1]) <= 0);
      if (read.length === 0 || compareRows(read.at(-1)!.at, sight![0]) < 0) return position.show('place');
      await this.#send({ at: read[0]!.at, correction: { type: 'confirm', until: read.at(-1)!.at }, seen: view.seen });
    });
  }

  agree(): Promise<void> {
    const { question } = this;
    this.question = null;
    return this.session.enqueue(async () => void (question && (await this.#send(question.order, question.warning))));
  }

  #pick(n: number | undefined): void {
    runInAction(() => {
      this.picked = { ...this.picked, [this.side]: n === undefined ? undefined : { at: this.position.at, n } };
    });
  }

  /** A pick names its row by number, so it is dropped if another window has changed the numbers. */
  async #keepingPicks(load: () => Promise<void>): Promise<void> {
    const [{ view }, { at }] = [this.position, this.position];
    await load();
    const now = this.position.view;
    if (now?.seen.layout !== view?.seen.layout || now?.document !== view?.document) this.clear();
    else if (this.position.at !== at) runInAction(() => (this.splitting = null));
  }

  async #jump(go: Go, at?: RowAt): Promise<void> {
    await this.#keepingPicks(() => this.position.open(go, at, go === 'start' || go === 'end' ? 'row' : 'place'));
    this.#jumps++;
    // The side with more sentences is the one that has some to spare.
    const { source = [], target = [] } = this.position.row ?? {};
    if (source.length !== target.length) this.set({ side: source.length > target.length ? 'source' : 'target' });
  }

  /** A key never corrects a place that came up after it was pressed. */
  #correct(make: () => Correction | void): Promise<void> {
    const jumps = this.#jumps;
    return this.session.enqueue(async () => {
      const { view, row } = this.position;
      const correction = view && row && jumps === this.#jumps ? make() : undefined;
      if (!correction) return;
      if ('way' in correction && row === view!.rows.at(correction.way === 'up' ? 0 : -1) && !view!.more[correction.way])
        return this.session.messages.say(`This is the document’s ${correction.way === 'up' ? 'first' : 'last'} row`);
      await this.#send({ at: row!.at, correction, seen: view!.seen });
    });
  }

  async #send(order: Order, agreed?: string): Promise<void> {
    const { session, position } = this;
    const result = await session.write('review.correct', { ...order, agreed });
    if (result && 'warning' in result) return this.set({ question: { order, warning: result.warning } });
    this.clear();
    if (!result) return position.open('here', position.at, 'row');
    session.messages.closeFailure();
    session.setHistory(result.history);
    if (order.correction.type === 'confirm') return this.#jump('from', result.at);
    await position.open('here', result.at, 'row');
    if (result.repaired > 0) session.messages.say(`Paired the rest again: ${plural(result.repaired, 'new pair')}`);
    void session.refresh();
  }
}
