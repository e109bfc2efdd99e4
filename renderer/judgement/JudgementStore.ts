import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Input, Output } from '../../shared/commands/index.ts';
import type { JudgementReport } from '../../shared/commands/judgement.ts';
import { messageOf } from '../../shared/errors.ts';
import type { JudgedClass } from '../../shared/evaluation.ts';
import { chooseDestination, deliverFiles, fileName } from '../app/files.ts';
import { Job } from '../app/Job.ts';
import type { Session } from '../app/Session.ts';

type Go = Input<'judgement.open'>['go'];

export class JudgementStore {
  opened: Output<'judgement.open'> | null = null;
  /** The report names the systems, so it is fetched only while it is shown. */
  showsReport = false;
  report: JudgementReport | null = null;
  failure: string | null = null;
  readonly exporting = new Job();
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    makeAutoObservable(this, { opened: observableRef, report: observableRef }, { autoBind: true });
  }

  /** After an undo, it shows the term whose judgement changed. */
  reload(): Promise<void> {
    return this.showsReport ? this.#readReport() : this.step('changed');
  }

  step(go: Go): Promise<void> {
    return this.#session.inTurn(() => this.#open(go));
  }

  /** It judges what was on screen when the key was pressed, and never a term that came up since. */
  judge(kind: JudgedClass | null): Promise<void> {
    const view = this.opened?.view;
    return this.#session.inTurn(async () => {
      if (!view || view.key !== this.opened?.view?.key) return;
      const history = await this.#session.write('judgement.set', { subject: view.subject, class: kind });
      if (history) this.#session.setHistory(history);
      await this.#open(history && kind ? 'unjudged' : 'changed');
    });
  }

  toggleReport(): void {
    this.showsReport = !this.showsReport;
    this.report = null;
    void this.#session.settled().then(this.reload);
  }

  async export(format: Input<'judgement.export'>['format']): Promise<void> {
    const { project, scope, messages } = this.#session;
    const kind = { title: format.toUpperCase(), extensions: [format] };
    const out = await chooseDestination('Export the judges’ report', `${project.name} judgement`, kind).catch(
      messages.fail,
    );
    const written = out && (await this.exporting.run('Exporting', 'judgement.export', { format, out }, scope));
    if (!written) return;
    deliverFiles(written.files);
    messages.say(`Exported ${fileName(out)}`);
  }

  async #open(go: Go): Promise<void> {
    const opened = await this.#session.read('judgement.open', { go, at: this.opened?.view?.key });
    runInAction(() => (this.opened = opened ?? this.opened));
  }

  async #readReport(): Promise<void> {
    runInAction(() => (this.failure = null));
    try {
      const report = await this.#session.call('judgement.report', {});
      runInAction(() => (this.report = this.showsReport ? report : null));
    } catch (error) {
      runInAction(() => (this.failure = messageOf(error)));
    }
  }
}
