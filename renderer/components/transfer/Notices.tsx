import type { ReactNode } from 'react';
import type { Notice } from '../../../shared/commands/transfer.ts';

/** What was left out or changed, why, and where. */
export function Notices({ notices }: { notices: Notice[] }): ReactNode {
  if (notices.length === 0) return null;
  return (
    <ul className="notices" aria-label="Left out or changed">
      {notices.map(({ message, count, places }) => (
        <li key={message}>
          <span className="tag warn">{count.toLocaleString('en')}</span>
          <div>
            {message}
            {places.length > 0 && (
              <p className="hint">
                {places.join('; ')}
                {count > places.length && '; and more'}
              </p>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}
