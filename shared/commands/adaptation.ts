import { z } from 'zod';
import { ADAPTATIONS } from '../adaptation.ts';
import { handledBy, path, side, takes } from './declare.ts';
import { termsSource } from './markup.ts';
import type { Notice } from './transfer.ts';

export const adaptationCommands = handledBy('mt/training', {
  /**
   * Adapts the phrase table or monolingual corpus on standard input. What `hits` counts depends on `as`: the phrase
   * pairs that hold a term pair (`phrase-feature`), those removed for mistranslating a term (`phrase-filter`), or the
   * sentences that hold a term (`in-domain`, which keeps them, and `other`, which leaves them out).
   */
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
