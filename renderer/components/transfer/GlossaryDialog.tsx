import { observer } from 'mobx-react-lite';
import { useState, type ReactNode } from 'react';
import type { Session } from '../../session/Session.ts';
import { ChosenFiles } from './ChosenFiles.tsx';
import { GlossaryChoice } from './GlossaryChoice.ts';
import { GlossaryFields } from './GlossaryFields.tsx';
import { JobDialog } from './JobDialog.tsx';
import { GlossaryOutcome, ReportDialog } from './Reports.tsx';
import { useImport } from './useImport.ts';

export const GlossaryDialog = observer(function GlossaryDialog({ session }: { session: Session }): ReactNode {
  const { languages } = session.project;
  const [glossary] = useState(
    () => new GlossaryChoice((file) => session.call('termbank.preview', { ...file, languages })),
  );
  const { job, report, start } = useImport(session, 'termbank.import');

  if (report) {
    return (
      <ReportDialog title="Glossary imported" onClose={session.closeDialog}>
        <GlossaryOutcome report={report} />
      </ReportDialog>
    );
  }
  return (
    <JobDialog
      title="Import a glossary"
      wide
      job={job}
      verb="Import"
      ready={glossary.choice.ready}
      onStart={() => start(glossary.input!)}
      onClose={session.closeDialog}
    >
      <ChosenFiles
        choice={glossary.choice}
        title="Choose a glossary, or drop it here"
        hint="A termbase (TBX, MultiTerm), a spreadsheet, or text with a term and its translation on each line."
      />
      <GlossaryFields glossary={glossary} languages={languages} messages={session.messages} />
    </JobDialog>
  );
});
