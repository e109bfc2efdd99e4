import { TERM_CLASSES } from '../../../../../shared/evaluation.ts';
import { METRIC_LABELS } from '../../../../../shared/metrics.ts';
import { gapNote, metricSignatures, metricsIn, ranked, standing } from '../../../../../shared/wording/scores.ts';
import { csvReport } from '../../../../formats/report/csv.ts';
import type { Findings } from './findings.ts';
import { evaluationHtml } from './html.ts';

/** A row for each system, best first. Shares run from 0 to 1, and the general metrics from 0 to 100. */
function evaluationCsv({ report, general, warnings }: Findings): string {
  const [systems, metrics] = [ranked(report), metricsIn(general)];
  const header = [
    ['system', 'sentences', 'terms', 'accuracy', 'interval low', 'interval high', 'p against the best'],
    TERM_CLASSES,
    ['consistency', 'window overlap 2', 'window overlap 3'],
    metrics.map((name) => METRIC_LABELS[name]),
    ['warnings', 'signature'],
  ].flat();
  const rows = systems.map(({ name, terms, accuracy, interval, classes, consistency, windowOverlap }) =>
    [
      [name, report.sentences.compared, terms, accuracy, interval?.[0], interval?.[1]],
      standing(report, name, systems[0]!.name)?.p,
      TERM_CLASSES.map((kind) => classes[kind]),
      [consistency, windowOverlap[2], windowOverlap[3]],
      metrics.map((metric) => general.find((each) => each.name === name)?.scores[metric]),
      [...warnings.get(name)!, gapNote(report)].filter(Boolean).join('; '),
      [report.signature, ...metricSignatures(general)].join(' '),
    ]
      .flat()
      .map((cell) => cell ?? ''),
  );
  return csvReport([header, ...rows]);
}

/** With every verdict. Spans count code points. */
function evaluationJson({ report, scoredTerms, general, warnings, languages }: Findings): string {
  const bySystem = Map.groupBy(scoredTerms, ({ system }) => system.name);
  const systems = report.systems.map((system) => {
    const { name: _name, ...metrics } = general.find(({ name }) => name === system.name) ?? {};
    const verdicts = (bySystem.get(system.name) ?? []).map(({ gold, term, outcome }) => ({
      id: gold.id,
      source: term.source.text,
      target: term.target.text,
      class: outcome.class,
      spans: outcome.spans,
      form: outcome.form,
      by: outcome.by,
    }));
    return { ...system, warnings: warnings.get(system.name), metrics, verdicts };
  });
  return `${JSON.stringify({ languages, ...report, systems })}\n`;
}

export const WRITERS = { html: evaluationHtml, csv: evaluationCsv, json: evaluationJson };
