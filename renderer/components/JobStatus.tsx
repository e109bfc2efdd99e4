import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { Job } from '../session/Job.ts';
import { Problem } from '../ui/Problem.tsx';
import { ProgressRow } from '../ui/ProgressRow.tsx';

/** A job in a form, where its own button starts it again. */
export const JobStatus = observer(function JobStatus({ job }: { job: Job }): ReactNode {
  if (job.error) return <Problem>{job.error}</Problem>;
  if (job.cancelled) return <p role="status">Cancelled. Nothing was changed.</p>;
  return job.progress && <ProgressRow progress={job.progress} onCancel={job.cancel} />;
});
