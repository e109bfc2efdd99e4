import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { PairList, PairRow } from '../../../shared/commands/annotation.ts';
import type { Status } from '../../../shared/model.ts';
import type { Session } from '../../session/Session.ts';
import { PagedRows } from '../../ui/PagedRows.ts';

interface Filter {
  search: string;
  status: Status | undefined;
  noted: boolean;
  unsure: boolean;
  category: string | undefined;
  /** Null for the pairs that have none. */
  document: string | null | undefined;
}

const EVERYTHING: Filter = {
  search: '',
  status: undefined,
  noted: false,
  unsure: false,
  category: undefined,
  document: undefined,
};

export class PairsStore {
  filter = EVERYTHING;
  /** What came with the latest page. */
  summary: Pick<PairList, 'counts' | 'choices' | 'current' | 'hasDocuments'> | undefined = undefined;
  /** The screen was just shown, and its list waits until the current pair is found, so that it does not jump. */
  isArriving = true;
  readonly rows: PagedRows<PairRow>;
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    this.rows = new PagedRows((paging) => this.#read(paging));
    makeAutoObservable(this, { rows: false, filter: observableRef, summary: observableRef }, { autoBind: true });
  }

  get isFiltered(): boolean {
    const { search, status, noted, unsure, category, document } = this.filter;
    return search.trim() !== '' || noted || unsure || [status, category, document].some((one) => one !== undefined);
  }

  /** Call when the screen is left. */
  leave(): void {
    this.isArriving = true;
  }

  reload(): Promise<void> {
    return this.isArriving ? this.#reloadAtCurrent() : this.rows.reload();
  }

  /** A narrowed list starts at its top, and the whole list at the current pair. */
  setFilter(change: Partial<Filter>): void {
    this.filter = { ...this.filter, ...change };
    void (this.isFiltered || !this.summary?.current ? this.rows.restart() : this.#reloadAtCurrent());
  }

  showAll(): void {
    this.setFilter(EVERYTHING);
  }

  /** Clears the filters only if they hide it. */
  showCurrent(): void {
    const current = this.summary?.current;
    if (current && current.index !== null) void this.rows.reloadAround(current.index);
    else if (current) this.showAll();
  }

  /** Goes through the categories that would list something, and then back to all. */
  stepCategory(by: 1 | -1): void {
    const { category } = this.filter;
    const listed = this.summary?.choices.categories.filter(({ name, count }) => count > 0 || name === category) ?? [];
    const names = [undefined, ...listed.map(({ name }) => name)];
    const next = names.at((Math.max(0, names.indexOf(category)) + by) % names.length);
    if (next !== category) this.setFilter({ category: next });
  }

  async open(index: number): Promise<void> {
    if (this.isArriving) return;
    this.rows.goTo(index);
    const row = await this.rows.settled();
    if (row) this.#session.showPair(row.no);
  }

  async #reloadAtCurrent(): Promise<void> {
    const { filter } = this;
    const index = (await this.#read({ offset: 0, limit: 0 }))?.current?.index ?? null;
    // Someone who works through a filtered list keeps their place in it when the current pair has left it.
    if (filter === this.filter) await (index === null ? this.rows.reload() : this.rows.reloadAround(index));
    runInAction(() => (this.isArriving = this.#session.screen !== 'pairs'));
  }

  async #read(paging: { offset: number; limit: number }): Promise<PairList | undefined> {
    const { filter } = this;
    const page = await this.#session.read('pair.list', { ...filter, ...paging });
    if (page && filter === this.filter) runInAction(() => (this.summary = page));
    return page;
  }
}
