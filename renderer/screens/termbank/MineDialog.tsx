import { observer } from 'mobx-react-lite';
import { useState, type ReactNode } from 'react';
import { plural } from '../../../shared/text/plural.ts';
import { describeMining } from '../../../shared/wording/mining.ts';
import { JobDialog } from '../../components/transfer/JobDialog.tsx';
import { Job } from '../../session/Job.ts';
import type { Session } from '../../session/Session.ts';
import { Button } from '../../ui/Button.tsx';
import type { TermbankStore } from './TermbankStore.ts';

interface Props {
  session: Session;
  store: TermbankStore;
}

export const MineDialog = observer(function MineDialog({ session, store }: Props): ReactNode {
  const [job] = useState(() => new Job());
  const { minedCount } = store;

  function finish(message: string, show: 'mined' | 'all'): void {
    session.closeDialog();
    session.messages.say(message);
    store.setQuery({ search: '', show });
    session.changed();
  }

  async function mine(): Promise<void> {
    const report = await job.run('Finding term pairs', 'termbank.mine', {}, session.scope);
    if (report) finish(describeMining(report), report.found > 0 ? 'mined' : 'all');
  }

  async function remove(): Promise<void> {
    const removed = await job.run('Removing', 'termbank.removeMined', {}, session.scope);
    if (removed === null) finish('Removed the mined glossary', 'all');
  }

  return (
    <JobDialog
      title="Mine a glossary from the corpus"
      job={job}
      verb={minedCount > 0 ? 'Mine it again' : 'Mine'}
      ready
      focusVerb
      onStart={mine}
      onClose={session.closeDialog}
      extra={minedCount > 0 && <Button onClick={remove}>Remove it</Button>}
    >
      <p>
        Termloom looks for likely terms in the project’s sentences and its extra parallel text, and lists each with its
        best translations.
      </p>
      <p className="muted">
        Many will be wrong, so they are there for you to review. They are suggested only if you choose suggestions from
        the termbank only, and the check-up never asks for them.
      </p>
      {minedCount > 0 && (
        <p>
          The mined glossary has {plural(minedCount, 'term pair')}. What you have marked, edited or rejected stays, even
          if you mine it again or remove it.
        </p>
      )}
    </JobDialog>
  );
});
