import type { Trace } from '../../nlp/phrases/Tallies.ts';
import type { Annotator } from '../../project/Annotators.ts';
import type { Project } from '../../project/Project.ts';
import { corpusStamp } from '../../project/storedModels.ts';
import { Ranker, type RankerData } from './core/Ranker.ts';
import { shippedPrior } from './prior/shipped.ts';

export interface StoredRanker extends RankerData {
  /** The annotations' revision that it has seen. */
  revision: number;
  /** The finished pairs in its memory. The latest have a trace of what they added, so that it can be undone. */
  remembered: Map<number, Trace | undefined>;
  learntFrom: number;
  /** The label of the language model whose vectors it needs. */
  model: string | undefined;
  teachingOrder: number[];
}

export function rankerName({ id }: Annotator): string {
  return `ranker ${id}`;
}

export function rankerStamp(project: Project, annotator: Annotator, model: string | undefined): string {
  const { order } = project.learning.assistance(annotator);
  return [corpusStamp(project), project.layout.stamp(), project.annotations.revision(annotator), order, model].join(
    ' ',
  );
}

export function rankerOf(stored: RankerData & Pick<StoredRanker, 'model'>): Ranker {
  return new Ranker(stored, shippedPrior(stored.model ? 'withModel' : 'plain'));
}
