import { hash } from 'node:crypto';
import type { Seen } from '../../../../shared/commands/review.ts';
import type { RowAt } from '../../../../shared/documents.ts';
import { UserError } from '../../../../shared/errors.ts';
import type { Project } from '../../../project/Project.ts';
import { rowsOf, type StoredRow } from '../reshape/rows.ts';

export interface PlacedRow extends StoredRow {
  at: RowAt;
}

export function placedRows(project: Project, first: number, last: number): PlacedRow[] {
  let index = 0;
  return rowsOf(project, first, last).map((row, n, all) => {
    index = all[n - 1]?.no === row.no ? index + 1 : 0;
    return { ...row, at: { no: row.no, index } };
  });
}

export function seenOf(project: Project, first: number, last: number): Seen {
  const pairs = project.pairs.range(first, last).map((pair) => [pair, project.pairings.get(pair.no)]);
  return { first, last, layout: project.layout.stamp(), digest: hash('sha1', JSON.stringify(pairs)) };
}

export function changedMeanwhile(): UserError {
  return new UserError('conflict', 'These rows were changed elsewhere meanwhile. Look at them again.');
}

export function requireAsSeen(project: Project, seen: Seen): void {
  const now = seenOf(project, seen.first, seen.last);
  if (now.layout !== seen.layout || now.digest !== seen.digest) throw changedMeanwhile();
}

/** Whether anybody has annotated, corrected, ruled on or machine-translated the pair. */
export function isWorkedOn(project: Project, no: number): boolean {
  const { pair, work, rulings, outputs } = project.layout.whole(no);
  return pair.original !== undefined || work.length + rulings.length + outputs.length > 0;
}

/** All that a new division of these pairs rests on. */
export function basisOf(project: Project, first: number, last: number): string {
  const worked = project.pairs.range(first, last).filter(({ no }) => isWorkedOn(project, no));
  return JSON.stringify([seenOf(project, first, last), worked.map(({ no }) => no)]);
}
