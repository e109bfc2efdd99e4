import { observer } from 'mobx-react-lite';
import { useState, type ReactNode } from 'react';
import type { Member } from '../../../shared/commands/team.ts';
import { GUIDELINES_ADVICE, GuidelinesDialog } from '../../components/GuidelinesDialog.tsx';
import { NoSentences } from '../../components/NoSentences.tsx';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import type { Session } from '../../session/Session.ts';
import { useScreenStore } from '../../session/useScreenStore.ts';
import { Button } from '../../ui/Button.tsx';
import { Form } from '../../ui/Form.tsx';
import { useKeys } from '../../ui/keys.ts';
import { STATUS_TITLES, StatusBar } from '../../ui/StatusBar.tsx';
import { CopyDialog } from './CopyDialog.tsx';
import { TeamStore } from './TeamStore.ts';
import '../../components/teamTable.css';
import './team.css';

const UNFINISHED = ['skipped', 'rejected', 'open'] as const;

function Members({ members, you }: { members: Member[]; you: string }): ReactNode {
  return (
    <table className="figures-table team-table">
      <thead>
        <tr>
          {['Annotator', 'Progress', ...UNFINISHED.map((status) => STATUS_TITLES[status])].map((title) => (
            <th key={title} scope="col" className={title === 'Progress' ? 'team-progress' : undefined}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {members.map(({ name, counts }) => (
          <tr key={name}>
            <th scope="row">
              {name} {name === you && <span className="tag">you</span>}
            </th>
            <td className="team-progress">
              <StatusBar counts={counts} />
            </td>
            {UNFINISHED.map((status) => (
              <td key={status}>{counts[status].toLocaleString('en')}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function AddAnnotator({ session }: { session: Session }): ReactNode {
  const [name, setName] = useState('');
  async function add(): Promise<void> {
    if ((await session.read('team.add', { name })) === undefined) return;
    setName('');
    session.changed();
  }
  return (
    <Form className="row" onSubmit={add}>
      <input
        aria-label="Name of a new annotator"
        placeholder="Name"
        maxLength={100}
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <Button type="submit" disabled={!name.trim()}>
        Add an annotator
      </Button>
    </Form>
  );
}

const View = observer(function Team({ app, session }: ScreenProps): ReactNode {
  const store = useScreenStore(session, TeamStore);
  const [dialog, setDialog] = useState<'copy' | 'guidelines'>();
  const hasPairs = session.project.pairs > 0;
  const copy = (): void => setDialog(hasPairs ? 'copy' : undefined);
  const importWork = (): void => session.openDialog('import-work');
  const edit = (): void => setDialog('guidelines');
  function close(): void {
    setDialog(undefined);
    void store.reload();
  }
  useKeys({ c: copy, i: importWork, g: edit });
  return (
    <div className="screen team">
      <header className="row">
        <h1 className="spacer">Team</h1>
        <Button chord="i" onClick={importWork}>
          Import an annotator’s work…
        </Button>
        <Button look="primary" chord="c" disabled={!hasPairs} onClick={copy}>
          Make a copy for an annotator…
        </Button>
      </header>
      {!hasPairs && <NoSentences session={session} outlook="you can make copies of it for annotators" />}
      <section className="card stack" aria-label="Annotators">
        <p className="muted">
          Send each annotator a copy, and import it when it comes back. Or take turns in this project. While annotating,
          nobody sees another’s marks or gets suggestions from them.
        </p>
        {store.members && <Members members={store.members} you={session.annotator} />}
        <div className="row">
          <AddAnnotator session={session} />
          <span className="spacer" />
          <Button onClick={() => app.askWhoIsWorking(session.project)}>Switch annotator…</Button>
        </div>
      </section>
      <section className="card stack" aria-label="Guidelines">
        <div className="row">
          <h2 className="spacer">Guidelines</h2>
          <Button chord="g" onClick={edit}>
            {store.guidelines ? 'Edit' : 'Write'} the guidelines…
          </Button>
        </div>
        {store.guidelines ? (
          <p className="guidelines">{store.guidelines}</p>
        ) : (
          <p className="muted">{GUIDELINES_ADVICE}</p>
        )}
      </section>
      {dialog === 'copy' && <CopyDialog session={session} onClose={close} />}
      {dialog === 'guidelines' && <GuidelinesDialog session={session} editing onClose={close} />}
    </div>
  );
});

const keys = [
  { chords: ['c'], does: 'Make a copy for an annotator' },
  { chords: ['i'], does: 'Import an annotator’s work' },
  { chords: ['g'], does: 'Edit the guidelines' },
];

export const screen: Screen = { View, keys: [{ title: 'Team', keys }] };
