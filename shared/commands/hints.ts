import { z } from 'zod';
import { HINT_METHODS } from '../hints.ts';
import { TOKENIZERS } from '../model.ts';
import { handledBy, language, path, sided, takes } from './declare.ts';
import { corpusFiles, type Notice } from './transfer.ts';

export const hintCommands = handledBy('memory/hints', {
  /** Writes each sentence's fuzzy matches to standard output. Only on the command line. */
  'hints.files': takes(
    z.object({
      /** By default, the call's project. */
      memory: corpusFiles.optional(),
      /** By default, standard input. */
      file: path.optional(),
      languages: sided(language.optional()),
      tokenizer: z.enum(TOKENIZERS).optional(),
      least: z.number().gt(0).max(1),
      all: z.boolean(),
      method: z.enum(HINT_METHODS),
      aligner: z.boolean(),
      glossary: path.optional(),
      engine: z.object({ command: z.array(z.string()).min(1), timeout: z.number().positive() }).optional(),
    }),
  ).gives<{ notices: Notice[] }>(),
});
