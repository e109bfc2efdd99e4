import { observer } from 'mobx-react-lite';
import { useEffect, type ReactNode } from 'react';
import { describeCause, describeOthers, describeWork, type Backup } from '../../../shared/backups.ts';
import { JobStatus } from '../../components/JobStatus.tsx';
import { ReportDialog } from '../../components/transfer/Reports.tsx';
import type { BackupsStore } from '../../session/BackupsStore.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Problem } from '../../ui/Problem.tsx';
import './backups.css';

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

interface Props {
  store: BackupsStore;
}

const BackupTable = observer(function BackupTable({ store, backups }: Props & { backups: Backup[] }): ReactNode {
  return (
    <div className="backups">
      <table>
        <thead>
          <tr>
            <th>When</th>
            <th>Why</th>
            <th>Pairs finished</th>
            <th>
              <span className="visually-hidden">Restore</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {backups.map((backup) => (
            <tr key={backup.id}>
              <td>{WHEN.format(backup.at)}</td>
              <td>{describeCause(backup)}</td>
              <td>{describeWork(backup)}</td>
              <td>
                <Button small disabled={store.job.running} onClick={() => store.choose(backup)}>
                  Restore…
                </Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
});

const Listing = observer(function Listing({ store }: Props): ReactNode {
  const { list, damage, job } = store;
  return (
    <Dialog title={damage ? 'Restore a backup' : 'Backups'} wide onClose={store.close}>
      <div className="stack">
        {damage ? (
          <Problem>{damage}</Problem>
        ) : (
          <p className="muted">
            Termloom backs up this project as you work, and before each import or other change that Undo cannot take
            back. Older backups are thinned out.
          </p>
        )}
        {list?.backups.length === 0 && <p>There are no backups yet. Choose “Back up now” to make the first.</p>}
        {list && list.backups.length > 0 && <BackupTable store={store} backups={list.backups} />}
        {list && list.ofOtherProjects > 0 && (
          <p className="backups-path">{describeOthers(list.ofOtherProjects, list.folder)}</p>
        )}
        <JobStatus job={job} />
        <div className="row">
          {list && (
            <p className="hint backups-path spacer">
              Backups are kept in {list.folder}. In case this disk fails, also keep a copy of the project elsewhere.
            </p>
          )}
          {!damage && (
            <Button
              look="primary"
              className="backups-now"
              data-autofocus
              aria-disabled={job.running}
              onClick={store.backUp}
            >
              Back up now
            </Button>
          )}
        </div>
      </div>
    </Dialog>
  );
});

const Confirmation = observer(function Confirmation({ store, backup }: Props & { backup: Backup }): ReactNode {
  const { job, damage } = store;
  const back = (): void => (job.running ? job.cancel() : store.choose(null));
  return (
    <Dialog title={`Go back to ${WHEN.format(backup.at)}?`} onClose={back}>
      <div className="stack">
        <p>
          {describeCause(backup)}.<br />
          Pairs finished – {describeWork(backup)}.
        </p>
        <p className="muted">
          The whole project goes back to that time, for every annotator.{' '}
          {damage ? 'The damaged file is kept beside it.' : 'What it holds now is backed up first, so you can return.'}
        </p>
        <JobStatus job={job} />
        <div className="row">
          <span className="spacer" />
          <Button data-autofocus disabled={job.running} onClick={back}>
            Choose another
          </Button>
          <Button look="primary" disabled={job.running} onClick={() => store.restore(backup)}>
            Restore
          </Button>
        </div>
      </div>
    </Dialog>
  );
});

export const BackupsDialog = observer(function BackupsDialog({ store }: Props): ReactNode {
  const { chosen, restored } = store;
  useEffect(() => void store.load(), [store]);
  if (!restored) return chosen ? <Confirmation store={store} backup={chosen} /> : <Listing store={store} />;
  return (
    <ReportDialog title="The backup is restored" closeLabel="Open the project" onClose={store.close}>
      <p>The project is as it was on {WHEN.format(restored.backup.at)}.</p>
      <p className="muted backups-path">
        {restored.setAside
          ? `The damaged file is now ${restored.setAside}.`
          : 'What it held before is now the newest of its backups.'}
      </p>
    </ReportDialog>
  );
});
