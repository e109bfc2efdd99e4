import type { ReactNode } from 'react';
import type { ImportReport } from '../../../shared/commands/transfer.ts';
import { plural } from '../../../shared/text/plural.ts';
import { lossWarning } from '../../../shared/wording/losses.ts';
import { Problem } from '../../ui/Problem.tsx';
import { TableHead } from '../../ui/TableHead.tsx';
import { Notices } from './Notices.tsx';
import '../teamTable.css';

const COLUMNS = [
  ['new', 'New pairs'],
  ['changed', 'Changed'],
  ['unchanged', 'Unchanged'],
  ['termsAdded', 'Terms added'],
  ['termsRemoved', 'Terms removed'],
  ['entries', 'Termbank changes'],
] as const;

/** What an import would do, in counts. */
export function WorkChanges({ report, you }: { report: ImportReport; you: string }): ReactNode {
  const { read, added, known, work } = report;
  const differing = read - added - known;
  const changesNothing = added + report.annotated === 0 && work.every(({ entries }) => entries === 0);
  return (
    <section className="stack" aria-label="What will change">
      <p>
        <strong>{changesNothing ? 'Nothing will change.' : 'What will change.'}</strong> Of the file’s{' '}
        {plural(read, 'sentence pair')}, the project has {known.toLocaleString('en')}
        {added > 0 && ` and will gain ${added.toLocaleString('en')}`}.
        {differing > 0 && ` ${plural(differing, 'pair')} whose text differs will be left out.`}
      </p>
      {work.length > 0 && (
        <table className="figures-table team-table">
          <TableHead titles={['Becomes the work of', ...COLUMNS.map(([, title]) => title)]} />
          <tbody>
            {work.map((change) => (
              <tr key={change.annotator}>
                <th scope="row">
                  {change.annotator} {change.annotator === you && <span className="tag warn">your own work</span>}
                </th>
                {COLUMNS.map(([name]) => (
                  <td key={name}>{change[name].toLocaleString('en')}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {work.map(lossWarning).map(
        (warning) =>
          warning && (
            <Problem key={warning} mild>
              {warning} Only restoring a backup takes an import back.
            </Problem>
          ),
      )}
      <Notices notices={report.notices} />
    </section>
  );
}
