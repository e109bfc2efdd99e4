import { makeAutoObservable, reaction } from 'mobx';
import type { Edit, PairView } from '../../../shared/commands/annotation.ts';
import type { Input } from '../../../shared/commands/index.ts';
import type { Assistance } from '../../../shared/commands/suggestions.ts';
import type { Sided } from '../../../shared/model.ts';
import type { Session } from '../../session/Session.ts';
import { painted, userPaused } from '../../ui/waiting.ts';
import type { AnnotateStore } from './AnnotateStore.ts';
import { EncodeAhead } from './EncodeAhead.ts';
import { NextPair } from './NextPair.ts';

type PairLocator = Input<'pair.open'>['at'];

/** The keys of a term's old place and its new one. */
export interface Renaming {
  from: string;
  to: string;
}

interface SaveOptions {
  /** Goes on to the next open pair. If that is ready, it shows while the save is under way. */
  advance?: boolean;
  renamed?: Renaming;
}

/** In milliseconds. Until then, nobody has begun to act on a pair's provisional suggestions. */
const UNREAD_FOR = 800;

type PairAction = (view: PairView) => Promise<boolean>;

/** Loads the pair in view and saves its edits, one action after another. */
export class PairSync {
  /** The pair in view was shown early: the one before it is still being saved. */
  early = false;
  readonly #store: AnnotateStore;
  readonly #session: Session;
  readonly #next: NextPair;
  readonly #encoding: EncodeAhead;
  /** What was done on a pair that was shown early, when the save before it failed. It waits until that pair shows again. */
  readonly #held = new Map<number, PairAction[]>();
  #failures = 0;
  /** When the pair in view first showed. */
  #shownAt = 0;
  #attached = false;

  constructor(store: AnnotateStore) {
    this.#store = store;
    this.#session = store.session;
    this.#next = new NextPair(store.session);
    this.#encoding = new EncodeAhead(store.session, (no) => this.afterEncoding(no));
    makeAutoObservable(this, {}, { autoBind: true });
  }

  /** Reloads when the project changes. Gives the function that ends this. */
  attach(): () => void {
    const [store, session] = [this.#store, this.#session];
    this.#attached = true;
    const reload = (): void => {
      const no = session.takeWantedPair();
      const stays = !session.takeRenumbering();
      if (session.project.pairs > 0)
        void this.open(() =>
          no || (stays && store.no) ? { no: no ?? Math.min(store.no, session.project.pairs) } : 'resume',
        );
    };
    const stops = [
      reaction(() => `${session.version} ${session.project.pairs}`, reload, { fireImmediately: true }),
      reaction(
        () => session.wantedPair,
        (no) => no !== null && reload(),
      ),
      reaction(
        () => session.learning.basis,
        (basis, before) => (basis ?? before) !== undefined && void this.showWhatWasLearnt(),
        { fireImmediately: true },
      ),
    ];
    return () => {
      for (const stop of stops) stop();
      this.#attached = false;
      this.#next.forget();
      this.#encoding.stop();
    };
  }

  /** `where` is called only after the earlier actions have finished, so that three quick presses move three pairs. */
  open(where: () => PairLocator, onFailure: (error: unknown) => void = this.#session.messages.fail): Promise<boolean> {
    this.#store.drafts.flush();
    const [early, failures] = [this.early, this.#failures];
    // A failure brings the user back from a pair that was shown early, and they must not be led on again unawares.
    return this.#session.enqueue(async () => !(early && this.#failures > failures) && this.load(where(), onFailure));
  }

  /**
   * Saves edits as one undo step. `plan` is called after the earlier actions have finished, and may give no edits.
   * Nothing is saved, and the answer is false, if by then another pair shows or an earlier save has failed.
   */
  save(plan: () => Edit[], { advance, renamed }: SaveOptions = {}): Promise<boolean> {
    if (advance) this.#store.drafts.flush();
    return this.enqueueForPair(!advance, async (before) => {
      const { no } = before.pair;
      const edits = plan();
      if (edits.length === 0) return true;
      const next = advance ? this.#next.take(no) : undefined;
      const input = { no, revision: before.revision, edits, advance };
      // Sent at once, the save would compete with the painting for a core.
      const saving = this.#store.clock.report((seconds) =>
        this.#session.write('pair.edit', { ...input, seconds }, next && painted()),
      );
      if (next) this.draw(next, true);
      const view = await saving;
      if (view) this.show(view, renamed);
      else await this.recover(next && before);
      return view !== undefined;
    });
  }

  correct(texts: Sided<string>): Promise<boolean> {
    return this.enqueueForPair(false, async ({ pair: { no }, revision }) => {
      const view = await this.#session.write('pair.correct', { no, revision, texts });
      if (view) this.show(view);
      else await this.recover();
      return view !== undefined;
    });
  }

  /** Splits or merges the pair. Gives whether that was saved, or a warning that the user must agree to first. */
  async reshape(input: Omit<Input<'pair.reshape'>, 'no'>): Promise<boolean | string> {
    this.#store.drafts.flush();
    let warning: string | undefined;
    const isSaved = await this.enqueueForPair(false, async ({ pair: { no } }) => {
      const result = await this.#store.clock.report((seconds) =>
        this.#session.write('pair.reshape', { ...input, no, seconds }),
      );
      if (!result) await this.recover();
      else if ('warning' in result) warning = result.warning;
      else {
        this.#store.set({ dialog: null, detour: null });
        await this.load({ no: result.no }, this.#session.messages.fail, { afresh: true });
        this.#session.changed();
      }
      return result !== undefined;
    });
    return warning ?? isSaved;
  }

  /** Changes what is suggested, and shows the result. `plan` is called after the earlier actions have finished. */
  assist(plan: (now: Assistance) => Partial<Assistance> | undefined): Promise<void> {
    const { learning, messages } = this.#session;
    return this.#session.enqueue(async () => {
      const change = learning.assistance && plan(learning.assistance);
      if (change && (await learning.choose(change)) && change.offer)
        await this.load({ no: this.#store.no }, messages.fail, { afresh: true });
    });
  }

  /** Once there is a model, pointing can use it. On a pair that is untouched, its suggestions fill an empty list, or replace provisional ones that have only just come. */
  private showWhatWasLearnt(): Promise<void> {
    return this.#session.enqueue(async () => {
      const { view, items, selection, dialog, ready, no } = this.#store;
      const untouched = view?.annotation.decisions.length === 0 && !selection.pending && !dialog;
      const unread = view?.provisional === true && performance.now() - this.#shownAt < UNREAD_FOR;
      if (ready) await this.load({ no }, () => {}, { afresh: untouched && (items.length === 0 || unread) });
    });
  }

  private afterEncoding(no: number): void {
    if (no !== this.#store.no || this.early) return;
    if (this.#store.view?.provisional) void this.showWhatWasLearnt();
    else if (!this.#next.isReady) this.#next.prepare(no);
  }

  private enqueueForPair(canWait: boolean, action: PairAction): Promise<boolean> {
    const [no, id, early, failures] = [this.#store.no, this.#store.view?.pair.id, this.early, this.#failures];
    return this.#session.enqueue(async () => {
      const { view } = this.#store;
      if (view && view.pair.id === id && this.#failures === failures) return action(view);
      if (early && canWait) {
        this.#held.set(no, [...(this.#held.get(no) ?? []), action]);
        this.#session.messages.say(`What you did in pair ${no} will be saved when you come to it again.`);
      }
      return false;
    });
  }

  /**
   * Reads the pair again after a failed save, since it may have changed elsewhere. Saves that are queued meanwhile are
   * dropped, so the read is not retried: a long wait would swallow the user's own next attempt.
   */
  private async recover(backTo?: PairView): Promise<void> {
    if (backTo) {
      // Keys that are meant for the pair in view must not land on another.
      await userPaused();
      this.draw(backTo, false);
    }
    await this.load({ no: this.#store.no }, () => {}, { retries: [] });
    this.#failures++;
  }

  private async load(
    at: PairLocator,
    onFailure: (error: unknown) => void,
    { afresh = false, retries }: { afresh?: boolean; retries?: number[] } = {},
  ): Promise<boolean> {
    const { no, clock } = this.#store;
    this.#next.forget();
    const view = await clock.report((seconds) =>
      this.#session
        .call('pair.open', { at, afresh, spent: no ? { no, seconds } : undefined }, retries)
        .catch((error: unknown) => void onFailure(error)),
    );
    if (view) this.show(view);
    return view !== undefined;
  }

  private show(view: PairView, renamed?: Renaming): void {
    const { no } = view.pair;
    this.draw(view, false, renamed);
    this.#session.setHistory(view.history);
    for (const action of this.#held.get(no) ?? []) void this.enqueueForPair(false, action);
    this.#held.delete(no);
    // A save may end after the screen has gone, and asking then would open a closed project again.
    if (!this.#attached) return;
    this.#next.prepare(no);
    this.#encoding.from(view.pair);
  }

  private draw(view: PairView, early: boolean, renamed?: Renaming): void {
    this.early = early;
    if (view.pair.no !== this.#store.no) this.#shownAt = performance.now();
    this.#store.draw(view, renamed);
  }
}
