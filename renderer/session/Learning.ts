import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Assistance, LearningStatus } from '../../shared/commands/learning.ts';
import { Job } from './Job.ts';
import type { Session } from './Session.ts';

const DELAY_AFTER_EDIT = 1000;
/**
 * Training rests this many times as long as it ran, which leaves the computer to the user. A finished pair is
 * remembered without training, so after a mere edit the rest is longer.
 */
const REST = { afterEdit: 12, whenAsked: 3 };
/** A run may have been long for another cause, such as aligning the corpus. */
const LONGEST_REST = 45_000;

/** The annotator's choice of suggestions, and the training behind them. It runs beside the edits, never in their turn. */
export class Learning {
  readonly job = new Job();
  assistance: Assistance | null = null;
  status: LearningStatus | null = null;
  /** The user cancelled the training, so no edit starts it again. */
  paused = false;
  readonly #session: Session;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastRun = { ended: 0, took: 0 };
  /** The delay of an update that was asked for while one was running. */
  #again: number | undefined;
  #begun = false;
  #disposed = false;

  constructor(session: Session) {
    this.#session = session;
    makeAutoObservable(this, { job: false, assistance: observableRef, status: observableRef }, { autoBind: true });
  }

  /** Reads the annotator's choice. Training waits for `begin`. */
  start(): Promise<void> {
    return this.#session.inTurn(async () => {
      const assistance = await this.#session.read('assistance.get', {});
      runInAction(() => (this.assistance = assistance ?? null));
    });
  }

  begin(): void {
    if (this.#begun) return;
    this.#begun = true;
    this.updateSoon(0);
  }

  /** Call it in turn. Gives whether the choice was saved. */
  async choose(change: Partial<Assistance>): Promise<boolean> {
    if (!this.assistance) return false;
    const assistance = { ...this.assistance, ...change };
    if ((await this.#session.write('assistance.set', assistance)) === undefined) return false;
    runInAction(() => (this.assistance = assistance));
    if (change.offer === 'off' || change.offer === 'termbank') this.job.cancel();
    this.resume();
    return true;
  }

  /** An update that is due already is not put off, so that steady work cannot starve it. */
  updateSoon(delay: number = DELAY_AFTER_EDIT): void {
    if (!this.#begun || this.#disposed || this.paused) return;
    if (this.job.running) {
      this.#again = Math.min(delay, this.#again ?? delay);
    } else if (this.#timer === undefined || delay === 0) {
      clearTimeout(this.#timer);
      const rest = this.#lastRun.took * (delay === 0 ? REST.whenAsked : REST.afterEdit);
      const restsUntil = this.#lastRun.ended + Math.min(rest, LONGEST_REST);
      this.#timer = setTimeout(() => void this.update(), Math.max(delay, restsUntil - performance.now()));
    }
  }

  pause(): void {
    this.paused = true;
    this.job.cancel();
  }

  resume(): void {
    this.paused = false;
    this.#begun = true;
    this.updateSoon(0);
  }

  dispose(): void {
    this.#disposed = true;
    clearTimeout(this.#timer);
    this.job.cancel();
  }

  private async update(): Promise<void> {
    this.#timer = this.#again = undefined;
    const began = performance.now();
    const status = await this.job.run('Learning', 'learning.update', {}, this.#session.scope);
    if (!this.job.cancelled) this.#lastRun = { ended: performance.now(), took: performance.now() - began };
    runInAction(() => (this.status = status ?? this.status));
    if (this.#again !== undefined) this.updateSoon(this.#again);
  }
}
