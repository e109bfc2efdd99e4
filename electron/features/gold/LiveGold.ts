import type { GoldRule, Question } from '../../../shared/gold.ts';
import type { Annotator } from '../../project/Annotators.ts';
import type { Project } from '../../project/Project.ts';
import { ProjectCache } from '../../project/ProjectCache.ts';
import type { ReadContext } from '../context.ts';
import { differenceKeyOf } from './core/sameDifference.ts';
import type { Settled } from './core/settle.ts';
import { contributors, ruleOf, settlePair } from './goldSet.ts';

/** Enough of a question to count it and to find it again. */
export interface QuestionSummary extends Pick<Question, 'key' | 'kind' | 'state'> {
  no: number;
  differenceKey: string | null;
}

interface PairSummary {
  questions: QuestionSummary[];
  /** Null if the sentence pair is not in the gold set. */
  terms: number | null;
}

const cache = new ProjectCache<LiveGold>();

/** The questions and the size of the gold set, kept up to date by settling only the sentence pairs that changed. */
export class LiveGold {
  readonly annotators: Annotator[];
  readonly rule: GoldRule;
  /** In corpus order. */
  questions: QuestionSummary[] = [];
  sentences = 0;
  terms = 0;
  readonly #project: Project;
  /** By pair number, with holes. */
  readonly #summaries: PairSummary[] = [];
  #seen = { annotations: [] as number[], rulings: 0 };

  static of({ project, progress }: ReadContext): LiveGold {
    const [annotators, rule] = [contributors(project), ruleOf(project)];
    const stamp = JSON.stringify([annotators, rule]);
    const live = cache.get(project, { stamp }, () => new LiveGold(project, annotators, rule));
    live.#refresh(progress);
    return live;
  }

  private constructor(project: Project, annotators: Annotator[], rule: GoldRule) {
    this.#project = project;
    this.annotators = annotators;
    this.rule = rule;
  }

  settle(no: number): Settled {
    return settlePair(this.#project, no, this.annotators, this.rule);
  }

  #refresh(progress: ReadContext['progress']): void {
    const { annotations, rulings } = this.#project;
    const stale = new Set([
      ...this.annotators.flatMap((annotator, i) => annotations.changedSince(annotator, this.#seen.annotations[i] ?? 0)),
      ...rulings.changedSince(this.#seen.rulings),
    ]);
    if (stale.size === 0) return;
    for (const [i, no] of [...stale].entries()) {
      progress('Comparing the annotators’ work', i / stale.size);
      this.#summaries[no] = this.#summarise(no);
    }
    const inGold = this.#summaries.filter(({ terms }) => terms !== null);
    this.sentences = inGold.length;
    this.terms = inGold.reduce((sum, { terms }) => sum + terms!, 0);
    this.questions = this.#summaries.flatMap(({ questions }) => questions);
    this.#seen = {
      annotations: this.annotators.map((each) => annotations.revision(each)),
      rulings: rulings.revision(),
    };
  }

  #summarise(no: number): PairSummary {
    const settled = this.settle(no);
    const questions = settled.questions.map((question): QuestionSummary => {
      const { key, kind, state } = question;
      return { no, key, kind, state, differenceKey: differenceKeyOf({ settled, question }, this.#project.languages) };
    });
    return { questions, terms: settled.gold?.length ?? null };
  }
}
