import { upToDateCorpus } from '../../project/corpusModel.ts';
import type { Handlers } from '../context.ts';

export const handlers: Handlers<'suggestions/align'> = {
  'learning.align': (_, context) => upToDateCorpus(context).packed,
};
