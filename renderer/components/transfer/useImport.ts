import { useState } from 'react';
import type { Input, Output } from '../../../shared/commands/index.ts';
import { Job } from '../../session/Job.ts';
import type { Session } from '../../session/Session.ts';

type ImportCommand = 'corpus.import' | 'termbank.import' | 'extraText.add';

/** Runs an import as a job. Once it succeeds, the screens reload and `report` says what it did. */
export function useImport<Name extends ImportCommand>(
  session: Session,
  command: Name,
): { job: Job; report: Output<Name> | undefined; start: (input: Input<Name>) => Promise<void> } {
  const [job] = useState(() => new Job());
  const [report, setReport] = useState<Output<Name>>();
  async function start(input: Input<Name>): Promise<void> {
    const imported = await job.run('Importing', command, input, session.scope);
    if (imported) session.changed();
    setReport(imported);
  }
  return { job, report, start };
}
