import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { Job } from '../../session/Job.ts';
import { Dialog } from '../../ui/Dialog.tsx';
import { Form, FormButtons } from '../../ui/Form.tsx';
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
      <Form className="stack" onSubmit={() => ready && !job.running && onStart().catch(job.fail)}>
        <fieldset className="stack plain" disabled={job.running}>
          {children}
        </fieldset>
        <JobStatus job={job} />
        {!job.running && (
          <FormButtons extra={extra} onCancel={onClose} data-autofocus={focusVerb} disabled={!ready}>
            {verb}
          </FormButtons>
        )}
      </Form>
    </Dialog>
  );
});
