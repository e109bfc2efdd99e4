import { z } from 'zod';
import { METRIC_NAMES, type SystemMetrics } from '../metrics.ts';
import { handledBy, language, path, takes } from './declare.ts';
import type { Notice } from './transfer.ts';

export const metricCommands = handledBy('evaluation/metrics', {
  /** Scores one output against its references. Needs no project. */
  'metrics.files': takes(
    z.object({
      reference: path,
      output: path,
      language,
      /** If left out, all that the language has. */
      metrics: z.array(z.enum(METRIC_NAMES)).min(1).optional(),
      synonyms: path.optional(),
      /** A project, or the one or two files of an annotated corpus, whose variants are synonyms in `wordgroup`. */
      gold: z.array(path).min(1).max(2).optional(),
      segments: z.boolean().default(false),
      intervals: z.boolean().default(false),
      seed: z.int().default(1),
      encoding: z.string().optional(),
    }),
  ).gives<SystemMetrics & { notices: Notice[] }>(),
});
