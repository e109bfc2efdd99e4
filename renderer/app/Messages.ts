import { makeAutoObservable, observableRef } from 'mobx';
import { messageOf, UserError } from '../../shared/errors.ts';

const HINT_MILLISECONDS = 3500;

/** What the window tells the user: a failure, which stays until it is closed, and a hint, which fades. */
export class Messages {
  failure: { text: string } | null = null;
  hint: { text: string } | null = null;

  constructor() {
    makeAutoObservable(this, { failure: observableRef, hint: observableRef }, { autoBind: true });
  }

  fail(error: unknown, prefix = ''): void {
    if (error instanceof UserError && error.code === 'cancelled') this.say('Cancelled. Nothing was changed.');
    else this.failure = { text: prefix + messageOf(error) };
  }

  closeFailure(): void {
    this.failure = null;
  }

  say(text: string): void {
    const hint = { text };
    this.hint = hint;
    setTimeout(() => this.fade(hint), HINT_MILLISECONDS);
  }

  private fade(hint: { text: string }): void {
    if (this.hint === hint) this.hint = null;
  }
}
