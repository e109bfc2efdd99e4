import { SIDES } from '../../../shared/model.ts';
import { badInput } from '../../formats/notices.ts';
import type { Handlers } from '../context.ts';
import { openForImport } from '../openForImport.ts';

export const handlers: Handlers<'suggestions/extraText'> = {
  'extraText.list': (_, { project }) => project.learning.extraTexts(),

  async 'extraText.add'(input, context) {
    const { project, progress } = context;
    const { format, inputs, batches, notices } = await openForImport(input, context);
    const first = inputs[0]!;
    const name = inputs.map((file) => file.name).join(' + ');
    return project.longTransaction(async () => {
      if (project.learning.removeExtra(name)) notices.add('Extra text of the same name was replaced', name);
      const counts = { read: 0, added: 0 };
      for await (const records of batches) {
        progress('Importing', first.fraction);
        for (const record of records) {
          counts.read++;
          if (SIDES.some((side) => record[side].trim() === '')) {
            notices.add('Pairs with an empty side were left out', record.at);
            continue;
          }
          project.learning.addExtra(name, record);
          counts.added++;
        }
      }
      if (counts.added === 0) throw badInput(first.name, 'there are no sentence pairs in it.');
      progress('Saving', null);
      return { format, ...counts, notices: notices.list() };
    });
  },

  'extraText.remove'({ name }, { project }) {
    project.transaction(() => project.learning.removeExtra(name));
    return null;
  },
};
