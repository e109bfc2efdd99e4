import { setImmediate } from 'node:timers/promises';
import { UserError } from '../../../../shared/errors.ts';
import {
  METRIC_LABELS,
  metricsFor,
  ONLY_FOR,
  type MetricName,
  type SystemMetrics,
} from '../../../../shared/metrics.ts';
import { signature } from '../../../../shared/signature.ts';
import {
  percentileInterval,
  resampledTotals,
  sumCounts,
  type Counts,
  type Resampling,
} from '../../../nlp/statistics/bootstrap.ts';
import { version } from '../../version.ts';
import { METRICS, type MetricOptions } from './table.ts';

const MILLISECONDS_AT_ONCE = 50;

export interface Scoring extends MetricOptions {
  /** If left out, all that the language has. */
  metrics?: readonly MetricName[] | undefined;
  segments?: boolean | undefined;
  /** Asks for intervals. */
  resampling?: Resampling | undefined;
  progress?: ((label: string, fraction: number) => void) | undefined;
}

/** Scores a system's lines against as many references, of which there must be at least one. */
export async function scoreSystem(
  outputs: readonly string[],
  references: readonly string[],
  scoring: Scoring,
): Promise<SystemMetrics> {
  if (outputs.length !== references.length || outputs.length === 0) throw new Error('Each output needs a reference.');
  const { resampling, progress } = scoring;
  const result: SystemMetrics = { scores: {}, signatures: {}, caveats: [] };
  if (scoring.segments) result.segments = outputs.map(() => ({}));

  for (const name of chosenMetrics(scoring)) {
    const metric = await METRICS[name](scoring);
    const rows: Counts[] = [];
    let paused = performance.now();
    for (const [n, output] of outputs.entries()) {
      rows.push(metric.count(output, references[n]!, n));
      if (performance.now() - paused < MILLISECONDS_AT_ONCE) continue;
      await setImmediate();
      progress?.(`Scoring ${METRIC_LABELS[name]}`, n / outputs.length);
      paused = performance.now();
    }

    result.scores[name] = metric.score(sumCounts(rows));
    result.segments?.forEach((segment, n) => (segment[name] = (metric.scoreSegment ?? metric.score)(rows[n]!)));
    if (resampling) {
      (result.intervals ??= {})[name] = percentileInterval(resampledTotals(rows, resampling).map(metric.score));
    }
    const drawn = { bs: resampling?.resamples, seed: resampling?.seed };
    result.signatures[name] = signature({ ...metric.settings, ...drawn, termloom: version() });
    if (metric.caveat) result.caveats.push(metric.caveat);
  }
  return result;
}

function chosenMetrics({ metrics, language }: Scoring): MetricName[] {
  const suited = metricsFor(language);
  const unsuited = metrics?.find((name) => !suited.includes(name));
  if (unsuited) {
    throw new UserError('usage', `The metric ${unsuited} is only for the language "${ONLY_FOR[unsuited]}".`);
  }
  return suited.filter((name) => metrics?.includes(name) ?? true);
}
