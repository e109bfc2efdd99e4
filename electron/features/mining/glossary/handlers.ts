import { setImmediate } from 'node:timers/promises';
import { UserError } from '../../../../shared/errors.ts';
import { isLargeEnough } from '../../../project/storedModels.ts';
import { MINED } from '../../../project/termbankRows.ts';
import type { Handlers } from '../../context.ts';

const ENTRIES_AT_A_TIME = 500;

export const handlers: Handlers<'mining/glossary'> = {
  async 'termbank.mine'(_, context) {
    const { project } = context;
    if (!isLargeEnough(project)) {
      throw new UserError('bad-input', 'There are too few sentences to find term pairs in. Add more, or extra text.');
    }
    const { read, pairs } = await context.aside(context.call('termbank.findPairs', {}));
    await project.longTransaction(async () => {
      project.termbank.removeMined();
      for (const [n, { source, target, ...mined }] of pairs.entries()) {
        if (n % ENTRIES_AT_A_TIME === 0) await setImmediate();
        context.progress('Saving', n / pairs.length);
        project.termbank.setEntry(MINED, { wording: { source, target }, stance: { mined } });
      }
    });
    return { read, of: project.pairs.count() + project.learning.extraCount(), found: project.termbank.minedCount() };
  },

  'termbank.minedCount': (_, { project }) => project.termbank.minedCount(),

  'termbank.removeMined'(_, { project }) {
    project.transaction(() => project.termbank.removeMined());
    return null;
  },
};
