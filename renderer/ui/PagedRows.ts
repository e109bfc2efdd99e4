import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Page } from '../../shared/commands/declare.ts';

const PAGE_SIZE = 100;

type Load<Row> = (paging: { offset: number; limit: number }) => Promise<Page<Row> | undefined>;

/** A long list of which only the pages in view are fetched. */
export class PagedRows<Row> {
  /** Undefined until the first page has come. */
  total: number | undefined = undefined;
  pages: ReadonlyMap<number, Row[]> = new Map();
  readonly #load: Load<Row>;
  readonly #asked = new Set<number>();
  #inView: [first: number, last: number] = [0, 0];
  #generation = 0;
  #shownGeneration = 0;

  constructor(load: Load<Row>) {
    this.#load = load;
    makeAutoObservable(this, { pages: observableRef });
  }

  at(index: number): Row | undefined {
    return this.pages.get(Math.floor(index / PAGE_SIZE))?.[index % PAGE_SIZE];
  }

  async show(first: number, last: number): Promise<void> {
    this.#inView = [first, last];
    const fetching: Promise<void>[] = [];
    for (let page = Math.floor(first / PAGE_SIZE); page <= last / PAGE_SIZE; page++) {
      if (!this.#asked.has(page)) fetching.push(this.#fetch(page));
    }
    await Promise.all(fetching);
  }

  /** Fetches the rows again. The old ones stay until the new ones come, so nothing flickers. */
  reload(): Promise<void> {
    this.#generation++;
    this.#asked.clear();
    return this.show(...this.#inView);
  }

  async #fetch(page: number): Promise<void> {
    const generation = this.#generation;
    this.#asked.add(page);
    const result = await this.#load({ offset: page * PAGE_SIZE, limit: PAGE_SIZE });
    if (generation !== this.#generation) return;
    if (!result) {
      this.#asked.delete(page);
      return;
    }
    runInAction(() => {
      this.pages = new Map(generation === this.#shownGeneration ? this.pages : []).set(page, result.rows);
      this.total = result.total;
    });
    this.#shownGeneration = generation;
  }
}
