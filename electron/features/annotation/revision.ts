import { hash } from 'node:crypto';
import { UserError } from '../../../shared/errors.ts';
import type { Annotation, Pair } from '../../../shared/model.ts';
import type { ReadContext } from '../context.ts';

/** Changes with the pair's texts, and with the annotator's work on it. An import that gives it a document changes neither. */
export function revisionOf(pair: Pair, annotation: Annotation): string {
  return hash('sha1', JSON.stringify([{ ...pair, document: undefined }, annotation]), 'base64url');
}

/** The pair, if it is still as the page showed it. */
export function unchangedPair({ project, annotator }: ReadContext, no: number, revision: string): Pair {
  const pair = project.pairs.get(no);
  if (revisionOf(pair, project.annotations.get(annotator, no)) !== revision) {
    throw new UserError('conflict', `Pair ${pair.id} was changed elsewhere meanwhile. Look at it again.`);
  }
  return pair;
}
