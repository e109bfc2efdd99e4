import { isPair } from '../../../../shared/documents.ts';
import { plural } from '../../../../shared/text/plural.ts';
import type { Handlers } from '../../context.ts';
import { regroupSteps } from '../reshape/regroupSteps.ts';
import { basisOf, changedMeanwhile, placedRows } from './documentRows.ts';
import { stateOf } from './places.ts';

/** A single pair is the one that the user is taking apart. */
function crossing(unpaired: number): string | undefined {
  if (unpaired < 2) return undefined;
  const cause =
    'Pairs cannot cross, so where the two texts are in another order, only one of the passages can be paired.';
  return `This would leave out the text of ${plural(unpaired, 'pair')} that seemed right. ${cause}`;
}

export const handlers: Handlers<'corpus/review'> = {
  'review.state': (_, { project }) => project.snapshot(() => stateOf(project)),

  async 'review.correct'({ agreed, ...order }, context) {
    const { project, annotator } = context;
    project.requireWritable();
    const plan = await context.aside(context.call('review.plan', order));
    const { first, last, rows, repaired } = plan;
    return project.renumbering(() => {
      if (basisOf(project, first, last) !== plan.basis) throw changedMeanwhile();
      const { steps, warning: harm } = regroupSteps(context, plan);
      const warning = [crossing(plan.unpaired), harm].filter(Boolean).join(' ');
      if (warning && warning !== agreed) return { warning };
      project.history.perform(annotator, plan.label, steps);
      const { at } = placedRows(project, first, first + rows.filter(isPair).length - 1)[plan.focus]!;
      return { at, repaired, history: project.history.state(annotator) };
    });
  },
};
