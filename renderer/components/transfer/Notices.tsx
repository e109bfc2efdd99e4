import type { ReactNode } from 'react';
import type { Notice } from '../../../shared/commands/transfer.ts';

interface Props {
  notices: Notice[];
  /** Where nothing else is counted, a lone "1" would only puzzle. */
  hideOne?: boolean;
}

export function placesOf({ count, places }: Notice): string {
  return places.join('; ') + (count > places.length ? '; and more' : '');
}

/** What was left out or changed, why, and where. */
export function Notices({ notices, hideOne }: Props): ReactNode {
  if (notices.length === 0) return null;
  return (
    <ul className="notices" aria-label="Left out or changed">
      {notices.map(({ message, count, places }) => (
        <li key={message}>
          {(count > 1 || !hideOne) && <span className="tag warn">{count.toLocaleString('en')}</span>}
          <div>
            {message}
            {places.length > 0 && <p className="hint">{placesOf({ message, count, places })}</p>}
          </div>
        </li>
      ))}
    </ul>
  );
}
