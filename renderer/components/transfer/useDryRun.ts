import { useEffect, useState } from 'react';
import type { Input } from '../../../shared/commands/index.ts';
import type { ImportReport } from '../../../shared/commands/transfer.ts';
import { Job } from '../../session/Job.ts';
import type { Session } from '../../session/Session.ts';

const TYPING_PAUSE = 250;

interface DryRun {
  report?: ImportReport | undefined;
  error?: string | null;
  /** Until the answer has come. */
  job?: Job;
}

/** What importing `input` would do. It is empty until that is known, and never answers for an earlier input. */
export function useDryRun(session: Session, input: Input<'corpus.import'> | undefined): DryRun {
  const asked = input && JSON.stringify({ ...input, dryRun: true });
  const [answer, setAnswer] = useState<DryRun & { asked: string }>();
  useEffect(() => {
    if (!asked) return undefined;
    const job = new Job();

    const timer = setTimeout(async () => {
      setAnswer({ asked, job });
      const report = await job.run(
        'Comparing with the project',
        'corpus.import',
        JSON.parse(asked) as Input<'corpus.import'>,
        session.scope,
      );
      if (!job.cancelled) setAnswer({ asked, report, error: job.error });
    }, TYPING_PAUSE);
    return () => {
      clearTimeout(timer);
      job.cancel();
    };
  }, [session, asked]);
  return answer && answer.asked === asked ? answer : {};
}
