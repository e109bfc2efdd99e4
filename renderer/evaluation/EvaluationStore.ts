import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type {
  EvaluationReport,
  EvaluationSetup,
  Example,
  GeneralScores,
  MissingVariant,
  SystemInfo,
  TermRow,
} from '../../shared/commands/evaluation.ts';
import type { Input } from '../../shared/commands/index.ts';
import { messageOf } from '../../shared/errors.ts';
import type { SystemScore, TermClass } from '../../shared/evaluation.ts';
import { metricsFor, type MetricName } from '../../shared/metrics.ts';
import { otherSide, SIDES, type Side, type Sided } from '../../shared/model.ts';
import { plural } from '../../shared/text/plural.ts';
import { ranked } from '../../shared/text/scores.ts';
import { chooseDestination, deliverFiles, fileName } from '../app/files.ts';
import { Job } from '../app/Job.ts';
import type { Session } from '../app/Session.ts';
import { TwoLists } from '../ui/TwoLists.ts';

export type Part = 'systems' | 'terms' | 'variants';
export type OpenDialog = { name: 'add' | 'settings' } | { name: 'rename' | 'remove'; system: SystemInfo };

interface TermFilter {
  system: number | undefined;
  class: TermClass | undefined;
  search: string;
}
const ALL_TERMS: TermFilter = { system: undefined, class: undefined, search: '' };

export class EvaluationStore {
  setup: EvaluationSetup | undefined = undefined;
  report: EvaluationReport | undefined = undefined;
  /** They come after the scores of the terms. */
  general: GeneralScores[] | undefined = undefined;
  failure: string | null = null;
  scoring = false;
  into: Side = 'target';
  part: Part = 'systems';
  dialog: OpenDialog | null = null;
  /** The row of the table that the keys act on. */
  active = 0;
  baselineId: number | undefined = undefined;
  filter = ALL_TERMS;
  readonly terms: TwoLists<TermRow, Example>;
  readonly variants: TwoLists<MissingVariant, Example>;
  readonly exporting = new Job();
  readonly #session: Session;
  #generation = 0;

  constructor(session: Session) {
    this.#session = session;
    this.terms = new TwoLists(
      (paging) => session.read('evaluation.terms', { into: this.into, ...this.filter, ...paging }),
      ({ key }) => key,
      ({ key }) =>
        (paging) =>
          session.read('evaluation.examples', { into: this.into, ...this.filter, term: key, ...paging }),
    );
    this.variants = new TwoLists(
      (paging) => session.read('evaluation.variants', { into: this.into, ...paging }),
      ({ key }) => key,
      ({ key }) =>
        (paging) =>
          session.read('evaluation.variantExamples', { into: this.into, key, ...paging }),
    );
    makeAutoObservable(
      this,
      {
        setup: observableRef,
        report: observableRef,
        general: observableRef,
        dialog: observableRef,
        filter: observableRef,
        terms: false,
        variants: false,
      },
      { autoBind: true },
    );
  }

  /** `target` is the outputs'. */
  get languages(): Sided<string> {
    const { languages } = this.#session.project;
    return { source: languages[otherSide(this.into)], target: languages[this.into] };
  }

  get directions(): Side[] {
    return SIDES.filter((side) => this.setup?.systems.some(({ into }) => into === side)).toReversed();
  }

  /** Best first. */
  get rows(): (SystemInfo & SystemScore)[] {
    return (this.report ? ranked(this.report) : []).flatMap((score) => {
      const system = this.setup?.systems.find(({ name }) => name === score.name);
      return system ? [{ ...system, ...score }] : [];
    });
  }

  get baseline(): SystemInfo | undefined {
    return this.rows.find(({ id }) => id === this.baselineId) ?? this.rows[0];
  }

  async reload(): Promise<void> {
    const generation = ++this.#generation;
    const ifLatest = (change: () => void): boolean => {
      if (generation === this.#generation) runInAction(change);
      return generation === this.#generation;
    };
    this.failure = null;
    this.scoring = true;
    try {
      const setup = await this.#session.call('evaluation.setup', {});
      const into = (setup.systems.find((system) => system.into === this.into) ?? setup.systems[0])?.into;
      const report = into && (await this.#session.call('evaluation.report', { into }));
      if (!ifLatest(() => this.take(setup, into ?? this.into, report)) || !into) return;
      const [general] = await Promise.all([
        this.#session.call('evaluation.metrics', { into }),
        this.terms.reload(),
        this.variants.reload(),
      ]);
      ifLatest(() => (this.general = general));
    } catch (error) {
      ifLatest(() => {
        this.failure = messageOf(error);
        this.scoring = false;
      });
    }
  }

  private take(setup: EvaluationSetup, into: Side, report: EvaluationReport | undefined): void {
    if (report?.sentences.compared !== this.report?.sentences.compared || into !== this.into) this.general = undefined;
    Object.assign(this, { setup, into, report, scoring: false });
    if (!this.rows.some(({ id }) => id === this.filter.system)) this.filter = { ...this.filter, system: undefined };
    this.goTo(this.active);
  }

  get metrics(): MetricName[] {
    return metricsFor(this.#session.project.languages[this.into]);
  }

  turn(into: Side): Promise<void> {
    if (into !== this.into) Object.assign(this, { into, report: undefined, general: undefined, active: 0 });
    return this.reload();
  }

  show(part: Part): void {
    this.part = part;
  }

  open(dialog: OpenDialog | null): void {
    this.dialog = dialog;
  }

  goTo(index: number): void {
    this.active = Math.max(0, Math.min(index, this.rows.length - 1));
  }

  compareWith(id: number): void {
    this.baselineId = id;
  }

  async filterTerms(change: Partial<TermFilter>): Promise<void> {
    this.filter = { ...this.filter, ...change };
    await this.terms.rows.restart();
    await this.terms.items.restart();
  }

  showTerms(system: number, kind?: TermClass): void {
    this.part = 'terms';
    void this.filterTerms({ ...ALL_TERMS, system, class: kind });
  }

  /** Adds the active variant to the gold set, or dismisses it. */
  review(accept: boolean): Promise<void> {
    const session = this.#session;
    return session.inTurn(async () => {
      const row = await this.variants.rows.settled();
      if (!row) return;
      const { key, variant, orders } = row;
      const history = await (accept
        ? session.write('gold.rule', { orders })
        : session.write('evaluation.dismiss', { key, variant }));
      if (history) {
        session.setHistory(history);
        const added = `Added “${variant}” to the gold set in ${plural(orders.length, 'place')}`;
        session.messages.say(accept ? added : `Dismissed “${variant}”`);
      }
      await this.variants.reload();
      void this.reload();
    });
  }

  async export(format: Input<'evaluation.export'>['format']): Promise<void> {
    const { project, scope, messages } = this.#session;
    const kind = { title: format.toUpperCase(), extensions: [format] };
    const out = await chooseDestination('Export the evaluation', `${project.name} evaluation`, kind).catch(
      messages.fail,
    );
    const written =
      out && (await this.exporting.run('Exporting', 'evaluation.export', { into: this.into, format, out }, scope));
    if (!written) return;
    deliverFiles(written.files);
    messages.say(`Exported ${fileName(out)}`);
  }
}
