import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { AgreementReport, DisputedTerm, PairAgreement, Two, Versions } from '../../shared/commands/agreement.ts';
import type { Input } from '../../shared/commands/index.ts';
import { messageOf } from '../../shared/errors.ts';
import { pairOf } from '../../shared/text/agreement.ts';
import { chooseDestination, deliverFiles, fileName } from '../app/files.ts';
import { Job } from '../app/Job.ts';
import type { Session } from '../app/Session.ts';

const SENTENCES_AT_ONCE = 30;

export class AgreementStore {
  report: AgreementReport | undefined = undefined;
  failure: string | null = null;
  /** Whether the plot is shown as a table. */
  showsNumbers = false;
  chosen: Two<string> | null = null;
  /** The term whose sentences are shown, and those of them that have been read. */
  term: DisputedTerm | null = null;
  versions: Versions[] = [];
  readonly exporting = new Job();
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    makeAutoObservable(
      this,
      { report: observableRef, chosen: observableRef, term: observableRef, versions: observableRef },
      { autoBind: true },
    );
  }

  /** The two annotators in view: at first, those with the most sentences in common. */
  get pair(): PairAgreement | undefined {
    const chosen = this.report && this.chosen && pairOf(this.report, ...this.chosen);
    return chosen ?? this.report?.pairs.toSorted((a, b) => b.sentences - a.sentences)[0];
  }

  async reload(): Promise<void> {
    this.failure = null;
    try {
      const report = await this.#session.call('agreement.report', {});
      runInAction(() => (this.report = report));
    } catch (error) {
      runInAction(() => (this.failure = messageOf(error)));
    }
  }

  choose({ annotators }: PairAgreement): void {
    this.chosen = annotators;
  }

  toggleNumbers(): void {
    this.showsNumbers = !this.showsNumbers;
  }

  showTerm(term: DisputedTerm | null): void {
    this.term = term;
    this.versions = [];
    void this.readMore();
  }

  async readMore(): Promise<void> {
    const { term, pair, versions } = this;
    if (!term || !pair) return;
    const pairs = term.pairs.slice(versions.length, versions.length + SENTENCES_AT_ONCE);
    const more = await this.#session.read('agreement.versions', { annotators: pair.annotators, term: term.key, pairs });
    runInAction(() => {
      if (more && this.versions === versions) this.versions = [...versions, ...more];
    });
  }

  openSentence(no: number): void {
    this.showTerm(null);
    this.#session.showPair(no);
  }

  async export(format: Input<'agreement.export'>['format']): Promise<void> {
    const { project, scope, messages } = this.#session;
    const kind = { title: format.toUpperCase(), extensions: [format] };
    const out = await chooseDestination('Export the agreement report', `${project.name} agreement`, kind).catch(
      messages.fail,
    );
    if (!out) return;
    const written = await this.exporting.run('Exporting', 'agreement.export', { format, out }, scope);
    if (!written) return;
    deliverFiles(written.files);
    messages.say(`Exported ${fileName(out)}`);
  }
}
