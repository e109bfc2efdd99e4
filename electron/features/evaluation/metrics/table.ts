import type { MetricName } from '../../../../shared/metrics.ts';
import type { TaggedWord } from '../../../nlp/language/hindi/model.ts';
import type { Metric } from './core/metric.ts';

export interface MetricOptions {
  /** The tag of the language that is translated into. */
  language: string;
  /** Sets of words that mean the same. */
  synonyms?: readonly (readonly string[])[] | undefined;
  /** Gold terms with their variants, from `variantSets`. Only the word-group metric counts them as synonyms. */
  variants?: readonly (readonly string[])[] | undefined;
  /** Each sentence's words, where its file was CoNLL-U. */
  tagged?: Partial<Record<'references' | 'outputs', readonly TaggedWord[][] | undefined>>;
}

/** Each is loaded when it is needed. */
export const METRICS: Record<MetricName, (options: MetricOptions) => Promise<Metric>> = {
  bleu: async ({ language }) => (await import('./core/bleu.ts')).bleu(language),
  chrf: async () => (await import('./core/chrf.ts')).chrf,
  ter: async () => (await import('./core/ter.ts')).ter,
  meteor: async (options) => (await import('./meteorFor.ts')).meteorFor(options.language, options.synonyms),
  wordgroup: async (options) => (await import('./wordGroups/metric.ts')).wordGroupMetric(options),
};
