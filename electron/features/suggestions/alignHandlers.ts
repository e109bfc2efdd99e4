import { upToDateCorpus } from '../../project/corpusModel.ts';
import type { Handlers, ReadContext } from '../context.ts';

export const handlers: Handlers<ReadContext> = {
  'learning.align': (_, context) => upToDateCorpus(context).packed,
};
