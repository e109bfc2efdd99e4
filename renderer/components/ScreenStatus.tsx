import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { Job } from '../session/Job.ts';
import type { Loader } from '../session/Loader.ts';
import { Button } from '../ui/Button.tsx';
import { Problem } from '../ui/Problem.tsx';
import { ProgressRow } from '../ui/ProgressRow.tsx';

interface Props {
  work: Loader | Job;
  onRetry?: () => unknown;
  /** The screen shows something already. The progress then floats over it, so that nothing jumps. */
  filled: boolean;
}

/** The work that fills a screen: its progress, or why it stopped and a way to start it again. */
export const ScreenStatus = observer(function ScreenStatus({ work, onRetry, filled }: Props): ReactNode {
  if (work.progress) {
    return (
      <div className={filled ? 'card screen-job floating' : 'card screen-job'}>
        <ProgressRow progress={work.progress} onCancel={work.cancel} />
      </div>
    );
  }
  if (!work.error && !work.cancelled) return null;
  return (
    <Problem mild={!work.error}>
      {work.error ?? (filled ? 'Cancelled, so this may be incomplete or out of date.' : 'Cancelled.')}{' '}
      {onRetry && (
        <Button small onClick={() => onRetry()}>
          Try again
        </Button>
      )}
    </Problem>
  );
});
