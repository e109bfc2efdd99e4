import type { ReactNode } from 'react';
import type { JudgementReport } from '../../../shared/commands/judgement.ts';
import { coverageOf, methodOf, reportTables, type ReportTable } from '../../../shared/wording/judgement.ts';
import { Empty } from '../../ui/Empty.tsx';
import { TableHead } from '../../ui/TableHead.tsx';

function Table({ title, note, header, rows }: ReportTable): ReactNode {
  const body = rows.map((row, r) => (
    <tr key={r}>
      {row.map((cell, c) => {
        const Tag = c === 0 ? 'th' : 'td';
        return (
          <Tag key={c} scope={c === 0 ? 'row' : undefined} className={cell === '0' ? 'muted' : undefined}>
            {typeof cell === 'string' ? (
              cell
            ) : (
              <>
                {cell.text} <span className="hint">{cell.basis}</span>
              </>
            )}
          </Tag>
        );
      })}
    </tr>
  ));
  return (
    <div className="judgement-table card">
      <h2>{title}</h2>
      <p className="hint">{note}</p>
      {rows.length > 0 && (
        <table className="figures-table" aria-label={title}>
          <TableHead titles={header} />
          <tbody>{body}</tbody>
        </table>
      )}
    </div>
  );
}

export function Report({ report }: { report: JudgementReport }): ReactNode {
  if (report.automatic.length === 0) {
    return (
      <Empty title="No judgements to report">
        <p className="muted">
          {coverageOf(report)} Judge some terms, and the report will compare the judges and the systems.
        </p>
      </Empty>
    );
  }
  return (
    <>
      <p className="muted">{coverageOf(report)}</p>
      {reportTables(report).map((table) => (
        <Table key={table.title} {...table} />
      ))}
      <p className="hint">
        {methodOf(report)} Quote these settings with the figures: <code>{report.signature}</code>
      </p>
    </>
  );
}
