import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type {
  AgreementReport,
  DisputedTerm,
  PairAgreement,
  Two,
  Versions,
} from '../../../shared/commands/agreement.ts';
import { pairOf } from '../../../shared/wording/agreement.ts';
import { Loader } from '../../session/Loader.ts';
import type { Session } from '../../session/Session.ts';

const SENTENCES_AT_ONCE = 30;

export class AgreementStore {
  report: AgreementReport | undefined = undefined;

  /** Whether the plot is shown as a table. */
  showsNumbers = false;
  chosen: Two<string> | null = null;
  /** The term whose sentences are shown, and those of them that have been read. */
  term: DisputedTerm | null = null;
  versions: Versions[] = [];

  readonly loader: Loader;
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    this.loader = new Loader(session);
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
    const report = await this.loader.read('Comparing the annotators', 'agreement.report', {});
    runInAction(() => (this.report = report ?? this.report));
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
}
