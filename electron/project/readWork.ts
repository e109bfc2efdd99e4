import { emptyAnnotation, type SentenceWork } from '../../shared/model.ts';
import type { Annotator } from './Annotators.ts';
import type { Project } from './Project.ts';
import { BATCH } from './Sql.ts';

/** The pairs that any of the annotators has touched, in order, a batch at a time. */
export function* readWork(project: Project, annotators: readonly Annotator[]): Generator<SentenceWork[]> {
  for (let first = 1, count = project.pairs.count(); first <= count; first += BATCH) {
    const work = annotators.map((annotator) => project.annotations.range(annotator, first, first + BATCH - 1));
    const touched = [...new Set(work.flatMap((byPair) => [...byPair.keys()]))].toSorted((a, b) => a - b);
    if (touched.length === 0) continue;
    yield touched.map((no) => ({
      pair: project.pairs.get(no),
      annotations: work.map((byPair) => byPair.get(no) ?? emptyAnnotation()),
    }));
  }
}
