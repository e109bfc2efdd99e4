import { z } from 'zod';
import { handledBy, language, path, takes } from './declare.ts';
import type { Notice } from './transfer.ts';

export const splittingCommands = handledBy('corpus/split', {
  /** Writes a document's sentences to standard output, one a line. Needs no project. */
  'document.split': takes(z.object({ file: path, language, encoding: z.string().optional() })).gives<{
    notices: Notice[];
  }>(),
});
