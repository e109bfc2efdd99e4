import { observer } from 'mobx-react-lite';
import { useId, useState, type ReactNode } from 'react';
import type { CorpusPreview, ImportReport } from '../../shared/commands/transfer.ts';
import { SIDES, type Sided } from '../../shared/model.ts';
import { baseLanguage, languageName } from '../../shared/text/languages.ts';
import { Job } from '../app/Job.ts';
import type { Session } from '../app/Session.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { ChosenFiles, ReadAs } from './ChosenFiles.tsx';
import { FileChoice } from './FileChoice.ts';
import { JobDialog } from './JobDialog.tsx';
import { CorpusTable } from './Previews.tsx';
import { CorpusOutcome, ReportDialog } from './Reports.tsx';
import { useFormats } from './useFormats.ts';

function looksReversed(preview: CorpusPreview, languages: Sided<string>): boolean {
  const found = SIDES.map((side) => baseLanguage(preview.languages[side] ?? ''));
  const [source, target] = SIDES.map((side) => baseLanguage(languages[side]));
  return source !== target && (found[0] === target || found[1] === source);
}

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
    const input = { ...choice.reading, textOnly, annotator: annotator.trim() || session.annotator };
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
      {preview && looksReversed(preview, languages) && (
        <p className="caution" role="status">
          The languages seem to be the wrong way round: this project’s source is {languageName(languages.source)}.
        </p>
      )}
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
