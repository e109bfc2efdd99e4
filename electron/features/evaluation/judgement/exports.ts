import type { CountedFigure, JudgementReport, Validation } from '../../../../shared/commands/judgement.ts';
import { coverageOf, methodOf, reportTables } from '../../../../shared/wording/judgement.ts';
import { csvReport, type Cell } from '../../../formats/report/csv.ts';
import { html, htmlReport, htmlTable } from '../../../formats/report/html.ts';

const HEADER = 'table,judge,second_judge,system,class,measure,value,count,unit,reason,signature';

export function judgementHtml(report: JudgementReport, project: string): string {
  const tables = reportTables(report).map(({ title, note, header, rows }) => {
    const cells = rows.map((row) =>
      row.map((cell) => (typeof cell === 'string' ? cell : html`${cell.text}<br /><small>${cell.basis}</small>`)),
    );
    return html`<h2>${title}</h2>
      <p>${note}</p>
      ${rows.length > 0 && htmlTable(header, cells)}`;
  });
  return htmlReport(`Manual judgement in ${project}`, [
    html`<p>${coverageOf(report)}</p>`,
    tables,
    html`<h2>Method</h2>
      <p>${methodOf(report)}</p>
      <p>Signature: <code>${report.signature}</code></p>`,
  ]);
}

function figureRows(lead: Cell[], figures: object, unit = 'terms'): Cell[][] {
  const entries = Object.entries(figures as Record<string, CountedFigure>);
  return entries.map(([measure, { value, count, reason }]) => [...lead, measure, value, count, unit, reason]);
}

function countRows(lead: Cell[], counts: Record<string, number>, of: number): Cell[][] {
  return Object.entries(counts).map(([name, value]) => [...lead, name, value, of, 'terms', null]);
}

function validationRows({ judge, items, binary, confusion, classes, macro }: Validation): Cell[][] {
  const lead = (table: string, kind: Cell): Cell[] => [table, judge, null, null, kind];
  return [
    ...countRows(lead('binary', null), binary, items),
    ...Object.entries(confusion).flatMap(([kind, counts]) => countRows(lead('confusion', kind), counts, items)),
    ...Object.entries(classes).flatMap(([kind, figures]) => figureRows(lead('automatic', kind), figures)),
    ...Object.entries(macro).flatMap(([over, figures]) => figureRows(lead('macro', over), figures, 'classes')),
  ];
}

/** One row for each figure. In the confusion table, `class` is the judge's and `measure` the automatic one. */
export function judgementCsv(report: JudgementReport): string {
  const rows = [
    ...report.judges.flatMap(({ name, ...counts }) =>
      countRows(['judges', name, null, null, null], counts, report.items),
    ),
    ...report.systems.flatMap(({ system, judge, classes, judged }) =>
      Object.entries(classes).flatMap(([kind, terms]) =>
        countRows(['systems', judge, null, system, kind], { terms }, judged),
      ),
    ),
    ...report.agreement.flatMap((pair) =>
      (['binary', 'sevenClass'] as const).flatMap((kind) =>
        figureRows(['kappa', ...pair.judges, null, kind], pair[kind]),
      ),
    ),
    ...report.automatic.flatMap(validationRows),
  ];
  return csvReport([HEADER.split(','), ...rows.map((row) => [...row, report.signature])]);
}
