import type { Input } from '../../../shared/commands/index.ts';
import { DEFAULT_RULE, type GoldRule } from '../../../shared/gold.ts';
import type { Pair, SentenceWork, Term } from '../../../shared/model.ts';
import type { Annotator } from '../../project/Annotators.ts';
import type { Project } from '../../project/Project.ts';
import { readWork } from '../../project/readWork.ts';
import { joinNotes, settle, type Settled } from './core/settle.ts';

export interface GoldSentence {
  pair: Pair;
  terms: Term[];
  note: string | undefined;
}

export type GoldOptions = Omit<NonNullable<Input<'corpus.export'>['gold']>, 'card'>;

/** The project's rule, overridden by any `options` that are given. */
export function ruleOf(project: Project, options: GoldOptions = {}): GoldRule {
  const stored = project.stored('goldRule') ?? DEFAULT_RULE;
  return { quorum: options.quorum ?? stored.quorum, singles: options.singles ?? stored.singles };
}

/** Someone who has only opened the project, perhaps to adjudicate, does not count as a second annotator. */
export function contributors(project: Project): Annotator[] {
  return project.annotators
    .all()
    .filter((annotator) =>
      (['done', 'rejected'] as const).some((status) => project.statuses.next(annotator, status, 0).length > 0),
    );
}

function settleWork(project: Project, work: SentenceWork, annotators: Annotator[], rule: GoldRule): Settled {
  const names = annotators.map(({ name }) => name);
  return settle(work, names, project.rulings.get(work.pair.no), rule);
}

export function settlePair(project: Project, no: number, annotators: Annotator[], rule: GoldRule): Settled {
  const annotations = annotators.map((annotator) => project.annotations.get(annotator, no));
  return settleWork(project, { pair: project.pairs.get(no), annotations }, annotators, rule);
}

/** The gold set in corpus order, a batch at a time. `onSettled` also hears of the sentence pairs that are left out. */
export function* goldSet(
  project: Project,
  options: GoldOptions = {},
  onSettled?: (settled: Settled) => void,
): Generator<GoldSentence[]> {
  const [annotators, rule] = [contributors(project), ruleOf(project, options)];
  for (const batch of readWork(project, annotators)) {
    const sentences = batch.flatMap((work): GoldSentence[] => {
      const settled = settleWork(project, work, annotators, rule);
      onSettled?.(settled);
      if (!settled.gold || (options.withTermsOnly && settled.gold.length === 0)) return [];
      const notes = work.annotations.map(({ status, note }) => (status === 'done' ? note : undefined));
      return [{ pair: work.pair, terms: settled.gold, note: joinNotes(notes) }];
    });
    if (sentences.length > 0) yield sentences;
  }
}
