import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { PairRow } from '../../../shared/commands/annotation.ts';
import type { Status, StatusCounts } from '../../../shared/model.ts';
import type { Session } from '../../session/Session.ts';
import { PagedRows } from '../../ui/PagedRows.ts';

export class PairsStore {
  status: Status | undefined = undefined;
  search = '';
  counts: StatusCounts | undefined = undefined;
  readonly rows: PagedRows<PairRow>;
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    this.rows = new PagedRows(async (paging) => {
      const page = await session.read('pair.list', { status: this.status, search: this.search, ...paging });
      runInAction(() => (this.counts = page?.counts ?? this.counts));
      return page;
    });
    makeAutoObservable(this, { rows: false, counts: observableRef }, { autoBind: true });
  }

  reload(): Promise<void> {
    return this.rows.reload();
  }

  setStatus(status: Status | undefined): void {
    this.status = status;
    void this.rows.restart();
  }

  setSearch(search: string): void {
    this.search = search;
    void this.rows.restart();
  }

  showAll(): void {
    this.status = undefined;
    this.setSearch('');
  }

  async open(index: number): Promise<void> {
    this.rows.goTo(index);
    const row = await this.rows.settled();
    if (row) this.#session.showPair(row.no);
  }
}
