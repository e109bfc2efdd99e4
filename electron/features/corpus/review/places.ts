import type { ReviewState } from '../../../../shared/commands/review.ts';
import { compareRows, isDoubtful, scoresOf, type RowAt } from '../../../../shared/documents.ts';
import type { PairedRun } from '../../../project/Pairings.ts';
import type { Project } from '../../../project/Project.ts';
import { ProjectCache } from '../../../project/ProjectCache.ts';

/** Neighbouring doubtful rows of one document. */
export interface Place {
  first: RowAt;
  last: RowAt;
  document: string;
}

const runs = new ProjectCache<PairedRun[]>();

export function documentsOf(project: Project): PairedRun[] {
  return runs.get(project, { stamp: String(project.pairs.count()) }, () => project.pairings.documents());
}

export function placesOf(project: Project): Place[] {
  const places: Place[] = [];
  /** The row that would continue the last place. */
  let next: RowAt | undefined;
  for (const { no, document, pairing } of project.pairings.doubtful()) {
    const rows = scoresOf(pairing);
    for (const [index, row] of rows.entries()) {
      if (!isDoubtful(row)) continue;
      const [at, open] = [{ no, index }, places.at(-1)];
      if (next && open?.document === document && compareRows(next, at) === 0) open.last = at;
      else places.push({ first: at, last: at, document });
      next = index + 1 < rows.length ? { no, index: index + 1 } : { no: no + 1, index: 0 };
    }
  }
  return places;
}

export function stateOf(project: Project, places = placesOf(project)): ReviewState {
  const byDocument = Map.groupBy(places, ({ document }) => document);
  return {
    documents: documentsOf(project).map(({ name, first }) => ({
      name,
      first,
      places: byDocument.get(name)?.length ?? 0,
    })),
    places: places.length,
  };
}
