import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { GlossaryReport, ImportReport, Notice } from '../../../shared/commands/transfer.ts';
import { fileName } from '../../../shared/text/fileName.ts';
import { plural } from '../../../shared/text/plural.ts';
import { describePairing } from '../../../shared/wording/pairing.ts';
import { desktop, downloadAddress } from '../../session/files.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Notices } from './Notices.tsx';

export function Outcome({ notices, children }: { notices: Notice[]; children: ReactNode }): ReactNode {
  return (
    <>
      <div className="outcome">
        <CircleCheck aria-hidden />
        <div>{children}</div>
      </div>
      <Notices notices={notices} />
    </>
  );
}

function addedAndKnown({ added, known }: { added: number; known: number }): string {
  const there = known > 0 ? `, ${known.toLocaleString('en')} already there` : '';
  return `${added.toLocaleString('en')} added${there}.`;
}

export function CorpusOutcome({ report }: { report: ImportReport }): ReactNode {
  return (
    <Outcome notices={report.notices}>
      <p>
        {report.documents === undefined ? 'Read' : 'Made'} {plural(report.read, 'sentence pair')}:{' '}
        {addedAndKnown(report)}
      </p>
      {describePairing(report).map((line) => (
        <p key={line}>{line}</p>
      ))}
      {report.annotated > 0 && (
        <p>
          Took {plural(report.terms, 'term')} in {plural(report.annotated, 'sentence pair')} as the work of{' '}
          {report.annotator}.
        </p>
      )}
    </Outcome>
  );
}

export function GlossaryOutcome({ report }: { report: GlossaryReport }): ReactNode {
  return (
    <Outcome notices={report.notices}>
      Read {plural(report.read, 'glossary entry', 'glossary entries')}: {addedAndKnown(report)}
    </Outcome>
  );
}

interface Props {
  title: string;
  closeLabel?: string;
  onClose: () => void;
  /** The doubtful places of the documents that were imported, and the way to them. */
  review?: { places: number | undefined; open: () => void };
  children: ReactNode;
}

export function ReportDialog({ title, closeLabel = 'Done', onClose, review, children }: Props): ReactNode {
  const places = review?.places ?? 0;
  return (
    <Dialog title={title} onClose={onClose}>
      <div className="stack">
        {children}
        <div className="row">
          <span className="spacer" />
          {places > 0 && <Button onClick={onClose}>{closeLabel}</Button>}
          <Button look="primary" data-autofocus onClick={places > 0 ? review!.open : onClose}>
            {places > 0 ? `Review ${plural(places, 'doubtful place')}` : closeLabel}
          </Button>
        </div>
      </div>
    </Dialog>
  );
}

export function WrittenFiles({ paths }: { paths: string[] }): ReactNode {
  return (
    <>
      <ul className="written-files">
        {paths.map((path) => (
          <li key={path}>
            {desktop ? (
              path
            ) : (
              <a href={downloadAddress(path)} download={fileName(path)}>
                {fileName(path)}
              </a>
            )}
          </li>
        ))}
      </ul>
      {!desktop && <p className="hint">Look in your browser’s downloads. If a file is missing, click its name.</p>}
    </>
  );
}
