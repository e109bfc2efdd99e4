import { z } from 'zod';
import { TOKENIZERS } from '../model.ts';
import { language, path, sided, takes } from './declare.ts';
import type { Notice } from './transfer.ts';

export const miningCommands = {
  /** Writes a line of `i-j` links to standard output for each line of the files. Needs no project. */
  'alignment.files': takes(
    z.object({
      files: sided(path),
      languages: sided(language),
      tokenizer: z.enum(TOKENIZERS),
      encoding: z.string().optional(),
    }),
  ).gives<{ notices: Notice[] }>(),
};
