import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Progress } from '../../../shared/commands/termbank.ts';
import { Loader } from '../../session/Loader.ts';
import type { Session } from '../../session/Session.ts';

export class ProgressStore {
  report: Progress | undefined = undefined;
  /** Whether the acceptance curves are shown as a table. */
  showsNumbers = false;
  readonly loader: Loader;

  constructor(session: Session) {
    this.loader = new Loader(session);
    makeAutoObservable(this, { report: observableRef }, { autoBind: true });
  }

  async reload(): Promise<void> {
    const report = await this.loader.read('Counting', 'progress.report', {});
    runInAction(() => (this.report = report ?? this.report));
  }

  toggleNumbers(): void {
    this.showsNumbers = !this.showsNumbers;
  }
}
