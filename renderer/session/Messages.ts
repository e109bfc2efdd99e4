import { makeAutoObservable, observableRef } from 'mobx';
import { messageOf, UserError } from '../../shared/errors.ts';

const HINT_MILLISECONDS = 3500;
const PATIENCE_MILLISECONDS = 3000;
const WAITING = 'Still working. Another window or command may be using this project.';

/** What goes before the message of a failed save. */
export function notSaved(error: unknown): string {
  return error instanceof UserError && error.code === 'disconnected' ? 'This may not have been saved. ' : 'Not saved. ';
}

/** What the window tells the user: a failure, which stays until it is closed, and a hint, which fades. */
export class Messages {
  failure: { text: string } | null = null;
  hint: { text: string } | null = null;

  constructor() {
    makeAutoObservable(this, { failure: observableRef, hint: observableRef }, { autoBind: true });
  }

  fail(error: unknown, prefix = ''): void {
    if (error instanceof UserError && error.code === 'cancelled') this.say('Cancelled. Nothing was changed.');
    // A read that fails for the same cause must not hide that a save did.
    else if (prefix || !this.failure?.text.endsWith(messageOf(error)))
      this.failure = { text: prefix + messageOf(error) };
  }

  closeFailure(): void {
    this.failure = null;
  }

  say(text: string): void {
    const hint = { text };
    this.hint = hint;
    setTimeout(() => this.fade(hint), HINT_MILLISECONDS);
  }

  /** Says why nothing happens, for as long as `work` keeps the user waiting. */
  async whileWaiting<T>(work: Promise<T>): Promise<T> {
    const timer = setInterval(() => this.say(WAITING), PATIENCE_MILLISECONDS);
    try {
      return await work;
    } finally {
      clearInterval(timer);
      if (this.hint?.text === WAITING) this.fade(this.hint);
    }
  }

  private fade(hint: { text: string }): void {
    if (this.hint === hint) this.hint = null;
  }
}
