import { makeAutoObservable, observableRef, reaction } from 'mobx';
import { PagedRows, type Load } from './PagedRows.ts';

/** Master and detail: a list, and beside it the items of its active row. The keys move in one list at a time. */
export class TwoLists<Row, Item> {
  readonly rows: PagedRows<Row>;
  items = new PagedRows<Item>(async () => ({ total: 0, rows: [] }));
  private wantsItems = false;

  constructor(load: Load<Row>, keyOf: (row: Row) => string, loadItems: (row: Row) => Load<Item>) {
    this.rows = new PagedRows(load);
    makeAutoObservable(this, { rows: false, items: observableRef }, { autoBind: true });
    reaction(
      () => this.rows.current && keyOf(this.rows.current),
      () => {
        const row = this.rows.current;
        if (row) this.items = new PagedRows(loadItems(row));
        this.wantsItems = false;
        void this.items.reload();
      },
    );
  }

  get inItems(): boolean {
    return this.wantsItems && this.items.total !== 0;
  }

  get focused(): PagedRows<Row> | PagedRows<Item> {
    return this.inItems ? this.items : this.rows;
  }

  enterItems(): void {
    this.wantsItems = true;
  }

  leaveItems(): void {
    this.wantsItems = false;
  }

  async reload(): Promise<void> {
    const before = this.items;
    await this.rows.reload();
    await (this.items === before ? before.reload() : this.items.settled());
  }
}
