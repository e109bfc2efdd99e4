import type { Trace } from '../../nlp/phrases/Tallies.ts';
import type { Annotator } from '../../project/Annotators.ts';
import type { Project } from '../../project/Project.ts';
import { corpusStamp } from '../../project/storedModels.ts';
import type { RankerData } from './core/Ranker.ts';

export interface StoredRanker extends RankerData {
  /** The annotations' revision that it has seen. */
  revision: number;
  /** The finished pairs in its memory. The latest have a trace of what they added, so that it can be undone. */
  remembered: Map<number, Trace | undefined>;
  learntFrom: number;
  teachingOrder: number[];
}

export function rankerName({ id }: Annotator): string {
  return `ranker ${id}`;
}

export function rankerStamp(project: Project, annotator: Annotator): string {
  const { order } = project.learning.assistance(annotator);
  return [corpusStamp(project), project.annotations.revision(annotator), order].join(' ');
}
