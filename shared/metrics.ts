import { baseLanguage } from './text/languages.ts';

/** The general metrics of machine translation, in the order in which they are shown. */
export const METRIC_LABELS = { bleu: 'BLEU', chrf: 'chrF', ter: 'TER', meteor: 'METEOR', wordgroup: 'Word groups' };

export type MetricName = keyof typeof METRIC_LABELS;
export const METRIC_NAMES = Object.keys(METRIC_LABELS) as MetricName[];
export type ByMetric<T> = Partial<Record<MetricName, T>>;

/** The base language of each metric that has only one. */
export const ONLY_FOR: ByMetric<string> = { wordgroup: 'hi' };

/** The metrics that can score output in this language. */
export function metricsFor(language: string): MetricName[] {
  return METRIC_NAMES.filter((name) => [undefined, baseLanguage(language)].includes(ONLY_FOR[name]));
}

/** One system against the references. Scores are in per cent; for TER, lower is better. */
export interface SystemMetrics {
  scores: ByMetric<number>;
  signatures: ByMetric<string>;
  /** 95%, if asked for. */
  intervals?: ByMetric<[low: number, high: number]>;
  /** One for each line, if asked for. */
  segments?: ByMetric<number>[];
  /** What to know before quoting a score. */
  caveats: string[];
}
