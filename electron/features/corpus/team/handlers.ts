import { UserError } from '../../../../shared/errors.ts';
import type { Handlers } from '../../context.ts';
import { makeCopy } from './copy.ts';

export const handlers: Handlers<'corpus/team'> = {
  'team.list': (_, { project }) =>
    project.annotators.all().map((annotator) => ({ name: annotator.name, counts: project.statuses.counts(annotator) })),

  'team.add'({ name }, { project }) {
    project.transaction(() => {
      if (project.annotators.find(name)) throw new UserError('bad-input', `${name} is in the team already.`);
      project.annotators.ensure(name);
    });
    return null;
  },

  'team.copy': makeCopy,

  'guidelines.get': (_, { project }) => project.stored('guidelines') ?? '',

  'guidelines.set'({ before, text }, { project }) {
    project.transaction(() => {
      if ((project.stored('guidelines') ?? '') !== before) {
        const advice = 'Copy your text, discard it here, and open the guidelines again.';
        throw new UserError('conflict', `The guidelines were changed in another window. ${advice}`);
      }
      project.store('guidelines', text.trim());
    });
    return null;
  },
};
