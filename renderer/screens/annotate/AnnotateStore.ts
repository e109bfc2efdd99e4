import { makeAutoObservable, observableRef, reaction } from 'mobx';
import type { Edit, PairView } from '../../../shared/commands/annotation.ts';
import type { Input } from '../../../shared/commands/index.ts';
import type { Assistance } from '../../../shared/commands/suggestions.ts';
import { SIDES, type Side, type Sided, type VariantOffer, type Verdict } from '../../../shared/model.ts';
import { awaitsAnswer, itemsOf, type Item } from '../../components/marking/items.ts';
import { Selection, type Part } from '../../components/marking/Selection.ts';
import type { AppStore } from '../../session/AppStore.ts';
import type { Session } from '../../session/Session.ts';
import { Drafts } from './Drafts.ts';
import { Elsewhere } from './elsewhere/Elsewhere.ts';
import { WorkClock } from './WorkClock.ts';

type PairLocator = Input<'pair.open'>['at'];
export type DialogName = 'go' | 'reject' | 'correct' | 'guidelines';

/** Long enough for the pair to be painted first. */
const DELAY_BEFORE_PREPARING = 80;

export interface PairProps {
  app: AppStore;
  store: AnnotateStore;
  view: PairView;
}

interface SaveOptions {
  /** Opens the next open pair once it is saved. */
  advance?: boolean;
  /** A term that changes its place keeps its number. */
  renamed?: { from: string; to: string };
}

/** The sentence pair in view: its terms and suggestions, what is picked, and how it is loaded and saved. */
export class AnnotateStore {
  readonly session: Session;
  readonly selection: Selection;
  readonly elsewhere: Elsewhere;
  readonly drafts = new Drafts();
  readonly clock = new WorkClock();
  view: PairView | null = null;
  items: Item[] = [];
  /** False until the pair has been read afresh, after another screen was shown. */
  ready = false;
  /** The items that have been drawn. Only those may be accepted, so that nothing is accepted unseen. */
  painted: { no: number; items: Item[] } | null = null;
  picked: string | null = null;
  pointed: string | null = null;
  dialog: DialogName | null = null;
  showConcordance = false;
  /** Where the user was before following the concordance, and what they had looked up. */
  detour: { from: number; side: Side; text: string } | null = null;
  private readonly variantChoices = new Map<string, Verdict>();
  #failures = 0;
  #attached = false;
  #preparing: ReturnType<typeof setTimeout> | undefined;

  constructor(session: Session) {
    this.session = session;
    this.elsewhere = new Elsewhere(session);
    this.selection = new Selection(session.project.tokenizer);
    makeAutoObservable(
      this,
      { session: false, view: observableRef, items: observableRef, painted: observableRef, detour: observableRef },
      { autoBind: true },
    );
  }

  get no(): number {
    return this.view?.pair.no ?? 0;
  }

  get languages(): Sided<string> {
    return this.session.project.languages;
  }

  /** What the keys act on: the picked item, else the first that awaits an answer. */
  get active(): Item | undefined {
    return this.picked ? this.item(this.picked) : this.items.find(awaitsAnswer);
  }

  get suggestions(): Item[] {
    return this.items.filter((item) => item.suggestion);
  }

  item(key: string): Item | undefined {
    return this.items.find((item) => item.key === key);
  }

  /** Names a field of this pair, for `drafts`. */
  field(...path: string[]): string {
    return [this.no, ...path].join(' ');
  }

  verdictOn(item: Item, side: Side, offer: VariantOffer): Verdict {
    return this.variantChoices.get(this.field(item.key, side, offer.text)) ?? (offer.ticked ? 'accept' : 'skip');
  }

  choose(item: Item, side: Side, offer: VariantOffer, verdict: Verdict): void {
    this.variantChoices.set(this.field(item.key, side, offer.text), verdict);
  }

  set(
    change: Partial<Pick<AnnotateStore, 'picked' | 'pointed' | 'painted' | 'dialog' | 'showConcordance' | 'detour'>>,
  ): void {
    Object.assign(this, change);
  }

  /** Follows the session while the screen shows. Gives the function that ends this. */
  attach(): () => void {
    const { session } = this;
    this.#attached = true;
    const reload = (): void => {
      const no = session.takeWantedPair();
      if (session.project.pairs > 0) void this.open(() => (no || this.no ? { no: no ?? this.no } : 'resume'));
    };
    const stops = [
      reaction(() => `${session.version} ${session.project.pairs}`, reload, { fireImmediately: true }),
      reaction(
        () => session.wantedPair,
        (no) => no !== null && reload(),
      ),
      reaction(
        () => session.learning.status?.state === 'ready',
        (learnt) => learnt && void this.showFirstSuggestions(),
        { fireImmediately: true },
      ),
      reaction(
        () => this.selection.oneSided,
        (words) => words && void this.guessPartner(words),
      ),
    ];
    return () => {
      for (const stop of stops) stop();
      this.leave();
    };
  }

  /** `where` is called only after the earlier actions have finished, so that three quick presses move three pairs. */
  open(where: () => PairLocator, onFailure: (error: unknown) => void = this.session.messages.fail): Promise<boolean> {
    this.drafts.flush();
    return this.session.enqueue(() => this.load(where(), onFailure));
  }

  /**
   * Saves edits as one undo step. `plan` is called after the earlier actions have finished, and may give no edits.
   * Nothing is saved, and the answer is false, if by then another pair shows or an earlier save has failed.
   */
  save(plan: () => Edit[], { advance, renamed }: SaveOptions = {}): Promise<boolean> {
    if (advance) this.drafts.flush();
    return this.enqueueForPair(async ({ pair: { no }, revision }) => {
      const edits = plan();
      if (edits.length === 0) return true;
      const view = await this.clock.report((seconds) =>
        this.session.write('pair.edit', { no, revision, edits, seconds, advance }),
      );
      if (!view) return this.recover();
      this.show(view, renamed);
      return true;
    });
  }

  correct(texts: Sided<string>): Promise<boolean> {
    return this.enqueueForPair(async ({ pair: { no }, revision }) => {
      const view = await this.session.write('pair.correct', { no, revision, texts });
      if (!view) return this.recover();
      this.show(view);
      return true;
    });
  }

  /** Changes what is suggested, and shows the result. `plan` is called after the earlier actions have finished. */
  assist(plan: (now: Assistance) => Partial<Assistance> | undefined): Promise<void> {
    const { learning, messages } = this.session;
    return this.session.enqueue(async () => {
      const change = learning.assistance && plan(learning.assistance);
      if (change && (await learning.choose(change)) && change.offer)
        await this.load({ no: this.no }, messages.fail, { afresh: true });
    });
  }

  /** Suggestions never change under the user's hands, except here: an empty list is filled if the pair is untouched. */
  private showFirstSuggestions(): Promise<void> {
    return this.session.enqueue(async () => {
      const { view, items, selection, dialog } = this;
      const untouched = view?.annotation.decisions.length === 0 && !selection.pending && !dialog;
      if (this.ready && untouched && items.length === 0) await this.load({ no: this.no }, () => {}, { afresh: true });
    });
  }

  /** A guess is only a convenience, so its failure is not reported. */
  private async guessPartner(words: Part): Promise<void> {
    const spans = await this.session.call('pair.partner', { no: this.no, ...words }).catch(() => null);
    if (spans) this.selection.offerGuess(words, spans);
  }

  private enqueueForPair(action: (view: PairView) => Promise<boolean>): Promise<boolean> {
    const { no } = this;
    const failures = this.#failures;
    return this.session.enqueue(async () => {
      return this.view?.pair.no === no && this.#failures === failures && action(this.view);
    });
  }

  /**
   * Reads the pair again after a failed save, since it may have changed elsewhere. Saves that are queued meanwhile are
   * dropped, so the read is not retried: a long wait would swallow the user's own next attempt.
   */
  private async recover(): Promise<false> {
    await this.load({ no: this.no }, () => {}, { retries: [] });
    this.#failures++;
    return false;
  }

  private async load(
    at: PairLocator,
    onFailure: (error: unknown) => void,
    { afresh = false, retries }: { afresh?: boolean; retries?: number[] } = {},
  ): Promise<boolean> {
    const { no } = this;
    const view = await this.clock.report((seconds) =>
      this.session
        .call('pair.open', { at, afresh, spent: no ? { no, seconds } : undefined }, retries)
        .catch((error: unknown) => void onFailure(error)),
    );
    if (view) this.show(view);
    return view !== undefined;
  }

  private show(view: PairView, renamed?: SaveOptions['renamed']): void {
    const samePair = view.pair.no === this.no;
    const numbers = new Map(
      samePair ? this.items.map(({ key, number }) => [key === renamed?.from ? renamed.to : key, number]) : [],
    );
    if (!samePair || SIDES.some((side) => view.pair[side] !== this.selection.texts[side])) {
      this.selection.reset(view.pair);
      this.elsewhere.forget();
      this.drafts.want(null);
      this.set({ picked: null, pointed: null });
    }
    if (this.detour?.from === view.pair.no) this.detour = null;
    const hadPicked = this.picked !== null && this.item(this.picked) !== undefined;
    this.view = view;
    this.items = itemsOf(view, numbers);
    if (hadPicked && !this.active) this.picked = null;
    this.ready = true;
    this.session.setHistory(view.history);
    if (!samePair) this.prepareNext();
  }

  /** Has the engine read ahead for the next pair. That only saves time, so a failure is not reported. */
  private prepareNext(): void {
    clearTimeout(this.#preparing);
    // A save may end after the screen has gone, and asking then would open a closed project again.
    if (!this.#attached) return;
    const prepare = (): void => void this.session.call('pair.prepare', { after: this.no }).catch(() => {});
    this.#preparing = setTimeout(prepare, DELAY_BEFORE_PREPARING);
  }

  private leave(): void {
    this.#attached = false;
    clearTimeout(this.#preparing);
    this.drafts.flush();
    this.ready = false;
    this.elsewhere.forget();
    this.set({ painted: null, pointed: null, dialog: null });
  }
}
