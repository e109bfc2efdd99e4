import type { WorkChange } from '../../../../../shared/commands/transfer.ts';
import { isBlank, type Annotation } from '../../../../../shared/model.ts';
import { placeKey, placeOf } from '../../../../../shared/text/spans.ts';

export function noChange(annotator: string): WorkChange {
  return { annotator, new: 0, changed: 0, unchanged: 0, termsAdded: 0, termsRemoved: 0, reopened: 0, entries: 0 };
}

function placesOf({ terms }: Annotation): Set<string> {
  return new Set(terms.map((term) => placeKey(placeOf(term))));
}

function isSettled({ status }: Annotation): boolean {
  return status === 'done' || status === 'rejected';
}

/** Counts one pair whose annotation differs. A term whose edges moved is one removed and one added. */
export function countChange(change: WorkChange, before: Annotation, after: Annotation): void {
  const [had, has] = [placesOf(before), placesOf(after)];
  change[isBlank(before) ? 'new' : 'changed']++;
  change.termsAdded += has.difference(had).size;
  change.termsRemoved += had.difference(has).size;
  if (isSettled(before) && !isSettled(after)) change.reopened++;
}
