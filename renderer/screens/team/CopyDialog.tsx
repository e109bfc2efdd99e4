import { observer } from 'mobx-react-lite';
import { useEffect, useState, type ReactNode } from 'react';
import type { CopyReport, Portion } from '../../../shared/commands/team.ts';
import { plural } from '../../../shared/text/plural.ts';
import { DocumentSearch } from '../../components/documents/DocumentSearch.ts';
import { JobDialog } from '../../components/transfer/JobDialog.tsx';
import { NameField } from '../../components/transfer/NameField.tsx';
import { Outcome, ReportDialog, WrittenFiles } from '../../components/transfer/Reports.tsx';
import { chooseDestination, deliverFiles } from '../../session/files.ts';
import { Job } from '../../session/Job.ts';
import type { Session } from '../../session/Session.ts';
import { CopiedDocuments, type Chosen } from './CopiedDocuments.tsx';

const TITLE = 'Make a copy for an annotator';
const USUAL_SIZE = 100;

interface Props {
  session: Session;
  onClose: () => void;
}

export const CopyDialog = observer(function CopyDialog({ session, onClose }: Props): ReactNode {
  const { pairs, name: projectName } = session.project;
  const some = String(Math.min(pairs, USUAL_SIZE));
  const [name, setName] = useState('');
  const [kind, setKind] = useState<Portion['kind']>('all');
  const [typed, setTyped] = useState({ first: '1', last: some, size: some, seed: '1' });
  const [job] = useState(() => new Job());
  const [report, setReport] = useState<CopyReport>();
  const [documents] = useState(() => new DocumentSearch());
  const [chosen, setChosen] = useState<Chosen>(new Set());
  useEffect(() => void documents.load(session), [documents, session]);
  const annotator = name.trim();
  const ready = annotator !== '' && (kind !== 'documents' || chosen.size > 0);

  async function start(): Promise<void> {
    const stem = `${projectName} - ${annotator}`.replace(/[\\/:*?"<>|]/g, '_');
    const out = await chooseDestination(TITLE, stem, { title: 'Termloom project', extensions: ['termloom'] });
    if (!out) return;
    const portions: Record<Portion['kind'], Portion> = {
      all: { kind: 'all' },
      range: { kind: 'range', first: Number(typed.first), last: Number(typed.last) },
      sample: { kind: 'sample', size: Number(typed.size), seed: Number(typed.seed) },
      documents: { kind: 'documents', names: [...chosen] },
    };
    const made = await job.run('Copying', 'team.copy', { out, annotator, portion: portions[kind] }, session.scope);
    if (made) deliverFiles([made.file]);
    setReport(made);
  }

  const choice = (value: Portion['kind'], title: string): ReactNode => (
    <label className="row">
      <input type="radio" name="portion" checked={kind === value} onChange={() => setKind(value)} />
      {title}
    </label>
  );
  const figure = (field: keyof typeof typed, label: string): ReactNode => (
    <label className="row">
      {label}
      <input
        type="number"
        required
        min={field === 'seed' ? 0 : 1}
        max={field === 'seed' ? undefined : pairs}
        value={typed[field]}
        onChange={(event) => setTyped({ ...typed, [field]: event.target.value })}
      />
    </label>
  );

  if (report) {
    return (
      <ReportDialog title={`The copy for ${annotator} is ready`} onClose={onClose}>
        <Outcome notices={[]}>
          <p>
            It has {plural(report.pairs, 'sentence pair')},{' '}
            {plural(report.glossaryEntries, 'glossary entry', 'glossary entries')} and{' '}
            {report.guidelines ? 'the guidelines' : 'no guidelines'}.
          </p>
          <WrittenFiles paths={[report.file]} />
          {report.notice && <p>{report.notice}</p>}
        </Outcome>
        <p>Send it to {annotator}. Ask them to close the project before they send it back.</p>
      </ReportDialog>
    );
  }
  return (
    <JobDialog title={TITLE} job={job} verb="Make the copy" ready={ready} onStart={start} onClose={onClose}>
      <p className="muted">A project with the sentences, the glossaries and the guidelines, and nobody’s marks.</p>
      <NameField session={session} label="For" placeholder="Their name" value={name} onChange={setName} />
      <div className="stack portions" role="radiogroup" aria-label="Which sentences">
        {choice('all', `The whole corpus (${plural(pairs, 'pair')})`)}
        {choice('range', 'A range')}
        {kind === 'range' && (
          <div className="row portion-details">
            {figure('first', 'From pair')}
            {figure('last', 'to pair')}
          </div>
        )}
        {choice('sample', 'A random sample')}
        {kind === 'sample' && (
          <div className="row portion-details">
            {figure('size', 'Pairs')}
            {figure('seed', 'Seed')}
            <p className="hint">The same size and seed give every annotator the same sentences.</p>
          </div>
        )}
        {Boolean(documents.all?.length) && choice('documents', 'Some documents')}
        {kind === 'documents' && <CopiedDocuments search={documents} chosen={chosen} onChange={setChosen} />}
      </div>
    </JobDialog>
  );
});
