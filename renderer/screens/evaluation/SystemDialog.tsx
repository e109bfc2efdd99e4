import { useState, type ReactNode } from 'react';
import type { SystemInfo } from '../../../shared/commands/evaluation.ts';
import { JobDialog } from '../../components/transfer/JobDialog.tsx';
import { Job } from '../../session/Job.ts';
import type { EvaluationProps } from './EvaluationStore.ts';

interface Props extends EvaluationProps {
  system: SystemInfo;
  removes: boolean;
}

export function SystemDialog({ store, session, system, removes }: Props): ReactNode {
  const [job] = useState(() => new Job());
  const [name, setName] = useState(system.name);
  async function save(): Promise<void> {
    const { id } = system;
    const done = await (removes
      ? job.run('Removing', 'evaluation.remove', { id }, session.scope)
      : job.run('Renaming', 'evaluation.rename', { id, name }, session.scope));
    if (done === undefined) return;
    store.open(null);
    await store.reload();
  }
  return (
    <JobDialog
      title={removes ? `Remove ${system.name}?` : 'Rename the system'}
      job={job}
      verb={removes ? 'Remove' : 'Rename'}
      ready={name.trim() !== ''}
      onStart={save}
      onClose={() => store.open(null)}
    >
      {removes ? (
        <p>
          Its output leaves the project, and its manual judgements go too, except where another system gave the same
          translation. Only restoring a backup takes this back. Your file, and the variants that you added to the gold
          set, stay.
        </p>
      ) : (
        <label className="field">
          Name
          <input
            value={name}
            maxLength={100}
            onFocus={(event) => event.target.select()}
            onChange={(event) => setName(event.target.value)}
          />
        </label>
      )}
    </JobDialog>
  );
}
