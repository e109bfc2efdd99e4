import type { ReactNode } from 'react';
import type { Status, StatusCounts } from '../../shared/model.ts';
import { plural } from '../../shared/text/plural.ts';
import './lists.css';

export const STATUS_TITLES: Record<Status, string> = {
  open: 'Open',
  done: 'Finished',
  skipped: 'Skipped',
  rejected: 'Rejected',
};
const TONES: Record<Status, string> = { open: '', done: 'good', skipped: 'warn', rejected: 'bad' };

export function StatusTag({ status }: { status: Status }): ReactNode {
  return <span className={`tag ${TONES[status]}`}>{STATUS_TITLES[status]}</span>;
}

/** How far the work has come, in words and as a bar. */
export function StatusBar({ counts }: { counts: StatusCounts }): ReactNode {
  return (
    <div className="status-bar">
      <p>
        {counts.done.toLocaleString('en')} of {plural(counts.total, 'sentence pair')} finished
      </p>
      <div aria-hidden>
        {(['done', 'rejected', 'skipped'] as const).map((status) => (
          <span
            key={status}
            style={{ width: `${(100 * counts[status]) / (counts.total || 1)}%`, background: `var(--${TONES[status]})` }}
          />
        ))}
      </div>
    </div>
  );
}
