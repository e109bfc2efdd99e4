import { z } from 'zod';
import { language, path, sided } from './declare.ts';

/** Where the terms for MT come from: a glossary file, or else the termbank of the call's project. */
export const termsSource = z.object({
  glossary: z.object({ file: path, languages: sided(language), alternatives: z.boolean().default(false) }).optional(),
  /** Translate from the termbank's second language into its first. */
  reverse: z.boolean().default(false),
});

export type TermsSource = z.output<typeof termsSource>;
