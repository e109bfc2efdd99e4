import type { GoldOrder } from '../../../shared/commands/gold.ts';
import { UserError } from '../../../shared/errors.ts';
import { plural } from '../../../shared/text/plural.ts';
import type { Project } from '../../project/Project.ts';
import type { Step } from '../../project/steps.ts';
import type { Handlers } from '../context.ts';
import { applyAction, labelOf } from './core/actions.ts';
import { contributors, ruleOf, settlePair } from './goldSet.ts';
import { revisionOf } from './view.ts';

function* rulingSteps(project: Project, orders: readonly GoldOrder[]): Generator<Step> {
  const [annotators, rule] = [contributors(project), ruleOf(project)];
  const checked = new Set<number>();
  for (const { no, revision, action } of orders) {
    const settled = settlePair(project, no, annotators, rule);
    if (revision !== undefined && !checked.has(no) && revision !== revisionOf(settled)) {
      throw new UserError('conflict', `Pair ${settled.pair.id} was changed elsewhere meanwhile. Look at it again.`);
    }
    checked.add(no);
    const before = project.rulings.get(no);
    yield { kind: 'rulings', no, before, after: applyAction(settled, before, action) };
  }
}

export const handlers: Handlers<'gold/rule'> = {
  'gold.rule'({ orders }, { project, annotator }) {
    const { no, action } = orders[0]!;
    const where = orders.length > 1 ? plural(orders.length, 'place') : `pair ${project.pairs.get(no).id}`;
    project.history.perform(annotator, `${labelOf(action)} in ${where}`, rulingSteps(project, orders));
    return project.history.state(annotator);
  },

  'gold.setRule'(rule, { project }) {
    project.transaction(() => project.store('goldRule', rule));
    return null;
  },
};
