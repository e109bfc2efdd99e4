import type { Term } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import { plural } from '../../../shared/text/plural.ts';
import type { ExportedPair } from '../../formats/format.ts';
import type { Notices } from '../../formats/notices.ts';
import { termFigures } from '../../nlp/terms/termFigures.ts';
import { projectName } from '../../project/Project.ts';
import type { Context } from '../context.ts';
import { dataCard, type Dispute } from './core/dataCard.ts';
import type { Settled } from './core/settle.ts';
import { contributors, goldSet, ruleOf, type GoldOptions } from './goldSet.ts';

/** Streams the gold set for an export, and gathers the counts for its data card meanwhile. */
export class GoldExport {
  readonly #options: GoldOptions;
  readonly #context: Context;
  readonly #terms: Term[][] = [];
  readonly #documents = new Map<string, { pairs: number; terms: number }>();
  readonly #disputes: Dispute[] = [];
  readonly #leftOut = { rejected: 0, withoutTerms: 0 };
  #variantRulings = 0;

  constructor(options: GoldOptions, context: Context) {
    this.#options = options;
    this.#context = context;
  }

  *batches(): Generator<ExportedPair[]> {
    for (const batch of goldSet(this.#context.project, this.#options, (settled) => this.#note(settled))) {
      this.#terms.push(...batch.map(({ terms }) => terms));
      for (const { pair, terms } of batch) {
        if (pair.document === undefined) continue;
        const counts = remembered(this.#documents, pair.document, () => ({ pairs: 0, terms: 0 }));
        counts.pairs++;
        counts.terms += terms.filter(({ source, target }) => source && target).length;
      }
      yield batch.map(({ pair, terms, note }) => ({
        pair,
        annotation: { status: 'done', terms, decisions: [], note },
      }));
    }
  }

  addNotices(notices: Notices): void {
    for (const { id, state } of this.#disputes) {
      if (state === 'flagged')
        notices.add('Rulings were set aside, since what they ruled on has changed', `pair ${id}`);
    }
    if (this.#terms.length === 0) {
      const { project } = this.#context;
      const work = `${plural(contributors(project).length, 'annotator')} with finished work`;
      notices.add('The gold set is empty: no sentence meets its rule', `${projectName(project.path)}, ${work}`);
    }
  }

  /** Call it once the batches are through. */
  async card(): Promise<string> {
    const { project } = this.#context;
    const annotators = contributors(project).map(({ name }) => name);
    return dataCard({
      name: projectName(project.path),
      settings: project.settings,
      corpus: project.pairs.count(),
      annotators,
      rule: ruleOf(project, this.#options),
      figures: termFigures(this.#terms, project.languages),
      agreement: annotators.length > 1 ? await this.#context.call('agreement.report', {}) : null,
      documents: this.#documents,
      leftOut: this.#leftOut,
      disputes: this.#disputes,
      variantRulings: this.#variantRulings,
    });
  }

  #note({ pair, questions, gold, rejections }: Settled): void {
    if (!gold && rejections.length > 0) this.#leftOut.rejected++;
    if (gold?.length === 0 && this.#options.withTermsOnly) this.#leftOut.withoutTerms++;
    for (const { kind, state, rulings } of questions) {
      if (kind === 'variants' || state === 'undisputed') this.#variantRulings += rulings.length;
      else this.#disputes.push({ id: pair.id, kind, state });
    }
  }
}
