import { Option, type Command } from 'commander';
import type { AgreementMeasure, AgreementReport, PairAgreement } from '../../../shared/commands/agreement.ts';
import { UserError } from '../../../shared/errors.ts';
import { plural } from '../../../shared/text/plural.ts';
import {
  certaintyOf,
  countOf,
  coverageOf,
  decimal,
  figuresOf,
  idleNote,
  SCOPE_NAMES,
  SCOPES,
  termCountsOf,
  whole,
} from '../../../shared/wording/agreement.ts';
import { PROJECT, seedOption } from './options.ts';
import { withEngine } from './session.ts';
import { print, printable, table } from './terminal.ts';

interface AgreeOptions {
  json?: boolean;
  format?: 'html' | 'json' | 'csv';
  out?: string;
  seed?: number;
}

export function addAgreementVerbs(program: Command): void {
  program
    .command('agree')
    .description('measure how far the annotators agree')
    .argument(...PROJECT)
    .addOption(new Option('--json', 'write JSON instead of a table').conflicts('format'))
    .addOption(new Option('--format <name>', 'write a report instead of a table').choices(['html', 'json', 'csv']))
    .option('--out <path>', 'the file for the report; standard output if left out')
    .addOption(seedOption())
    .action(agree);
}

async function agree(
  project: string,
  { json, format = json ? 'json' : undefined, out, seed }: AgreeOptions,
): Promise<void> {
  if (out !== undefined && !format) throw new UserError('usage', '--out needs --format html, json or csv.');
  const text = await withEngine({ project }, async (call) =>
    format
      ? (await call('agreement.export', { format, out, seed })).text
      : reportTable(await call('agreement.report', { seed })),
  );
  if (text) await print(text);
}

function reportTable(report: AgreementReport): string {
  const { annotators, pairs, group } = report;
  if (pairs.length === 0) {
    return `Agreement needs two annotators, and the project has ${annotators.length === 0 ? 'none' : 'one'}. Import another's work with --annotator.\n`;
  }
  const groupRows = (group?.measures ?? []).flatMap((measure) =>
    rowsOf(measure, ` in ${plural(measure.sentences, 'sentence')}`),
  );
  const parts = [
    ...pairs.map((pair) => pairTable(pair, report.sentences)),
    groupRows.length > 0 && table([['All annotators', 'Value', 'Counted over'], ...groupRows]),
    idleNote(report) && `${idleNote(report)}\n`,
    `Signature: ${report.signature}\n`,
  ];
  return printable(parts.filter(Boolean).join('\n'));
}

function rowsOf(measure: AgreementMeasure, coverage = ''): string[][] {
  return figuresOf(measure).map(({ scope, figure }) => [
    scope ? `${measure.name}, ${scope}` : measure.name,
    decimal(figure.value),
    countOf(figure) + coverage,
    certaintyOf(figure),
  ]);
}

function pairTable(pair: PairAgreement, corpus: number): string {
  const [first, second] = pair.annotators;
  const figures = table([['Measure', 'Value', 'Counted over'], ...pair.measures.flatMap((measure) => rowsOf(measure))]);
  const tokens = table([
    ['Tokens in a term for', 'Both', `Only ${first}`, `Only ${second}`, 'Neither', 'Observed', 'Expected'],
    ...SCOPES.map((scope) => {
      const { table: cells, observed, expected } = pair.kappa[scope];
      return [
        SCOPE_NAMES[scope],
        ...[cells.both, cells.onlyFirst, cells.onlySecond, cells.neither].map(whole),
        decimal(observed),
        decimal(expected),
      ];
    }),
  ]);
  return `${first} and ${second}\n${coverageOf(pair, corpus)}\n${termCountsOf(pair)}\n\n${figures}\n${tokens}`;
}
