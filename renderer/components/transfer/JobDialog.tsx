import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { Job } from '../../session/Job.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { JobStatus } from '../JobStatus.tsx';

interface Props {
  title: string;
  wide?: boolean;
  job: Job;
  /** The button that starts the job. */
  verb: string;
  ready: boolean;
  /** Where there is nothing to fill in, so that Enter starts the job. */
  focusVerb?: boolean;
  onStart: () => Promise<void>;
  onClose: () => void;
  /** A further button, before Cancel. */
  extra?: ReactNode;
  children: ReactNode;
}

/** A form that starts a job. While the job runs, closing cancels it, so that its outcome is never missed. */
export const JobDialog = observer(function JobDialog(props: Props): ReactNode {
  const { title, wide = false, job, verb, ready, focusVerb, onStart, onClose, extra, children } = props;
  return (
    <Dialog title={title} wide={wide} onClose={job.running ? job.cancel : onClose}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (ready && !job.running) onStart().catch(job.fail);
        }}
      >
        <fieldset className="stack plain" disabled={job.running}>
          {children}
        </fieldset>
        <JobStatus job={job} />
        {!job.running && (
          <div className="row">
            {extra}
            <span className="spacer" />
            <Button onClick={onClose}>Cancel</Button>
            <Button type="submit" look="primary" data-autofocus={focusVerb} disabled={!ready}>
              {verb}
            </Button>
          </div>
        )}
      </form>
    </Dialog>
  );
});
