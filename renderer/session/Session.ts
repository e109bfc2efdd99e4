import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { HistoryState } from '../../shared/commands/annotation.ts';
import type { FindingCounts } from '../../shared/commands/checkup.ts';
import type { CommandName, Input, Output } from '../../shared/commands/index.ts';
import type { ProjectInfo } from '../../shared/commands/project.ts';
import type { ReviewState } from '../../shared/commands/review.ts';
import { call, NoReply, type Scope } from './api.ts';
import { Learning } from './Learning.ts';
import { Loader } from './Loader.ts';
import { notSaved, type Messages } from './Messages.ts';
import type { ScreenName } from './screen.ts';

const RECOUNT_DELAY = 250;

export type DialogName =
  | 'import-corpus'
  | 'import-work'
  | 'import-glossary'
  | 'extra-text'
  | 'mine'
  | 'export'
  | 'export-sentences'
  | 'export-termbank'
  | 'export-gold';

interface ReadOptions {
  job?: string;
  onFailure?: (error: unknown) => void;
}

/** One annotator at work in one project: what all its screens share. */
export class Session {
  project: ProjectInfo;
  readonly annotator: string;
  readonly messages: Messages;
  readonly learning: Learning = new Learning(this);
  /** Shared by the background count of findings and the check-up's screen, which waits for that same count. */
  readonly checking: Loader = new Loader(this);
  screen: ScreenName = 'annotate';
  dialog: DialogName | null = null;
  /** The pair that another screen, or an undo, wants the annotation or adjudication screen to show. */
  wantedPair: number | null = null;
  /** Grows when the project changes other than by a screen's own edit (undo, redo, import). Screens then reload. */
  version = 0;
  history: HistoryState = { undo: null, redo: null };
  findings: FindingCounts | null = null;
  pairing: ReviewState = { documents: [], places: 0 };
  /** Writes under way, and whether the last one failed: the "Saved" sign shows them. */
  saving = 0;
  saveFailed = false;
  #wantedPlace: number | null = null;
  #renumbered = false;
  #disposed = false;
  /** The last write, if no answer came. Asked for again, it keeps its id, and so is not carried out twice. */
  #unanswered: { what: string; id: string } | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #recountsAsked = 0;
  #recountTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(project: ProjectInfo, annotator: string, messages: Messages) {
    this.project = project;
    this.annotator = annotator;
    this.messages = messages;
    if (project.onlyGlossary) this.screen = 'find';
    makeAutoObservable(
      this,
      {
        project: observableRef,
        history: observableRef,
        findings: observableRef,
        pairing: observableRef,
        messages: false,
        learning: false,
      },
      { autoBind: true },
    );
    void this.refresh();
    void this.learning.start();
  }

  get scope(): Scope {
    return { project: this.project.path, annotator: this.annotator };
  }

  /** What the check-up has found for certain: matches by stem alone are left out. */
  get findingCount(): number {
    const counts = Object.entries(this.findings ?? {});
    return counts.reduce((sum, [kind, count]) => (kind === 'possible-pair' ? sum : sum + count), 0);
  }

  /** Throws on failure, for callers that show the error in place. */
  call<Name extends CommandName>(command: Name, input: Input<Name>, retries?: number[]): Promise<Output<Name>> {
    return call(command, input, this.scope, retries);
  }

  /** Shows a failure in the window, and gives undefined for it. */
  async read<Name extends CommandName>(
    command: Name,
    input: Input<Name>,
    { job, onFailure = this.messages.fail }: ReadOptions = {},
  ): Promise<Output<Name> | undefined> {
    // A screen may follow up a late answer, which would open the closed project again.
    if (this.#disposed) return undefined;
    try {
      return await call(command, input, { ...this.scope, job });
    } catch (error) {
      onFailure(error);
      return undefined;
    }
  }

  /** Like `read`, for a command that changes the project. It counts as being saved while it waits for `after`. */
  async write<Name extends CommandName>(
    command: Name,
    input: Input<Name>,
    after?: Promise<void>,
  ): Promise<Output<Name> | undefined> {
    const what = JSON.stringify([command, input]);
    const id = this.#unanswered?.what === what ? this.#unanswered.id : crypto.randomUUID();
    this.#unanswered = undefined;
    this.saving++;
    try {
      if (after) await after;
      const output = await call(command, input, { ...this.scope, id });
      runInAction(() => (this.saveFailed = false));
      this.#recountSoon();
      this.learning.updateSoon();
      return output;
    } catch (error) {
      runInAction(() => (this.saveFailed = true));
      if (error instanceof NoReply) this.#unanswered = { what, id };
      this.messages.fail(error, notSaved(error));
      return undefined;
    } finally {
      runInAction(() => this.saving--);
    }
  }

  /** Runs actions one after another, so that quick keys and undo act on what the action before them left. */
  enqueue<T>(action: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(() => this.messages.whileWaiting(action()));
    this.#queue = result.catch(this.messages.fail);
    return result;
  }

  /** Resolves when the actions begun so far have been saved, or have failed. */
  settled(): Promise<void> {
    return this.enqueue(() => Promise.resolve());
  }

  show(screen: ScreenName): void {
    this.screen = screen;
  }

  openDialog(dialog: DialogName): void {
    this.dialog = dialog;
  }

  closeDialog(): void {
    this.dialog = null;
  }

  showPair(no: number): void {
    this.wantedPair = no;
    this.screen = 'annotate';
  }

  takeWantedPair(): number | null {
    const no = this.wantedPair;
    this.wantedPair = null;
    return no;
  }

  /** Opens the review at a pair. */
  showPlace(no: number): void {
    this.#wantedPlace = no;
    this.screen = 'review';
  }

  takeWantedPlace(): number | null {
    const no = this.#wantedPlace;
    this.#wantedPlace = null;
    return no;
  }

  /** The number that the annotation screen has kept may now be another pair's. */
  noteRenumbering(): void {
    this.#renumbered = true;
  }

  takeRenumbering(): boolean {
    const renumbered = this.#renumbered;
    this.#renumbered = false;
    return renumbered;
  }

  setPairing(pairing: ReviewState): void {
    this.pairing = pairing;
  }

  setHistory(history: HistoryState): void {
    this.history = history;
  }

  undo(): Promise<void> {
    return this.#stepHistory('history.undo', 'Undone', 'Nothing to undo');
  }

  redo(): Promise<void> {
    return this.#stepHistory('history.redo', 'Redone', 'Nothing to redo');
  }

  /** Call after an import, or anything else that changes more than the screen in view. */
  changed(): void {
    this.version++;
    this.learning.updateSoon(0);
    void this.refresh();
  }

  /** Stops background requests, which would open the project again. */
  dispose(): void {
    this.#disposed = true;
    this.learning.dispose();
    clearTimeout(this.#recountTimer);
  }

  async refresh(): Promise<void> {
    this.#recountSoon();
    const [project, history, pairing] = await Promise.all([
      this.read('project.info', {}),
      this.read('history.state', {}),
      this.read('review.state', {}),
    ]);
    runInAction(() => {
      this.project = project ?? this.project;
      this.history = history ?? this.history;
      this.pairing = pairing ?? this.pairing;
    });
  }

  #stepHistory(command: 'history.undo' | 'history.redo', done: string, nothing: string): Promise<void> {
    return this.enqueue(async () => {
      const result = await this.write(command, {});
      runInAction(() => {
        if (result) this.messages.say(result.label ? `${done}: ${result.label}` : nothing);
        if (result && (this.screen === 'annotate' || this.screen === 'adjudication')) this.wantedPair = result.no;
        if (result && this.screen === 'review') this.#wantedPlace = result.no;
        this.changed();
      });
    });
  }

  #recountSoon(): void {
    if (this.#disposed) return;
    clearTimeout(this.#recountTimer);
    this.#recountTimer = setTimeout(() => void this.#recount(), RECOUNT_DELAY);
  }

  /** One count at a time. Several behind a long check-up would use up the browser's connections, and stall edits. */
  async #recount(): Promise<void> {
    if (this.#recountsAsked++ > 0) return;
    const findings = await this.read('checkup.count', {}, { job: this.checking.id });
    runInAction(() => (this.findings = findings ?? this.findings));
    // Training waits for the first check-up, so that one core stays free for key presses.
    this.learning.begin();
    if (this.#recountsAsked > 1) this.#recountSoon();
    this.#recountsAsked = 0;
  }
}
