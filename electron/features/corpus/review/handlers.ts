import { isPair } from '../../../../shared/documents.ts';
import type { Handlers } from '../../context.ts';
import { regroupSteps } from '../reshape/regroupSteps.ts';
import { basisOf, changedMeanwhile, placedRows } from './documentRows.ts';
import { stateOf } from './places.ts';

export const handlers: Handlers<'corpus/review'> = {
  'review.state': (_, { project }) => project.snapshot(() => stateOf(project)),

  async 'review.correct'({ agreed, ...order }, context) {
    const { project, annotator } = context;
    project.requireWritable();
    const plan = await context.aside(context.call('review.plan', order));
    const { first, last, rows, repaired } = plan;
    return project.renumbering(() => {
      if (basisOf(project, first, last) !== plan.basis) throw changedMeanwhile();
      const { steps, warning } = regroupSteps(context, plan);
      if (warning && warning !== agreed) return { warning };
      project.history.perform(annotator, plan.label, steps);
      const { at } = placedRows(project, first, first + rows.filter(isPair).length - 1)[plan.focus]!;
      return { at, repaired, history: project.history.state(annotator) };
    });
  },
};
