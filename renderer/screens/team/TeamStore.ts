import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Member } from '../../../shared/commands/team.ts';
import type { Session } from '../../session/Session.ts';

export class TeamStore {
  members: Member[] | undefined = undefined;
  guidelines = '';
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    makeAutoObservable(this, { members: observableRef }, { autoBind: true });
  }

  async reload(): Promise<void> {
    const session = this.#session;
    const [members, guidelines] = await Promise.all([
      session.read('team.list', {}),
      session.read('guidelines.get', {}),
    ]);
    runInAction(() => {
      this.members = members ?? this.members;
      this.guidelines = guidelines ?? this.guidelines;
    });
  }
}
