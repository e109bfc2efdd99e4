import { z } from 'zod';
import { ADAPTATIONS } from '../adaptation.ts';
import { handledBy, path, side, takes } from './declare.ts';
import { termsSource } from './terms.ts';
import type { Notice } from './transfer.ts';

export const adaptationCommands = handledBy('mt/training', {
  /** Adapts the phrase table or monolingual corpus on standard input. `hits` are marked, removed or in-domain. */
  'training.adapt': takes(
    z.object({
      terms: termsSource,
      as: z.enum(ADAPTATIONS),
      /** The language of a monolingual corpus: the target, if left out. */
      side: side.optional(),
      /** Standard output if left out. */
      out: path.optional(),
      /** For the lines that are left out. */
      rest: path.optional(),
    }),
  ).gives<{ lines: number; hits: number; notices: Notice[] }>(),
});
