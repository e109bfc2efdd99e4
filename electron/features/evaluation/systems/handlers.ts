import { UserError } from '../../../../shared/errors.ts';
import { bySide } from '../../../../shared/model.ts';
import type { Handlers } from '../../context.ts';
import { matchingOf, systemWithId } from './settings.ts';

export const handlers: Handlers<'evaluation/systems'> = {
  'evaluation.setup': (_, { project }) => ({
    systems: project.outputs.systems(),
    settings: matchingOf(project),
    lists: bySide((into) => project.outputs.listNames(into)),
  }),

  'evaluation.add': async (input, context) => (await import('./addOutputs.ts')).addOutputs(input, context),

  'evaluation.rename'({ id, name }, { project }) {
    project.transaction(() => {
      if (project.outputs.systems().some((other) => other.name === name && other.id !== id)) {
        throw new UserError('bad-input', `Another system is called “${name}”.`);
      }
      project.outputs.rename(systemWithId(project, id), name);
    });
    return null;
  },

  'evaluation.remove'({ id }, { project }) {
    project.transaction(() => project.outputs.remove(systemWithId(project, id)));
    return null;
  },

  'evaluation.configure'(settings, { project }) {
    project.transaction(() => project.store('matching', settings));
    return null;
  },

  async 'evaluation.setList'({ into, kind, file }, context) {
    const { project } = context;
    const list = file ? await (await import('./wordLists.ts')).readList(file, kind, into, context) : undefined;
    project.transaction(() => project.outputs.setList(into, kind, list));
    return null;
  },

  'evaluation.dismiss'({ key, variant }, { project, annotator }) {
    const before = project.outputs.isDismissed(key);
    project.history.perform(annotator, `Dismiss the variant “${variant}”`, [
      { kind: 'dismissal', key, before, after: true },
    ]);
    return project.history.state(annotator);
  },
};
