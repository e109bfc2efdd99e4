import { observer } from 'mobx-react-lite';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { TransferDialogs } from '../components/transfer/TransferDialogs.tsx';
import type { Screen, ScreenName, ScreenProps } from '../session/screen.ts';
import type { Session } from '../session/Session.ts';
import { focusOnArrival } from '../ui/focus.ts';
import { isTyping, useKeys, type KeyMap } from '../ui/keys.ts';
import { useBackupWarning } from './backups/useBackupWarning.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';
import { KeysDialog } from './KeysDialog.tsx';
import { loadScreen, NAVIGATION, offered } from './navigation.ts';
import { TopBar } from './TopBar.tsx';

/** The screen asked for; until it has loaded, the one before. */
function useScreen(session: Session): (Screen & { name: ScreenName }) | undefined {
  const [screen, setScreen] = useState<Screen & { name: ScreenName }>();
  const name = session.screen;
  useEffect(() => {
    loadScreen(name).then(
      (loaded) => name === session.screen && setScreen({ ...loaded, name }),
      () => session.messages.fail('This screen could not be loaded. Start Termloom again; all that was saved is safe.'),
    );
  }, [session, name]);
  return screen;
}

function navigationKeys(session: Session): KeyMap {
  const goTo = (name: ScreenName) => (event: KeyboardEvent) => {
    // A field saves its text when it is left.
    if (isTyping(event.target) && name !== session.screen) (event.target as HTMLElement).blur();
    session.show(name);
  };
  return Object.fromEntries(offered(NAVIGATION, session).map(({ name, chord }) => [chord, goTo(name)]));
}

/** An open project: the top bar, one screen, and the dialogs that any screen may ask for. */
export const Workspace = observer(function Workspace({ app, session }: ScreenProps): ReactNode {
  const screen = useScreen(session);
  const main = useRef<HTMLElement>(null);
  const inDialog =
    session.dialog !== null || app.showingKeys || app.joining !== null || app.backups !== null || app.model.showing;
  useBackupWarning(session);
  useEffect(() => {
    // If the focus stayed on a button of the top bar, that button would take Enter and Space from the screen.
    if (!inDialog && !main.current?.contains(document.activeElement)) focusOnArrival(main.current);
  }, [screen, inDialog]);
  useKeys({
    ...navigationKeys(session),
    'Mod+z': session.undo,
    'Mod+Shift+z': session.redo,
    'Mod+y': session.redo,
    'Mod+e': () => session.openDialog('export'),
  });
  return (
    <div className="workspace">
      <TopBar app={app} session={session} />
      {session.project.readOnly && (
        <aside className="read-only-banner">
          <strong>This project is read-only.</strong> You can read, measure and export it, but no change will be saved.
          To work on it, copy it to a folder of your own and allow writing to the copy.
        </aside>
      )}
      <main ref={main} tabIndex={-1}>
        <ErrorBoundary key={screen?.name}>{screen && <screen.View app={app} session={session} />}</ErrorBoundary>
      </main>
      <TransferDialogs session={session} />
      {app.showingKeys && <KeysDialog app={app} screenKeys={screen?.keys ?? []} />}
    </div>
  );
});
