import type { ReactNode } from 'react';
import type { Notice } from '../../../shared/commands/transfer.ts';
import { Problem } from '../../ui/Problem.tsx';

/** A longer list scrolls by itself, so that a report's counts and its buttons stay in view. */
const MOST_PLACES_UNSCROLLED = 10;

interface Props {
  notices: Notice[];
  /** Where nothing else is counted, a lone "1" would only puzzle. */
  hideOne?: boolean;
}

export function placesOf({ count, places }: Notice): string {
  return places.join('; ') + (count > places.length ? '; and more' : '');
}

/** Warnings that the import as a whole may be a mistake. */
export function WrongFiles({ notices }: Props): ReactNode {
  return notices
    .filter(({ detail }) => detail === 'wrong-files')
    .map((notice) => (
      <Problem key={notice.message}>
        <strong>{notice.message}</strong>
        <p className="hint">{placesOf(notice)}</p>
      </Problem>
    ));
}

/** What was left out or changed, why, and where. */
export function Notices({ notices, hideOne }: Props): ReactNode {
  return (
    <>
      <WrongFiles notices={notices} />
      <NoticeList notices={notices.filter(({ detail }) => detail !== 'wrong-files')} hideOne={hideOne ?? false} />
    </>
  );
}

function NoticeList({ notices, hideOne }: Props): ReactNode {
  if (notices.length === 0) return null;
  const isLong = notices.flatMap(({ places }) => places).length > MOST_PLACES_UNSCROLLED;
  return (
    <ul
      className={isLong ? 'notices long' : 'notices'}
      aria-label="Left out or changed"
      tabIndex={isLong ? 0 : undefined}
    >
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
