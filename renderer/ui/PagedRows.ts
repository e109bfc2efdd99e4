import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Page } from '../../shared/commands/declare.ts';

const PAGE_SIZE = 100;
const PAGES_KEPT = 30;
/** About as many rows as are drawn on each side of one in the middle. */
const NEIGHBOURS = 20;

export type Load<Row> = (paging: { offset: number; limit: number }) => Promise<Page<Row> | undefined>;

const pageOf = (index: number): number => Math.floor(index / PAGE_SIZE);

/** A long list of which only the pages in view are fetched, and the user's place in it. */
export class PagedRows<Row> {
  /** Undefined until the first page has come. */
  total: number | undefined = undefined;
  pages: ReadonlyMap<number, Row[]> = new Map();
  /** The row that the keys act on. */
  active = 0;
  /** Counts the calls of `restart`, so that the view knows to scroll back to the top. */
  restarts = 0;
  /** A row that the view should show in its middle, once. */
  toCentre: number | undefined = undefined;
  /** Counts the calls of `reloadAround`, so that the view knows to look at `toCentre`. */
  jumps = 0;
  /** Where the list was scrolled to, for when it is shown again. */
  scrollTop = 0;
  readonly #load: Load<Row>;
  #inView: [first: number, last: number] = [0, 0];
  #generation = 0;
  #shownGeneration = 0;
  #fetching: Promise<void> = Promise.resolve();

  constructor(load: Load<Row>) {
    this.#load = load;
    makeAutoObservable(this, { pages: observableRef, scrollTop: false, toCentre: false, at: false });
  }

  get current(): Row | undefined {
    return this.at(this.active);
  }

  at(index: number): Row | undefined {
    return this.pages.get(pageOf(index))?.[index % PAGE_SIZE];
  }

  goTo(index: number): void {
    this.active = Math.max(0, Math.min(index, (this.total ?? 0) - 1));
  }

  /** The active row once it has loaded. A key may be pressed before the row's page arrives. */
  async settled(): Promise<Row | undefined> {
    await this.show(...this.#inView);
    return this.current;
  }

  /** One request at a time, so that dragging the scroll bar fetches where it stops, not all that it passes. */
  show(first: number, last: number): Promise<void> {
    this.#inView = [first, last];
    const fetch = (): Promise<void> => this.#fetchMissing();
    return (this.#fetching = this.#fetching.then(fetch, fetch));
  }

  /** Fetches the rows again. The old ones stay until the new ones come, so nothing flickers. */
  reload(): Promise<void> {
    this.#generation++;
    return this.show(...this.#inView);
  }

  /** Reloads from the top, as after a new search. */
  restart(): Promise<void> {
    this.active = this.scrollTop = 0;
    this.restarts++;
    this.#inView = [0, 0];
    return this.reload();
  }

  /** Reloads with another row active, and has the view show it among its neighbours. */
  async reloadAround(index: number): Promise<void> {
    const { restarts } = this;
    this.active = index;
    this.#inView = [Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS];
    await this.reload();
    if (restarts !== this.restarts) return;
    this.toCentre = index;
    runInAction(() => this.jumps++);
  }

  async #fetchMissing(): Promise<void> {
    const generation = this.#generation;
    const kept = generation === this.#shownGeneration ? this.pages : new Map<number, Row[]>();
    const wanted = new Set([...this.#inView, this.active].map(pageOf));
    const missing = [...wanted].filter((page) => !kept.has(page));
    if (missing.length === 0) return;
    const results = await Promise.all(
      missing.map((page) => this.#load({ offset: page * PAGE_SIZE, limit: PAGE_SIZE })),
    );
    if (generation !== this.#generation || !results.every((result) => result !== undefined)) return;
    this.#shownGeneration = generation;
    runInAction(() => {
      const pages = new Map([...kept].filter(([page]) => kept.size < PAGES_KEPT || wanted.has(page)));
      results.forEach(({ rows }, i) => pages.set(missing[i]!, rows));
      this.pages = pages;
      this.total = results[0]!.total;
      this.goTo(this.active);
    });
  }
}
