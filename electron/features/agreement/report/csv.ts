import type { AgreementReport, ChanceFigure, Figure, WordAgreement } from '../../../../shared/commands/agreement.ts';
import { idleNote, leftOutReasons, SCOPES } from '../../../../shared/wording/agreement.ts';
import { csvReport, type Cell } from '../../../formats/report/csv.ts';

const HEADER =
  'first,second,measure,side,value,low,high,unit,count,observed,expected,both,only_first,only_second,neither,reason,sentences,left_out,note,signature';

/** One row for each figure. Those for all annotators name nobody. */
export function agreementCsv(report: AgreementReport): string {
  const { pairs, group, signature } = report;
  const pairRows = pairs.flatMap((pair) =>
    [
      ...SCOPES.map((scope) => cells('kappa', scope, pair.kappa[scope])),
      ...(['f1', 'overlapF1', 'variantOverlap'] as const).map((measure) => cells(measure, 'both', pair[measure])),
    ].map((row) => [
      ...pair.annotators,
      ...row,
      pair.sentences,
      report.sentences - pair.sentences,
      leftOutReasons(pair).join('; '),
    ]),
  );
  const groupRows = (['fleiss', 'alpha'] as const).flatMap((measure) => {
    const figures = group?.[measure];
    if (!figures) return [];
    const coverage = [figures.sentences, report.sentences - figures.sentences, idleNote(report)];
    return SCOPES.map((scope) => [null, null, ...cells(measure, scope, figures[scope]), ...coverage]);
  });
  return csvReport([HEADER.split(','), ...[...pairRows, ...groupRows].map((row) => [...row, signature])]);
}

function cells(measure: string, side: string, figure: Figure & Partial<ChanceFigure & WordAgreement>): Cell[] {
  const { value, interval, unit, count, observed, expected, table } = figure;
  const tokens = [table?.both, table?.onlyFirst, table?.onlySecond, table?.neither];
  const reason = figure.reason ?? figure.intervalReason;
  return [measure, side, value, interval?.[0], interval?.[1], unit, count, observed, expected, ...tokens, reason];
}
