import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { ListedDocument } from '../../../shared/commands/annotation.ts';
import type { Session } from '../../session/Session.ts';
import { PagedRows } from '../../ui/PagedRows.ts';

const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase();

/** The project's documents, narrowed to those whose names hold all that is typed. */
export class DocumentSearch {
  /** Undefined until they have been read. */
  all: ListedDocument[] | undefined = undefined;
  typed = '';
  found: ListedDocument[] = [];
  readonly rows = new PagedRows(async ({ offset, limit }) => ({
    total: this.found.length,
    rows: this.found.slice(offset, offset + limit),
  }));
  #names: string[] = [];

  constructor() {
    makeAutoObservable(this, { rows: false, all: observableRef, found: observableRef }, { autoBind: true });
  }

  /** The list starts at the document `first`, unless something has been typed meanwhile. */
  async load(session: Session, first?: string | null): Promise<void> {
    const all = (await session.read('pair.documents', {})) ?? [];
    this.#names = all.map(({ name }) => folded(name ?? ''));
    runInAction(() => (this.all = all));
    this.type(this.typed);
    const index = this.found.findIndex(({ name }) => name === first);
    if (index > 0 && this.typed === '') await this.rows.reloadAround(index);
  }

  type(typed: string): void {
    const words = folded(typed).split(/\s+/);
    this.typed = typed;
    this.found = (this.all ?? []).filter((_, n) => words.every((word) => this.#names[n]!.includes(word)));
    void this.rows.restart();
  }
}
