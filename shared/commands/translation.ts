import { z } from 'zod';
import { handledBy, takes } from './declare.ts';
import { formFiles, termsSource } from './markup.ts';
import type { Notice } from './transfer.ts';

export const translationCommands = handledBy('mt/translate', {
  /** Translates standard input to standard output through a program, with the terms enforced. Command line only. */
  'translation.lines': takes(
    z.object({
      terms: termsSource,
      forms: formFiles,
      engine: z.array(z.string()).min(1),
      timeout: z.number().positive(),
    }),
  ).gives<{ notices: Notice[] }>(),
});
