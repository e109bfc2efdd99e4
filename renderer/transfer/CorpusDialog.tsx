import { observer } from 'mobx-react-lite';
import { useId, useState, type ReactNode } from 'react';
import type { ImportReport } from '../../shared/commands/transfer.ts';
import { Job } from '../app/Job.ts';
import type { Session } from '../app/Session.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { ChosenFiles, ReadAs } from './ChosenFiles.tsx';
import { FileChoice } from './FileChoice.ts';
import { JobDialog } from './JobDialog.tsx';
import { CorpusTable } from './Previews.tsx';
import { CorpusOutcome, ReportDialog } from './Reports.tsx';
import { useFormats } from './useFormats.ts';

export const CorpusDialog = observer(function CorpusDialog({ session }: { session: Session }): ReactNode {
  const { languages, annotators } = session.project;
  const [choice] = useState(
    () => new FileChoice(2, (reading) => session.call('corpus.preview', { ...reading, languages })),
  );
  const [job] = useState(() => new Job());
  const [textOnly, setTextOnly] = useState(false);
  const [annotator, setAnnotator] = useState(session.annotator);
  const [report, setReport] = useState<ImportReport>();
  const formats = useFormats('corpusIn', session.messages);
  const namesId = useId();
  const { preview } = choice;

  async function start(): Promise<void> {
    const input = { ...choice.approved, textOnly, annotator: annotator.trim() || session.annotator };
    const imported = await job.run('Importing', 'corpus.import', input, session.scope);
    if (imported) session.changed();
    setReport(imported);
  }

  if (report) {
    return (
      <ReportDialog title="Imported" onClose={session.closeDialog}>
        <CorpusOutcome report={report} />
      </ReportDialog>
    );
  }
  return (
    <JobDialog
      title="Add sentences or annotations"
      wide
      job={job}
      verb="Import"
      ready={choice.ready}
      onStart={start}
      onClose={session.closeDialog}
    >
      <ChosenFiles
        choice={choice}
        title="Choose files, or drop them here"
        hint="One file with both languages, or one for each. Sentences that the project has already are not added twice."
      />
      <ReadAs choice={choice} formats={formats} />
      {preview && <CorpusTable preview={preview} languages={languages} textOnly={textOnly} />}
      {preview?.annotated && (
        <div className="row">
          <Checkbox checked={!textOnly} onChange={(take) => setTextOnly(!take)}>
            Take the annotations too
          </Checkbox>
          <label className="row">
            as the work of
            <input
              list={namesId}
              value={annotator}
              placeholder={session.annotator}
              maxLength={100}
              disabled={textOnly}
              onChange={(event) => setAnnotator(event.target.value)}
            />
          </label>
          <datalist id={namesId}>
            {annotators.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </datalist>
        </div>
      )}
    </JobDialog>
  );
});
