import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { CommandName, Input, Output } from '../../shared/commands/index.ts';
import { messageOf } from '../../shared/errors.ts';
import type { JobProgress } from '../../shared/protocol.ts';
import { call, listen } from './api.ts';
import type { Session } from './Session.ts';

/** A quicker answer shows no progress, which would only flicker. */
const QUIET_MILLISECONDS = 400;

/** Reads what a screen shows, where that may take long. Unlike a `Job`, it runs any number of commands at once. */
export class Loader {
  progress: JobProgress | null = null;
  error: string | null = null;
  cancelled = false;
  /** Another command that is sent under this id shares the progress bar and the cancellation. */
  id = crypto.randomUUID();
  readonly #session: Session;
  readonly #waiting = new Set<(answer: undefined) => void>();
  #stopWatching: (() => void) | undefined;

  constructor(session: Session) {
    this.#session = session;
    makeAutoObservable(this, { progress: observableRef, id: false }, { autoBind: true });
  }

  /** Gives undefined if the command failed or was cancelled. */
  async read<Name extends CommandName>(
    label: string,
    command: Name,
    input: Input<Name>,
  ): Promise<Output<Name> | undefined> {
    if (this.#waiting.size === 0) this.begin(label);
    let answer!: (output: Output<Name> | undefined) => void;
    const answered = new Promise<Output<Name> | undefined>((resolve) => (answer = resolve));
    this.#waiting.add(answer);
    const onFailure = (error: unknown): void => {
      if (this.#waiting.has(answer)) runInAction(() => (this.error = messageOf(error)));
    };
    void this.#session.read(command, input, { job: this.id, onFailure }).then(answer);
    const output = await answered;
    if (this.#waiting.delete(answer) && this.#waiting.size === 0) this.end();
    return output;
  }

  cancel(): void {
    this.cancelled = this.#waiting.size > 0;
    this.abandon();
  }

  /** Answers the waiting reads with undefined at once. The engine may be slow to stop, as a command can be queued. */
  abandon(): void {
    if (this.#waiting.size === 0) return;
    call('job.cancel', { job: this.id }).catch(this.#session.messages.fail);
    this.id = crypto.randomUUID();
    for (const answer of this.#waiting) answer(undefined);
    this.#waiting.clear();

    this.end();
  }

  private begin(label: string): void {
    this.error = null;
    this.cancelled = false;
    let latest: JobProgress = { label, fraction: null };
    const show = (): void => void runInAction(() => (this.progress = latest));
    const timer = setTimeout(show, QUIET_MILLISECONDS);
    const stopListening = listen((event) => {
      if (event.type !== 'progress' || event.job !== this.id) return;
      latest = event;
      if (this.progress) show();
    });
    this.#stopWatching = () => {
      clearTimeout(timer);
      stopListening();
    };
  }

  private end(): void {
    this.#stopWatching?.();
    this.progress = null;
  }
}
