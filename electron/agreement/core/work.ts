import type { Annotation, Pair } from '../../../shared/model.ts';

/** A sentence pair with what each annotator did in it, in the order of the annotators. */
export interface SentenceWork {
  pair: Pair;
  annotations: Annotation[];
}
