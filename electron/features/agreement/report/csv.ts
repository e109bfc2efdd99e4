import type {
  AgreementMeasure,
  AgreementReport,
  ChanceFigure,
  Figure,
  WordAgreement,
} from '../../../../shared/commands/agreement.ts';
import { figuresOf, idleNote, leftOutReasons } from '../../../../shared/wording/agreement.ts';
import { csvReport, type Cell } from '../../../formats/report/csv.ts';

const HEADER =
  'first,second,measure,side,value,low,high,unit,count,observed,expected,both,only_first,only_second,neither,reason,sentences,left_out,note,signature';

/** One row for each figure. Those for all annotators name nobody. */
export function agreementCsv(report: AgreementReport): string {
  const { pairs, group, signature } = report;
  const pairRows = pairs.flatMap((pair) =>
    pair.measures
      .flatMap(rowsOf)
      .map((row) => [
        ...pair.annotators,
        ...row,
        pair.sentences,
        report.sentences - pair.sentences,
        leftOutReasons(pair).join('; '),
      ]),
  );
  const groupRows = (group?.measures ?? []).flatMap((measure) => {
    const coverage = [measure.sentences, report.sentences - measure.sentences, idleNote(report)];
    return rowsOf(measure).map((row) => [null, null, ...row, ...coverage]);
  });
  return csvReport([HEADER.split(','), ...[...pairRows, ...groupRows].map((row) => [...row, signature])]);
}

function rowsOf(measure: AgreementMeasure): Cell[][] {
  return figuresOf(measure).map(({ scope = 'both', figure }) => cells(measure.key, scope, figure));
}

function cells(measure: string, side: string, figure: Figure & Partial<ChanceFigure & WordAgreement>): Cell[] {
  const { value, interval, unit, count, observed, expected, table } = figure;
  const tokens = [table?.both, table?.onlyFirst, table?.onlySecond, table?.neither];
  const reason = figure.reason ?? figure.intervalReason;
  return [measure, side, value, interval?.[0], interval?.[1], unit, count, observed, expected, ...tokens, reason];
}
