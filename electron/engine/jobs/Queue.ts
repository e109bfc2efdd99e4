/** Runs tasks one after another, whether they succeed or fail. */
export class Queue {
  #last: Promise<unknown> = Promise.resolve();

  add<T>(task: () => T | Promise<T>): Promise<T> {
    const result = this.#last.then(task);
    this.#last = result.catch(() => undefined);
    return result;
  }
}

/** A place in a queue that is held until it is ended, and can be taken again. */
export class Turn {
  readonly #queue: Queue;
  #end: (() => void) | undefined;

  constructor(queue: Queue) {
    this.#queue = queue;
  }

  take(): Promise<void> {
    return new Promise((begin) => {
      void this.#queue.add(
        () =>
          new Promise<void>((end) => {
            this.#end = end;
            begin();
          }),
      );
    });
  }

  end(): void {
    this.#end?.();
  }
}
