import { observer } from 'mobx-react-lite';
import { useEffect, useState, type ReactNode } from 'react';
import type { ExtraText } from '../../../shared/commands/mining.ts';
import { plural } from '../../../shared/text/plural.ts';
import type { Session } from '../../session/Session.ts';
import { Button } from '../../ui/Button.tsx';
import { CorpusFiles, useCorpusChoice } from './CorpusFiles.tsx';
import { JobDialog } from './JobDialog.tsx';
import { Notices } from './Notices.tsx';
import { ReportDialog } from './Reports.tsx';
import { useImport } from './useImport.ts';

export const ExtraTextDialog = observer(function ExtraTextDialog({ session }: { session: Session }): ReactNode {
  const choice = useCorpusChoice(session);
  const { job, report, start } = useImport(session, 'extraText.add');
  const [texts, setTexts] = useState<ExtraText[]>([]);

  useEffect(() => void session.call('extraText.list', {}).then(setTexts, job.fail), [session, job]);

  async function remove(name: string): Promise<void> {
    if ((await job.run('Removing', 'extraText.remove', { name }, session.scope)) === undefined) return;
    setTexts(texts.filter((text) => text.name !== name));
    session.changed();
  }

  if (report) {
    return (
      <ReportDialog title="Extra text imported" onClose={session.closeDialog}>
        <p>Termloom will learn from {plural(report.added, 'more sentence pair')}.</p>
        <Notices notices={report.notices} />
      </ReportDialog>
    );
  }
  return (
    <JobDialog
      title="Extra parallel text"
      wide
      job={job}
      verb="Import"
      ready={choice.ready}
      onStart={() => start(choice.approved)}
      onClose={session.closeDialog}
    >
      <p>
        More translated text from the same field helps Termloom to learn which words translate which. It is never shown
        for annotation, and never exported.
      </p>
      {texts.map(({ name, pairs }) => (
        <div key={name} className="row">
          <strong className="one-line">{name}</strong>
          <span className="muted">{plural(pairs, 'sentence pair')}</span>
          <span className="spacer" />
          <Button small aria-label={`Remove ${name}`} onClick={() => remove(name)}>
            Remove
          </Button>
        </div>
      ))}
      <CorpusFiles session={session} choice={choice} />
    </JobDialog>
  );
});
