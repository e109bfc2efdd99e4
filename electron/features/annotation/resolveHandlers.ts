import { plural } from '../../../shared/text/plural.ts';
import type { Handlers } from '../context.ts';
import { checkPair, groupOf, keyOfFinding } from './core/checkup.ts';
import { dismissal, remedy } from './core/remedies.ts';
import { editSteps } from './editing.ts';

export const handlers: Handlers<'annotation/resolve'> = {
  async 'checkup.resolve'({ group, action, only, variants }, context) {
    const { project, annotator } = context;
    const { rows } = await context.call('checkup.findings', { group });
    const chosen = rows.filter(({ key }) => !only || only.includes(key));
    const keys = new Set(chosen.map(({ key }) => key));

    return project.transaction(() => {
      // Every remedy is worked out before any is applied, so that all get the variants that were usual until now.
      const termbank = project.termbankOf(annotator);
      const plans = [...new Set(chosen.map(({ pair }) => pair.no))].map((no) => {
        const pair = project.pairs.get(no);
        const annotation = project.annotations.get(annotator, no);
        const findings = checkPair(pair, annotation, termbank, project.settings.tokenizer).filter(
          (finding) => groupOf(finding) === group && keys.has(keyOfFinding(no, finding)),
        );
        const edits = findings.map((finding) =>
          action === 'apply' ? remedy(finding, annotation, termbank, variants) : dismissal(finding),
        );
        return { pair, edits };
      });
      const resolved = plans.reduce((count, { edits }) => count + edits.length, 0);
      const steps = plans
        .values()
        .flatMap(({ pair, edits }) => editSteps(project, annotator, pair, edits.flat(), 'checkup'));
      const label = `${action === 'apply' ? 'Apply' : 'Dismiss'} ${plural(resolved, 'finding')}`;
      project.history.perform(annotator, label, steps);
      return { resolved, history: project.history.state(annotator) };
    });
  },
};
