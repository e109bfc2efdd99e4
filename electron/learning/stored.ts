import { deserialize, serialize } from 'node:v8';
import type { StampedModel } from '../../shared/commands/learning.ts';
import { NOBODY, type Annotator } from '../project/Annotators.ts';
import type { Project } from '../project/Project.ts';
import type { RankerData } from './core/Ranker.ts';

/** Raise it when a model's layout or features change: cached ones are then learnt again. */
const VERSION = 1;
/** With less text than this, alignment is guesswork. */
const LEAST_PAIRS = 30;

export const CORPUS_MODEL = 'corpus';

export interface StoredRanker extends RankerData {
  /** The annotations' revision that it has seen, and the finished pairs that are in its memory. */
  revision: number;
  remembered: number[];
  learntFrom: number;
  teachingOrder: number[];
}

export function rankerName({ id }: Annotator): string {
  return `ranker ${id}`;
}

export function isLargeEnough(project: Project): boolean {
  return project.pairs.count() + project.learning.extraCount() >= LEAST_PAIRS;
}

/** A corrected typo is too little to learn again for. */
export function corpusStamp(project: Project): string {
  const { glossaries } = project.termbankOf(NOBODY).revision();
  return [VERSION, project.pairs.count(), project.learning.extraTextStamp(), glossaries].join(' ');
}

export function rankerStamp(project: Project, annotator: Annotator): string {
  const { order } = project.learning.assistance(annotator);
  return [corpusStamp(project), project.annotations.revision(annotator), order].join(' ');
}

export function pack(stamp: string, model: object): StampedModel {
  return { stamp, data: serialize(model) };
}

/** Undefined for a model that another version cached, or that cannot be read. */
export function unpack<Model>(stored: StampedModel | undefined): Model | undefined {
  if (!stored?.stamp.startsWith(`${VERSION} `)) return undefined;
  try {
    return deserialize(stored.data) as Model;
  } catch {
    return undefined;
  }
}
