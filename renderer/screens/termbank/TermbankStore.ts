import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { ConcordanceRow } from '../../../shared/commands/annotation.ts';
import type { Input, Parsed } from '../../../shared/commands/index.ts';
import type { TermbankEntry } from '../../../shared/commands/termbank.ts';
import { messageOf, UserError } from '../../../shared/errors.ts';
import { bySide, type Side, type Wording } from '../../../shared/model.ts';
import { notSaved } from '../../session/Messages.ts';
import type { Session } from '../../session/Session.ts';
import { TwoLists } from '../../ui/TwoLists.ts';

export type Show = Parsed<'termbank.list'>['show'];
export type Sort = Parsed<'termbank.list'>['sort'];

const wordingOf = ({ source, target }: Wording): Wording => ({ source, target });

export class TermbankStore {
  search = '';
  show: Show = 'all';
  sort: Sort = 'marks';
  minedCount = 0;
  /** The form that is open: of an entry, or of a new one. */
  form: { entry?: TermbankEntry; failure?: string } | null = null;
  readonly lists: TwoLists<TermbankEntry, ConcordanceRow>;
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    this.lists = new TwoLists<TermbankEntry, ConcordanceRow>(
      (paging) => session.read('termbank.list', { search: this.search, show: this.show, sort: this.sort, ...paging }),
      (entry) => JSON.stringify(wordingOf(entry)),
      (entry) => (paging) => session.read('termbank.occurrences', { wording: wordingOf(entry), ...paging }),
    );
    makeAutoObservable(this, { lists: false, form: observableRef }, { autoBind: true });
  }

  async reload(): Promise<void> {
    const [count] = await Promise.all([this.#session.read('termbank.minedCount', {}), this.lists.reload()]);
    if (count !== undefined) runInAction(() => (this.minedCount = count));
  }

  setQuery(query: { search?: string; show?: Show; sort?: Sort }): void {
    // Mined pairs are reviewed best first, an order that means nothing for the others.
    if (query.show === 'mined') this.sort = 'score';
    else if (query.show && this.sort === 'score') this.sort = 'marks';
    Object.assign(this, query);
    void this.lists.rows.restart();
  }

  add(): void {
    this.form = {};
  }

  async editActive(): Promise<void> {
    const entry = await this.lists.rows.settled();
    if (entry) runInAction(() => (this.form = { entry }));
  }

  closeForm(): void {
    this.form = null;
  }

  /** If it fails, the form stays open with what was typed, and says why. */
  save(fields: Omit<Input<'termbank.save'>, 'replaces'>): Promise<void> {
    return this.#session.enqueue(async () => {
      if (!this.form) return;
      const { entry } = this.form;
      const seen = entry && { ...entry, variants: bySide((side) => entry.variants[side].map(({ text }) => text)) };
      try {
        await this.#session.call('termbank.save', { ...fields, replaces: entry && wordingOf(entry), seen });
      } catch (error) {
        runInAction(() => (this.form = { entry, failure: notSaved(error) + messageOf(error) }));
        if (error instanceof UserError && error.code === 'conflict') await this.reload();
        return;
      }
      this.closeForm();
      this.#session.messages.say(`${entry ? 'Saved' : 'Added'} “${fields.wording.source}”`);
      // A new or reworded entry may sort anywhere in a long list, so a search brings it into view.
      const reworded = entry?.source !== fields.wording.source || entry.target !== fields.wording.target;
      if (reworded) this.setQuery({ search: fields.wording.source, show: 'all' });
      this.#session.changed();
    });
  }

  /** Rejects the active pair, or restores it if it is rejected. */
  toggleActive(): Promise<void> {
    return this.#session.enqueue(async () => {
      const entry = await this.lists.rows.settled();
      if (entry) await this.#setState(entry, entry.state === 'active' ? 'rejected' : 'active');
    });
  }

  setVariantState(entry: TermbankEntry, side: Side, text: string, state: TermbankEntry['state']): Promise<void> {
    return this.#session.enqueue(() => this.#setState(entry, state, { side, text }));
  }

  async openOccurrence(): Promise<void> {
    await this.lists.rows.settled();
    const occurrence = await this.lists.items.settled();
    if (occurrence) this.#session.showPair(occurrence.pair.no);
    else this.#session.messages.say('This pair is not marked in any sentence yet.');
  }

  async #setState(
    entry: TermbankEntry,
    state: TermbankEntry['state'],
    variant?: { side: Side; text: string },
  ): Promise<void> {
    const history = await this.#session.write('termbank.setState', { wording: wordingOf(entry), state, variant });
    if (!history) return;
    this.#session.setHistory(history);
    const leftMarks = state === 'rejected' && !variant && entry.marks > 0 ? '. The check-up lists its marks.' : '';
    this.#session.messages.say(
      `${state === 'active' ? 'Restored' : 'Rejected'} “${variant?.text ?? entry.source}”${leftMarks}`,
    );
    await this.reload();
  }
}
