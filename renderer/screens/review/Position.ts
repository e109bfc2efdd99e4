import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Input } from '../../../shared/commands/index.ts';
import type { ReviewView, ShownRow } from '../../../shared/commands/review.ts';
import { compareRows, countPlaces, isDoubtful, type RowAt } from '../../../shared/documents.ts';
import { Loader } from '../../session/Loader.ts';
import type { Session } from '../../session/Session.ts';

export type Go = Input<'review.open'>['go'];

/** The cursor keeps this many rows between itself and the end of those that are loaded. */
const AHEAD = 20;

/** The rows that are loaded, and the cursor among them. */
export class Position {
  view: ReviewView | null = null;
  isLoaded = false;
  at: RowAt = { no: 1, index: 0 };
  folding = true;
  /** What should be scrolled into sight. It is a new object for each request. */
  reveal: { what: 'place' | 'row' } = { what: 'place' };
  /** The most places that there were, so that the ones that have been settled count as progress. */
  mostPlaces = 0;
  readonly loader: Loader;
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    this.loader = new Loader(session);
    makeAutoObservable(this, { view: observableRef, at: observableRef, reveal: observableRef }, { autoBind: true });
  }

  get rows(): ShownRow[] {
    return this.view?.rows ?? [];
  }

  get index(): number {
    return this.rows.findIndex(({ at }) => compareRows(at, this.at) === 0);
  }

  get row(): ShownRow | undefined {
    return this.rows[this.index];
  }

  /** The doubtful rows of the cursor's place. A row that was corrected in its middle does not part it. */
  get doubts(): ShownRow[] {
    const belongs = (row: ShownRow | undefined): boolean => Boolean(row && (isDoubtful(row) || row.checked));
    if (!belongs(this.row)) return [];
    let [start, end] = [this.index, this.index + 1];
    while (belongs(this.rows[start - 1])) start--;
    while (belongs(this.rows[end])) end++;
    return this.rows.slice(start, end).filter(isDoubtful);
  }

  /** Of the cursor's place, among all that there were. */
  get placeNumber(): number | undefined {
    const { view, rows } = this;
    if (!view || !this.doubts[0]) return undefined;
    const within = countPlaces(rows.slice(0, rows.indexOf(this.doubts[0]) + 1));
    return Math.min(this.mostPlaces, this.mostPlaces - this.#session.pairing.places + view.placesAbove + within);
  }

  show(what: 'place' | 'row'): void {
    this.reveal = { what };
  }

  /** Loads the rows around another one, and puts the cursor there. */
  async open(go: Go, at = this.at, what: 'place' | 'row' = 'place'): Promise<void> {
    await this.#load(go, at, (view) => {
      this.at = view.at;
      this.show(what);
    });
  }

  /** Loads the rows around one that was scrolled to. The cursor stays, unless it is left far behind. */
  async slideTo(at: RowAt): Promise<void> {
    await this.#load('here', at, (view) => {
      if (!this.row || this.row.folded) this.at = view.at;
    });
  }

  point(at: RowAt): void {
    this.at = at;
  }

  /** Moves the cursor by some rows, over any fold. */
  async move(by: number): Promise<void> {
    const rows = this.rows.filter((row) => !row.folded);
    if (!this.view || !this.row) return;
    const index = Math.max(0, Math.min(rows.length - 1, rows.indexOf(this.row) + by));
    this.point(rows[index]!.at);
    this.show('row');
    const { up, down } = this.view.more;
    if ((up && index < AHEAD) || (down && index >= rows.length - AHEAD)) await this.slideTo(this.at);
  }

  setFolding(folding: boolean, at = this.at): Promise<void> {
    this.folding = folding;
    return this.open('here', at, 'row');
  }

  async #load(go: Go, at: RowAt, then: (view: ReviewView) => void): Promise<void> {
    const opened = await this.loader.read('Reading the documents', 'review.open', { at, go, folding: this.folding });
    if (!opened) return;
    runInAction(() => {
      this.#session.setPairing(opened.state);
      this.mostPlaces = Math.max(this.mostPlaces, opened.state.places);
      this.view = opened.view;
      this.isLoaded = true;
      if (opened.view) then(opened.view);
    });
  }
}
