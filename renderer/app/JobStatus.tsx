import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { Problem } from '../ui/Problem.tsx';
import type { Job } from './Job.ts';

export const JobStatus = observer(function JobStatus({ job }: { job: Job }): ReactNode {
  if (job.error) return <Problem>{job.error}</Problem>;
  if (job.cancelled) return <p role="status">Cancelled. Nothing was changed.</p>;
  if (!job.progress) return null;
  const { label, fraction } = job.progress;
  return (
    <div className="row job">
      <span>{label}</span>
      <progress aria-label={label} value={fraction ?? undefined} />
      <Button small onClick={job.cancel}>
        Cancel
      </Button>
    </div>
  );
});
