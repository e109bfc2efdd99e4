import { termFigures } from '../../nlp/terms/termFigures.ts';
import type { Handlers } from '../context.ts';
import { acceptanceSets, timeFigures } from './core/figures.ts';

export const handlers: Handlers<'annotation/progress'> = {
  'progress.report'(_, { project, annotator, progress }) {
    const counts = project.statuses.counts(annotator);
    const work = Array.from(project.annotations.inWorkingOrder(annotator), (entry, n) => {
      progress('Counting', Math.min(1, n / (counts.total - counts.open || 1)));
      return entry;
    });
    const finished = work.filter(([, { status }]) => status === 'done');
    const times = project.annotators.times(annotator);
    const timed = finished.flatMap(([no, { terms }]) =>
      times.has(no) ? [{ seconds: times.get(no)!, terms: terms.length }] : [],
    );
    return {
      counts,
      figures: termFigures(
        finished.map(([, { terms }]) => terms),
        project.languages,
      ),
      time: timeFigures(timed),
      sets: acceptanceSets(work.map(([, annotation]) => annotation)),
    };
  },
};
