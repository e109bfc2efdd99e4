import { InvalidArgumentError, type Command } from 'commander';
import type { Input } from '../../../shared/commands/index.ts';
import { METRIC_LABELS, METRIC_NAMES, type MetricName, type SystemMetrics } from '../../../shared/metrics.ts';
import { encodingOption, languageOption, seedOption } from './options.ts';
import { runCommand } from './session.ts';
import { print, table, tell } from './terminal.ts';

type ScoreOptions = Omit<Input<'metrics.files'>, 'reference' | 'output' | 'language'> & {
  lang: string;
  json?: boolean;
};

export function addMetricVerbs(program: Command): void {
  program
    .command('score')
    .description('score a machine translation against a reference, with BLEU and other general metrics')
    .argument('<reference>', 'a sentence a line, WMT SGML, WMT JSONL or CoNLL-U')
    .argument('<output>', 'the system’s translation of the same sentences')
    .addOption(languageOption())
    .option('--metrics <names>', `only these, parted by commas: ${METRIC_NAMES.join(', ')}`, metricNames)
    .option('--synonyms <file>', 'a set of synonyms on each line, parted by tabs or commas')
    .option(
      '--gold <file>',
      'Hindi: a project or annotated file whose variants are synonyms; twice for two files',
      (file, earlier: string[] = []) => [...earlier, file],
    )
    .option('--segments', 'also score each line')
    .option('--intervals', 'add 95% bootstrap intervals')
    .addOption(seedOption())
    .addOption(encodingOption())
    .option('--json', 'write JSON in place of a table')
    .action(async (reference: string, output: string, { lang, json, ...options }: ScoreOptions) => {
      const input = { reference, output, language: lang, ...options };
      const { notices: _notices, caveats, ...report } = await runCommand({}, 'metrics.files', input);
      for (const caveat of caveats) tell(`warning: ${caveat}`);
      await print(json ? `${JSON.stringify(report)}\n` : tables(report));
    });
}

function metricNames(list: string, earlier: MetricName[] = []): MetricName[] {
  const names = list.split(',').map((written) => {
    const name = METRIC_NAMES.find((each) => each === written.trim().toLowerCase());
    if (!name) throw new InvalidArgumentError(`Choose from ${METRIC_NAMES.join(', ')}.`);
    return name;
  });
  return [...earlier, ...names];
}

function tables({ scores, signatures, intervals, segments }: Omit<SystemMetrics, 'caveats'>): string {
  const names = METRIC_NAMES.filter((name) => name in scores);
  const figure = (score: number): string => score.toFixed(2);
  const summary = table([
    ['Metric', 'Score', ...(intervals ? ['95% interval'] : []), 'Signature'],
    ...names.map((name) => [
      METRIC_LABELS[name],
      figure(scores[name]!),
      ...(intervals ? [intervals[name]!.map((end) => end.toFixed(2)).join(' to ')] : []),
      signatures[name]!,
    ]),
  ]);
  if (!segments) return summary;
  const lines = table([
    ['Line', ...names.map((name) => METRIC_LABELS[name])],
    ...segments.map((segment, n) => [String(n + 1), ...names.map((name) => figure(segment[name]!))]),
  ]);
  return `${lines}\n${summary}`;
}
