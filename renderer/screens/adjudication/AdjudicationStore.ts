import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { GoldAction, GoldFilter, GoldOrder, QuestionView } from '../../../shared/commands/gold.ts';
import type { Input, Output } from '../../../shared/commands/index.ts';
import type { GoldRule } from '../../../shared/gold.ts';
import type { Sided, Span } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { samePlace } from '../../../shared/text/spans.ts';
import type { Item } from '../../components/marking/items.ts';
import { rowsOf } from '../../components/marking/rows.ts';
import { Selection } from '../../components/marking/Selection.ts';
import type { Surface } from '../../components/marking/Surface.ts';
import { Loader } from '../../session/Loader.ts';
import type { Session } from '../../session/Session.ts';
import { choicesOf, itemsOf, type Choice } from './choices.ts';

const START = { no: 1, key: '' };

type Opened = Output<'gold.open'>;

export interface QuestionProps {
  store: AdjudicationStore;
  view: QuestionView;
}

/** The last ruling, and the other places where it could be made. */
interface Repeat {
  action: GoldAction;
  view: QuestionView;
  orders: GoldOrder[];
}

/** The adjudication screen's state: the one question in view, and the rulings on it. */
export class AdjudicationStore implements Surface {
  filter: GoldFilter = { show: 'open' };
  opened: Opened | null = null;
  repeat: Repeat | null = null;
  picked: string | null = null;
  pointed: string | null = null;
  choosingRule = false;
  readingGuidelines = false;
  readonly numbered = true;
  readonly selection: Selection;
  readonly languages: Sided<string>;
  readonly loader: Loader;
  readonly #session: Session;
  #at = START;

  constructor(session: Session) {
    this.#session = session;
    this.loader = new Loader(session);
    this.languages = session.project.languages;
    this.selection = new Selection(session.project.tokenizer);
    makeAutoObservable(
      this,
      { filter: observableRef, opened: observableRef, repeat: observableRef, selection: false, languages: false },
      { autoBind: true },
    );
  }

  get view(): QuestionView | null {
    return this.opened?.view ?? null;
  }

  get choices(): Choice[] {
    return this.view ? choicesOf(this.view) : [];
  }

  get rows(): Sided<Span>[] {
    return rowsOf(this.selection.texts, []);
  }

  get items(): Item[] {
    return this.view ? itemsOf(this.view) : [];
  }

  get editable(): boolean {
    return this.view?.question.about === 'terms';
  }

  set(
    change: Partial<Pick<AdjudicationStore, 'picked' | 'pointed' | 'choosingRule' | 'readingGuidelines' | 'repeat'>>,
  ): void {
    Object.assign(this, change);
  }

  /** After an undo, it shows the sentence pair that changed. */
  reload(): Promise<void> {
    const no = this.#session.takeWantedPair();
    if (no !== null && no !== this.#at.no) this.#at = { no, key: '' };
    this.repeat = null;
    return this.step('from');
  }

  step(go: Input<'gold.open'>['go']): Promise<void> {
    return this.#session.enqueue(() => this.#open(go));
  }

  setFilter(filter: GoldFilter): void {
    this.filter = filter;
    void this.#session.enqueue(() => {
      this.#at = START;
      return this.#open('from');
    });
  }

  setRule(rule: GoldRule): Promise<void> {
    const { opened } = this;
    if (opened) this.opened = { ...opened, summary: { ...opened.summary, rule } };
    return this.#session.enqueue(async () => {
      await this.#session.write('gold.setRule', rule);
      await this.#open('from');
    });
  }

  /** It rules on what was on screen when the key was pressed, and never on a question that came up since. */
  rule(action: GoldAction): Promise<void> {
    const { view } = this;
    return this.#session.enqueue(async () => {
      const now = this.view;
      if (!view || now?.pair.no !== view.pair.no || now.question.key !== view.question.key) return;
      const order = { no: now.pair.no, revision: now.revision, action };
      if (!(await this.#send([order])) || action.type === 'withdraw' || view.question.kind === 'vanished') return;
      const orders = await this.#session.read('gold.same', order);
      if (orders?.length) this.set({ repeat: { action, view, orders } });
    });
  }

  ruleTheSame(): Promise<void> {
    const { repeat } = this;
    return this.#session.enqueue(async () => {
      if (!repeat || repeat !== this.repeat || !(await this.#send(repeat.orders))) return;
      this.#session.messages.say(`Ruled the same in ${plural(repeat.orders.length, 'more place')}`);
    });
  }

  take(number: number): void {
    const choice = this.choices.find((each) => each.number === number);
    if (choice) void this.rule(choice.action);
  }

  /** For versions that are all right, such as a term and one nested in it. */
  takeAll(): void {
    const question = this.view?.question;
    if (question?.about !== 'terms' || question.kind === 'vanished') return;
    void this.rule({ type: 'take', key: question.key, places: question.scope });
  }

  withdraw(): void {
    const question = this.view?.question;
    if (question?.rulings.length) void this.rule({ type: 'withdraw', key: question.key });
  }

  pickNext(by: 1 | -1): void {
    const index = this.items.findIndex(({ key }) => key === this.picked);
    this.picked = this.items.at(index < 0 ? Math.min(by, 0) : (index + by) % this.items.length)?.key ?? null;
  }

  /** Starts changing the edges of a term: the one given, else the picked one, else the ruling's, else the first. */
  edit(key = this.picked): void {
    const taken = this.choices.find((choice) => choice.taken)?.number;
    const { items } = this;
    const item = items.find((each) => each.key === key) ?? items.find(({ number }) => number === taken) ?? items[0];
    if (!item || !this.editable) return;
    this.picked = item.key;
    this.selection.set(item.place, item.place);
  }

  /** An edited term goes into the gold set with the other terms of its version. */
  takeSelection(alone = false): void {
    const { place, moving } = this.selection;
    if (!this.view || !this.editable || !(place.source ?? place.target)) return;
    const wasAlone = moving && (!moving.source || !moving.target);
    if (!(place.source && place.target) && !alone && !wasAlone) {
      return this.#session.messages.say('Select its counterpart too, or press O if it has none');
    }
    const holders = this.items.filter((item) => moving && samePlace(item.place, moving));
    const edited = holders.find(({ key }) => key === this.picked) ?? holders[0];
    const others = this.items.filter((item) => item.number === edited?.number && !samePlace(item.place, moving!));
    void this.rule({ type: 'take', key: this.view.question.key, places: [...others.map((item) => item.place), place] });
  }

  /** What Enter does. */
  confirm(): void {
    const earlier = this.choices.find(({ taken }) => taken);
    if (this.selection.pending && this.editable) this.takeSelection();
    else if (earlier && this.view?.question.state === 'flagged') void this.rule(earlier.action);
    else void this.step('after');
  }

  async #send(orders: GoldOrder[]): Promise<boolean> {
    this.set({ repeat: null });
    const history = await this.#session.write('gold.rule', { orders });
    if (history) this.#session.setHistory(history);
    await this.#open('from');
    return history !== undefined;
  }

  async #open(go: Input<'gold.open'>['go']): Promise<void> {
    const opened = await this.loader.read('Comparing the annotators’ work', 'gold.open', {
      filter: this.filter,
      go,
      at: this.#at,
    });
    if (!opened) return;
    runInAction(() => {
      const { view } = opened;
      this.opened = opened;
      this.picked = this.pointed = null;
      if (!view) return;
      this.#at = { no: view.pair.no, key: view.question.key };
      this.selection.reset(view.pair);
    });
  }
}
