const IDLE_MILLISECONDS = 60_000;

/** Working time: it stops a minute after the last sign of life, and while paused. */
export class WorkClock {
  readonly #now: () => number;
  #milliseconds = 0;
  #countedTo: number | null = null;
  #idleAt = 0;

  constructor(now: () => number = () => performance.now()) {
    this.#now = now;
  }

  /** The user did something. It also ends a pause. */
  touch(): void {
    this.#count();
    this.#countedTo = this.#now();
    this.#idleAt = this.#countedTo + IDLE_MILLISECONDS;
  }

  pause(): void {
    this.#count();
    this.#countedTo = null;
  }

  /** Passes the seconds not yet reported to `send`. If it fails, they are kept for the next request. */
  async report<T>(send: (seconds: number) => Promise<T | undefined>): Promise<T | undefined> {
    this.#count();
    const lent = this.#milliseconds;
    const result = await send(lent / 1000);
    if (result !== undefined) this.#milliseconds -= lent;
    return result;
  }

  #count(): void {
    if (this.#countedTo === null) return;
    const until = Math.min(this.#now(), this.#idleAt);
    this.#milliseconds += until - this.#countedTo;
    this.#countedTo = until;
  }
}
