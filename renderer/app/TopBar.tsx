import { Check, ChevronDown, CircleAlert, Lock, Redo2, Undo2 } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { ViewControls } from '../components/ViewControls.tsx';
import { BackupsStore } from '../session/BackupsStore.ts';
import type { ScreenProps } from '../session/screen.ts';
import type { Session } from '../session/Session.ts';
import { Button } from '../ui/Button.tsx';
import { chordLabel } from '../ui/Kbd.tsx';
import { Menu } from '../ui/Menu.tsx';
import { MAIN_SCREENS, offered, TOOLS } from './navigation.ts';

const ProjectMenu = observer(function ProjectMenu({ app, session }: ScreenProps): ReactNode {
  const { project, annotator } = session;
  const groups = [
    [
      { title: 'Import sentences or annotations…', act: () => session.openDialog('import-corpus') },
      { title: 'Import a glossary…', act: () => session.openDialog('import-glossary') },
      { title: 'Extra parallel text…', act: () => session.openDialog('extra-text') },
    ],
    [
      { title: 'Export the annotations…', act: () => session.openDialog('export'), chord: 'Mod+e' },
      { title: 'Export the termbank…', act: () => session.openDialog('export-termbank') },
      { title: 'Export the gold set…', act: () => session.openDialog('export-gold') },
    ],
    [
      { title: 'Backups…', act: () => app.showBackups(new BackupsStore(app, project.path)) },
      { title: 'Switch annotator…', act: () => app.askWhoIsWorking(project) },
      { title: 'Close the project', act: app.closeProject },
    ],
  ];
  return (
    <Menu
      groups={groups}
      className="project-menu"
      title={project.path}
      aria-label={`Project: ${project.name} ${annotator}`}
    >
      <span>
        <strong className="one-line">{project.name}</strong> <small className="one-line muted">{annotator}</small>
      </span>
      <ChevronDown aria-hidden />
    </Menu>
  );
});

const Navigation = observer(function Navigation({ session }: { session: Session }): ReactNode {
  const inTool = TOOLS.flat().some(({ name }) => name === session.screen);
  const tools = TOOLS.map((group) =>
    group.map(({ name, title, hint, chord }) => ({ title, hint, chord, act: () => session.show(name) })),
  );
  return (
    <nav aria-label="Screens">
      {offered(MAIN_SCREENS, session).map((destination) => {
        const count = destination.count?.(session) ?? 0;

        return (
          <Button
            key={destination.name}
            look="quiet"
            title={chordLabel(destination.chord)}
            aria-current={destination.name === session.screen ? 'page' : undefined}
            onClick={() => session.show(destination.name)}
          >
            {destination.title}
            {count > 0 && <span className="tag warn">{count.toLocaleString('en')}</span>}
          </Button>
        );
      })}
      <Menu groups={tools} aria-current={inTool ? 'page' : undefined}>
        Tools <ChevronDown aria-hidden />
      </Menu>
    </nav>
  );
});

const HISTORY_BUTTONS = [
  { direction: 'undo', verb: 'Undo', chord: 'Mod+z', Icon: Undo2 },
  { direction: 'redo', verb: 'Redo', chord: 'Mod+Shift+z', Icon: Redo2 },
] as const;

const HistoryButtons = observer(function HistoryButtons({ session }: { session: Session }): ReactNode {
  return HISTORY_BUTTONS.map(({ direction, verb, chord, Icon }) => {
    const step = session.history[direction];
    const label = step ? `${verb}: ${step}` : verb;
    return (
      <Button
        key={direction}
        look="quiet"
        className="icon"
        disabled={!step}
        aria-label={label}
        title={`${label} (${chordLabel(chord)})`}
        onClick={session[direction]}
      >
        <Icon />
      </Button>
    );
  });
});

const SaveIndicator = observer(function SaveIndicator({ session }: { session: Session }): ReactNode {
  if (session.project.readOnly && !session.saveFailed) {
    return (
      <span className="save-sign">
        <Lock aria-hidden />
        Read-only
      </span>
    );
  }
  if (session.saving > 0) return <span className="save-sign">Saving…</span>;
  return session.saveFailed ? (
    <span className="save-sign failed" title="Your last action was not saved. All before it is safe.">
      <CircleAlert aria-hidden />
      Not saved
    </span>
  ) : (
    <span className="save-sign" title="Every action is saved at once.">
      <Check aria-hidden />
      Saved
    </span>
  );
});

export function TopBar({ app, session }: ScreenProps): ReactNode {
  return (
    <header className="top-bar">
      <ProjectMenu app={app} session={session} />
      <Navigation session={session} />
      <div className="top-bar-end">
        <SaveIndicator session={session} />
        <HistoryButtons session={session} />
        <ViewControls app={app} />
      </div>
    </header>
  );
}
