import { makeAutoObservable, observableRef, reaction } from 'mobx';
import type { Edit, PairView } from '../../../shared/commands/annotation.ts';
import type { Input } from '../../../shared/commands/index.ts';
import type { Assistance } from '../../../shared/commands/suggestions.ts';
import { SIDES, type Side, type Sided, type Span, type VariantOffer, type Verdict } from '../../../shared/model.ts';
import { placeKey } from '../../../shared/text/spans.ts';
import { awaitsAnswer, itemsOf, type Item } from '../../components/marking/items.ts';
import { rowsOf } from '../../components/marking/rows.ts';
import { Selection } from '../../components/marking/Selection.ts';
import type { AppStore } from '../../session/AppStore.ts';
import type { Session } from '../../session/Session.ts';
import { painted } from '../../ui/painted.ts';
import { Drafts } from './Drafts.ts';
import { Elsewhere } from './elsewhere/Elsewhere.ts';
import { NextPair } from './NextPair.ts';
import { Pointing } from './pointing/Pointing.ts';
import { WordLabels } from './pointing/WordLabels.ts';
import { Seen } from './Seen.ts';
import { Viewport } from './Viewport.ts';
import { WorkClock } from './WorkClock.ts';

type PairLocator = Input<'pair.open'>['at'];
export type DialogName = 'go' | 'reject' | 'correct' | 'guidelines';

export interface PairProps {
  app: AppStore;
  store: AnnotateStore;
  view: PairView;
}

interface SaveOptions {
  /** Goes on to the next open pair. If that is ready, it shows while the save is under way. */
  advance?: boolean;
  /** A term that changes its place keeps its colour. */
  renamed?: { from: string; to: string };
}

/** The sentence pair in view: its terms and suggestions, what is picked, and how it is loaded and saved. */
export class AnnotateStore {
  readonly session: Session;
  readonly selection: Selection;
  readonly elsewhere: Elsewhere;
  readonly drafts = new Drafts();
  readonly clock = new WorkClock();
  readonly viewport = new Viewport();
  readonly pointing: Pointing = new Pointing(this);
  readonly labels: WordLabels = new WordLabels(this);
  view: PairView | null = null;
  /** The view that the rows and the labels were made from. Edits leave it, so that nothing moves under the user. */
  laidOutFor: PairView | null = null;
  items: Item[] = [];
  /** False until the pair has been read afresh, after another screen was shown. */
  ready = false;
  /** Null until the pair has been drawn. */
  seen: Seen | null = null;
  /** The item to scroll to, in the text and in the list. Each request is a new object. */
  revealing: { key: string } | null = null;
  /** The last key was an Enter that marked a pair, so another must not finish the sentence. */
  markedByEnter = false;
  picked: string | null = null;
  pointed: string | null = null;
  dialog: DialogName | null = null;
  showConcordance = false;
  /** Where the user was before following the concordance, and what they had looked up. */
  detour: { from: number; side: Side; text: string } | null = null;
  private readonly variantChoices = new Map<string, Verdict>();
  /** The pair in view was shown early: the one before it is still being saved. */
  early = false;
  #failures = 0;
  #attached = false;
  readonly #next: NextPair;

  constructor(session: Session) {
    this.session = session;
    this.#next = new NextPair(session);
    this.elsewhere = new Elsewhere(session);
    this.selection = new Selection(session.project.tokenizer);
    makeAutoObservable(
      this,
      {
        session: false,
        view: observableRef,
        items: observableRef,
        laidOutFor: observableRef,
        seen: observableRef,
        revealing: observableRef,
        detour: observableRef,
      },
      { autoBind: true },
    );
  }

  get no(): number {
    return this.view?.pair.no ?? 0;
  }

  get languages(): Sided<string> {
    return this.session.project.languages;
  }

  get rows(): Sided<Span>[] {
    return this.laidOutFor ? rowsOf(this.laidOutFor.pair, this.laidOutFor.choices) : [];
  }

  /** What the keys act on: the suggestion that is pointed at, else the picked item, else the first in view that awaits an answer. */
  get active(): Item | undefined {
    const { preview, byKeys } = this.pointing;
    const pointedAt = preview[0] && this.item(placeKey(preview[0]));
    if (pointedAt || byKeys) return pointedAt;
    if (this.picked) return this.item(this.picked);
    return this.items.find((item) => awaitsAnswer(item) && this.viewport.showsPartOf(item.place));
  }

  /** The items that Enter would accept, and that have not been on screen. */
  get hidden(): Item[] {
    return this.items.filter((item) => this.seen?.hides(item, this.verdictOn));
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
    change: Partial<
      Pick<AnnotateStore, 'picked' | 'pointed' | 'markedByEnter' | 'dialog' | 'showConcordance' | 'detour'>
    >,
  ): void {
    Object.assign(this, change);
  }

  /** Picks an item and scrolls to it. */
  reveal(key: string): void {
    this.pointing.drop();
    this.picked = key;
    this.revealing = { key };
  }

  /** Notes what a frame has shown of pair `no`, given the items whose cards are in view. */
  notePainted(no: number, items: readonly Item[], onCards: readonly Item[]): void {
    if (no !== this.no) return;
    const inText = items.filter(({ place }) => SIDES.every((side) => this.viewport.shows(place, side)));
    this.seen = (this.seen ?? new Seen()).with(inText, onCards);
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
        (learnt) => learnt && void this.showWhatWasLearnt(),
        { fireImmediately: true },
      ),
      reaction(
        () => this.selection.oneSided,
        (words) => words && void this.pointing.guessPartner(words),
      ),
      reaction(() => this.labels.shaping, this.labels.follow, { fireImmediately: true }),
      reaction(
        () => this.selection.pending,
        (pending) => pending && this.pointing.drop(),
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
    const [early, failures] = [this.early, this.#failures];
    // A failure brings the user back from a pair that was shown early, and they must not be led on again unawares.
    return this.session.enqueue(async () => !(early && this.#failures > failures) && this.load(where(), onFailure));
  }

  /**
   * Saves edits as one undo step. `plan` is called after the earlier actions have finished, and may give no edits.
   * Nothing is saved, and the answer is false, if by then another pair shows or an earlier save has failed.
   */
  save(plan: () => Edit[], { advance, renamed }: SaveOptions = {}): Promise<boolean> {
    if (advance) this.drafts.flush();
    return this.enqueueForPair(async (before) => {
      const { revision } = before;
      const { no } = before.pair;
      const edits = plan();
      if (edits.length === 0) return true;
      const next = advance ? this.#next.take(no) : undefined;
      // Sent at once, the save would compete with the painting for a core.
      const saving = this.clock.report((seconds) =>
        this.session.write('pair.edit', { no, revision, edits, seconds, advance }, next && painted()),
      );
      if (next) this.draw(next, { early: true });
      const view = await saving;
      if (!view && next) this.draw(before);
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

  /** Once there is a model, pointing can use it. Its suggestions only fill an empty list on a pair that is untouched. */
  private showWhatWasLearnt(): Promise<void> {
    return this.session.enqueue(async () => {
      const { view, items, selection, dialog } = this;
      const untouched = view?.annotation.decisions.length === 0 && !selection.pending && !dialog;
      if (this.ready) await this.load({ no: this.no }, () => {}, { afresh: untouched && items.length === 0 });
    });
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
    this.#next.forget();
    const view = await this.clock.report((seconds) =>
      this.session
        .call('pair.open', { at, afresh, spent: no ? { no, seconds } : undefined }, retries)
        .catch((error: unknown) => void onFailure(error)),
    );
    if (view) this.show(view);
    return view !== undefined;
  }

  private show(view: PairView, renamed?: SaveOptions['renamed']): void {
    this.draw(view, { renamed });
    this.ready = true;
    this.session.setHistory(view.history);
    // A save may end after the screen has gone, and asking then would open a closed project again.
    if (this.#attached) this.#next.prepare(view.pair.no);
  }

  private draw(
    view: PairView,
    { renamed, early = false }: Pick<SaveOptions, 'renamed'> & { early?: boolean } = {},
  ): void {
    this.early = early;
    const samePair = view.pair.no === this.no;
    const before = new Map(
      samePair ? this.items.map((item) => [item.key === renamed?.from ? renamed.to : item.key, item]) : [],
    );
    if (!samePair || SIDES.some((side) => view.pair[side] !== this.selection.texts[side])) {
      this.selection.reset(view.pair);
      this.elsewhere.forget();
      this.drafts.want(null);
      this.viewport.reset();
      this.pointing.drop();
      this.labels.untype();
      this.laidOutFor = this.seen = this.revealing = null;
      this.set({ picked: null, pointed: null, markedByEnter: false });
    }
    if (!this.laidOutFor || (this.laidOutFor.choices.length === 0 && view.choices.length > 0)) this.laidOutFor = view;
    if (this.detour?.from === view.pair.no) this.detour = null;
    const hadPicked = this.picked !== null && this.item(this.picked) !== undefined;
    this.view = view;
    this.items = itemsOf(view, before);
    if (hadPicked && !this.item(this.picked!)) this.picked = null;
  }

  private leave(): void {
    this.#attached = false;
    this.#next.forget();
    this.pointing.drop();
    this.drafts.flush();
    this.ready = false;
    this.elsewhere.forget();
    this.seen = null;
    this.set({ pointed: null, dialog: null });
  }
}
