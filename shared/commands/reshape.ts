import { z } from 'zod';
import type { Sentence } from '../documents.ts';
import type { Pair, Sided } from '../model.ts';
import { handledBy, pairNo, side, sided, takes } from './declare.ts';

const neighbour = z.enum(['previous', 'next']);
export type Neighbour = z.output<typeof neighbour>;

const move = z.discriminatedUnion('type', [
  /** The first pair gets this many of each side's code points that are not white space. */
  z.object({ type: z.literal('split'), sizes: sided(z.int().min(0)) }),
  z.object({ type: z.literal('merge'), to: neighbour }),
  /** A side's first sentence goes to the previous pair, or its last to the next. */
  z.object({ type: z.literal('pass'), to: neighbour, side }),
]);
export type Move = z.output<typeof move>;

/** A pair with its sentences and what stands around it in its document. */
export interface Surroundings {
  pair: Pair;
  sentences: Sided<Sentence[]>;
  /** Null at the document's edge. `between` is the text that became no pair; a merge takes it in. */
  neighbours: Record<Neighbour, { pair: Pair; between: Sided<string> } | null>;
}

export const reshapeCommands = handledBy('corpus/reshape', {
  'pair.surroundings': takes(z.object({ no: pairNo })).gives<Surroundings>(),
  /**
   * One undo step, in which everyone's work moves with its words. `seen` holds the pair and the neighbour
   * concerned, as they were shown. It gives the pair to show. If it would harm any work, it changes nothing and
   * gives a warning, which is sent back as `agreed` once the user has agreed.
   */
  'pair.reshape': takes(
    z.object({
      no: pairNo,
      seen: z.array(z.object({ id: z.string(), source: z.string(), target: z.string() })).min(1),
      move,
      agreed: z.string().optional(),
      /** Working time on the pair, not yet reported. */
      seconds: z.number().min(0).default(0),
    }),
  ).gives<{ no: number } | { warning: string }>(),
});
