import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Input, Output } from '../../../shared/commands/index.ts';
import type { JudgementReport } from '../../../shared/commands/judgement.ts';
import type { JudgedClass } from '../../../shared/evaluation.ts';
import { Loader } from '../../session/Loader.ts';
import type { Session } from '../../session/Session.ts';

type Go = Input<'judgement.open'>['go'];

export class JudgementStore {
  opened: Output<'judgement.open'> | null = null;
  /** The report names the systems, so it is fetched only while it is shown. */
  showsReport = false;
  report: JudgementReport | null = null;

  readonly loader: Loader;
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    this.loader = new Loader(session);
    makeAutoObservable(this, { opened: observableRef, report: observableRef }, { autoBind: true });
  }

  /** After an undo, it shows the term whose judgement changed. */
  reload(): Promise<void> {
    return this.showsReport ? this.#readReport() : this.step('changed');
  }

  step(go: Go): Promise<void> {
    return this.#session.enqueue(() => this.#open(go));
  }

  /** It judges what was on screen when the key was pressed, and never a term that came up since. */
  judge(kind: JudgedClass | null): Promise<void> {
    const view = this.opened?.view;
    return this.#session.enqueue(async () => {
      if (!view || view.key !== this.opened?.view?.key) return;
      const seen = this.opened.view.judged;
      const history = await this.#session.write('judgement.set', { subject: view.subject, class: kind, seen });
      if (history) this.#session.setHistory(history);
      await this.#open(history && kind ? 'unjudged' : 'changed');
    });
  }

  show(report: boolean): void {
    this.loader.abandon();
    this.showsReport = report;
    this.report = null;
    void this.#session.settled().then(this.reload);
  }

  async #open(go: Go): Promise<void> {
    const opened = await this.loader.read('Shuffling the translations', 'judgement.open', {
      go,
      at: this.opened?.view?.key,
    });
    runInAction(() => (this.opened = opened ?? this.opened));
  }

  async #readReport(): Promise<void> {
    const report = await this.loader.read('Comparing the verdicts', 'judgement.report', {});
    if (report && this.showsReport) runInAction(() => (this.report = report));
  }
}
