import { z } from 'zod';
import { TAGGING_FORMATS, TAGGING_METHODS } from '../tagging.ts';
import { handledBy, language, path, takes } from './declare.ts';
import type { Notice } from './transfer.ts';

export const taggingCommands = handledBy('mining/tagging', {
  /** Writes documents to standard output with their terms marked. */
  'tagging.files': takes(
    z.object({
      files: z.array(path).min(1),
      language,
      /** By default `statistical`; where terms are given, `stem`, or `pattern` if patterns are too. */
      method: z.enum(TAGGING_METHODS).optional(),
      /** A list's file, or the termbank of the call's project. */
      terms: z.union([z.object({ list: path }), z.literal('termbank')]).optional(),
      patterns: path.optional(),
      format: z.enum(TAGGING_FORMATS),
      encoding: z.string().optional(),
    }),
  ).gives<{ notices: Notice[] }>(),
});
