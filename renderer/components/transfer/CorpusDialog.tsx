import { observer } from 'mobx-react-lite';
import { useState, type ReactNode } from 'react';
import type { ImportReport } from '../../../shared/commands/transfer.ts';
import { heavyLosses } from '../../../shared/wording/losses.ts';
import type { Session } from '../../session/Session.ts';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { ProgressRow } from '../../ui/ProgressRow.tsx';
import { ChosenFiles, ReadAs } from './ChosenFiles.tsx';
import { useCorpusChoice } from './CorpusFiles.tsx';
import { JobDialog } from './JobDialog.tsx';
import { NameField } from './NameField.tsx';
import { CorpusTable } from './Previews.tsx';
import { CorpusOutcome, ReportDialog } from './Reports.tsx';
import { useDryRun } from './useDryRun.ts';
import { useFormats } from './useFormats.ts';
import { useImport } from './useImport.ts';
import { WorkChanges } from './WorkChanges.tsx';

const PURPOSES = {
  corpus: {
    title: 'Import sentences or annotations',
    hint: 'A document and its translation, or a corpus in one file or two. What the project has already is not added twice.',
  },
  work: {
    title: 'Import an annotator’s work',
    hint: 'Their project file, or their JSONL export. You will see what changes before anything does.',
  },
};

interface Props {
  session: Session;
  /** `work` is another annotator's file: its marks are never previewed, and never default to the user's own name. */
  what: keyof typeof PURPOSES;
}

export const CorpusDialog = observer(function CorpusDialog({ session, what }: Props): ReactNode {
  const { languages } = session.project;
  const choice = useCorpusChoice(session);
  const { job, report, start } = useImport(session, 'corpus.import');
  const [textOnly, setTextOnly] = useState(false);
  const [typed, setTyped] = useState<{ name: string; files: unknown }>();
  const [accepted, setAccepted] = useState<ImportReport>();
  const formats = useFormats('corpusIn', session.messages);
  const { preview } = choice;
  // A name that was typed for one file must not be applied to the next file that is chosen.
  const typedName = typed?.files === choice.files ? typed.name : undefined;
  const isProject = preview?.format === 'project';
  const isOthers = isProject || what === 'work';
  const usualName = isOthers ? undefined : session.annotator;
  const annotator = typedName?.trim() || usualName;
  // Another annotator's file always needs a name, since its marks may begin after the previewed rows.
  const asksName = preview !== null && (preview.annotated || isOthers);
  const takesWork = asksName && !textOnly;
  const lacksName = takesWork && !isProject && !annotator;
  const input = { ...choice.approved, textOnly, annotator, importer: session.annotator };
  const compares = choice.ready && !lacksName && (takesWork || isOthers) && !report;
  const dryRun = useDryRun(session, compares ? input : undefined);
  const losesMuch = dryRun.report !== undefined && heavyLosses(dryRun.report).length > 0;
  const force = losesMuch && accepted === dryRun.report;

  if (report) {
    const open = (): void => {
      session.closeDialog();
      session.show('review');
    };
    return (
      <ReportDialog title="Imported" onClose={session.closeDialog} review={{ places: report.doubtful, open }}>
        <CorpusOutcome report={report} />
      </ReportDialog>
    );
  }
  return (
    <JobDialog
      title={PURPOSES[what].title}
      wide
      job={job}
      verb="Import"
      ready={choice.ready && !lacksName && (!compares || dryRun.report !== undefined) && (!losesMuch || force)}
      onStart={() => start({ ...input, force })}
      onClose={session.closeDialog}
    >
      <ChosenFiles
        choice={choice}
        title="Choose files, or drop them here"
        hint={PURPOSES[what].hint}
        whole={isOthers}
      />
      {!isProject && <ReadAs choice={choice} formats={formats} />}
      {preview && !isOthers && (
        <CorpusTable
          preview={compares ? { ...preview, notices: [] } : preview}
          languages={languages}
          textOnly={textOnly}
        />
      )}
      {asksName && (
        <div className="row">
          <Checkbox checked={!textOnly} onChange={(take) => setTextOnly(!take)}>
            Take the annotations too
          </Checkbox>
          <NameField
            session={session}
            label="as the work of"
            value={typedName ?? usualName ?? ''}
            placeholder={usualName ?? (isProject ? 'whoever made them' : 'Their name')}
            disabled={textOnly}
            onChange={(name) => setTyped({ name, files: choice.files })}
          />
          {lacksName && <span className="muted">The file does not say whose work it is.</span>}
        </div>
      )}
      {dryRun.error && <Problem>{dryRun.error}</Problem>}
      {dryRun.report && <WorkChanges report={dryRun.report} you={session.annotator} />}
      {losesMuch && (
        <Checkbox checked={force} onChange={(sure) => setAccepted(sure ? dryRun.report : undefined)}>
          Import it all the same, and lose that work
        </Checkbox>
      )}
      {dryRun.job?.progress && <ProgressRow progress={dryRun.job.progress} />}
    </JobDialog>
  );
});
