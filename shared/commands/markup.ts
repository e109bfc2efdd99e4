import { z } from 'zod';
import { MARKUP_FORMATS } from '../markup.ts';
import { handledBy, language, path, sided, takes } from './declare.ts';
import type { Notice } from './transfer.ts';

/** Where the terms for MT come from: a glossary file, or else the termbank of the call's project. */
export const termsSource = z.object({
  glossary: z.object({ file: path, languages: sided(language), alternatives: z.boolean().default(false) }).optional(),
  /** Translate from the termbank's second language into its first. */
  reverse: z.boolean().default(false),
});

export type TermsSource = z.output<typeof termsSource>;

/** Where the translations' other forms come from. */
export const formFiles = z.object({ hunspell: path.optional(), corpus: path.optional() });

export type FormFiles = z.output<typeof formFiles>;

export const markupCommands = handledBy('mt/terms', {
  /** From standard input to standard output, so only on the command line. */
  'terms.markUp': takes(z.object({ terms: termsSource, forms: formFiles, format: z.enum(MARKUP_FORMATS) })).gives<{
    notices: Notice[];
  }>(),
});
