import { observer } from 'mobx-react-lite';
import { useState, type ReactNode } from 'react';
import type { ExportReport } from '../../../shared/commands/transfer.ts';
import { plural } from '../../../shared/text/plural.ts';
import { chooseDestination, deliverFiles } from '../../session/files.ts';
import { Job } from '../../session/Job.ts';
import type { Session } from '../../session/Session.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { JobDialog } from './JobDialog.tsx';
import { Outcome, ReportDialog, WrittenFiles } from './Reports.tsx';
import { useFormats } from './useFormats.ts';

const EXPORTS = {
  corpus: {
    title: 'Export the annotations',
    command: 'corpus.export',
    formats: 'corpusOut',
    noun: 'sentence pair',
    suffix: '',
    holds: (annotator: string): string => `Every sentence pair, in order, with the work of ${annotator}.`,
  },
  sentences: {
    title: 'Export the sentences',
    command: 'corpus.export',
    formats: 'corpusOut',
    only: 'text',
    noun: 'sentence pair',
    suffix: '',
    holds: (): string => 'Have each system translate one of the two files, line for line. Then import what it gives.',
  },
  termbank: {
    title: 'Export the termbank',
    command: 'termbank.export',
    formats: 'glossaryOut',
    noun: 'term pair',
    suffix: ' termbank',
    holds: (annotator: string): string => `The term pairs of the glossaries, and those that ${annotator} has marked.`,
  },
  gold: {
    title: 'Export the gold set',
    command: 'corpus.export',
    formats: 'corpusOut',
    noun: 'sentence pair',
    suffix: ' gold',
    holds: (): string => 'The gold set, and beside it a data card: its counts, agreement, rule and open disputes.',
  },
} as const;

interface Props {
  session: Session;
  what: keyof typeof EXPORTS;
}

export const ExportDialog = observer(function ExportDialog({ session, what }: Props): ReactNode {
  const kind = EXPORTS[what];
  const formats = useFormats(kind.formats, session.messages).filter(
    ({ name }) => !('only' in kind) || name === kind.only,
  );
  const [chosen, setChosen] = useState<string>();
  const [withTermsOnly, setWithTermsOnly] = useState(false);
  const [job] = useState(() => new Job());
  const [report, setReport] = useState<ExportReport>();
  const [tried, setTried] = useState<{ out: string; format: string }>();
  const format = formats.find(({ name }) => name === chosen) ?? formats[0];
  if (!format) return null;

  const write = async (out: string, keepOthers: boolean): Promise<void> => {
    setTried({ out, format: format.name });
    await session.settled();
    const gold = what === 'gold' ? { withTermsOnly } : undefined;
    const exported = await job.run(
      'Exporting',
      kind.command,
      { format: format.name, out, keepOthers, gold },
      session.scope,
    );
    if (exported) deliverFiles(exported.files);
    setReport(exported);
  };
  const start = async (): Promise<void> => {
    const out = await chooseDestination(kind.title, session.project.name + kind.suffix, format);
    if (out) await write(out, true);
  };
  const replace = job.conflict && tried?.format === format.name && (
    <Button onClick={() => write(tried.out, false).catch(job.fail)}>Replace and export</Button>
  );

  if (report) {
    return (
      <ReportDialog title="Exported" onClose={session.closeDialog}>
        <Outcome notices={report.notices}>
          <p>Wrote {plural(report.written, kind.noun)} to:</p>
          <WrittenFiles paths={report.files} />
        </Outcome>
      </ReportDialog>
    );
  }
  return (
    <JobDialog
      wide
      title={kind.title}
      job={job}
      verb="Export"
      ready
      onStart={start}
      onClose={session.closeDialog}
      extra={replace}
    >
      <p className="muted">{kind.holds(session.annotator)}</p>
      <div className="radio-cards" role="radiogroup" aria-label="Format">
        {formats.map(({ name, title, description }) => (
          <label key={name}>
            <input type="radio" name="format" checked={name === format.name} onChange={() => setChosen(name)} />
            <strong>{title}</strong> <span className="hint">{description}</span>
          </label>
        ))}
      </div>
      {what === 'gold' && (
        <Checkbox checked={withTermsOnly} onChange={setWithTermsOnly}>
          Leave out the sentences that have no terms
        </Checkbox>
      )}
    </JobDialog>
  );
});
