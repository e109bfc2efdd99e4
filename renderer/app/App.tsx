import { observer } from 'mobx-react-lite';
import { useEffect, useState, type ReactNode } from 'react';
import { useKeys } from '../ui/keys.ts';
import type { AppStore } from './AppStore.ts';
import { loadScreen, type Screen, type ScreenName, type ScreenProps } from './screens.ts';

const NAVIGATION: [ScreenName, string][] = [
  ['annotate', 'Annotate'],
  ['pairs', 'Sentences'],
  ['checkup', 'Check-up'],
  ['termbank', 'Termbank'],
  ['progress', 'Progress'],
];

const Workspace = observer(function Workspace({ app, session }: ScreenProps): ReactNode {
  const [screen, setScreen] = useState<Screen>();
  const name = session.screen;
  useEffect(() => void loadScreen(name).then(setScreen), [name]);
  useKeys({ 'Mod+z': session.undo, 'Mod+Shift+z': session.redo, 'Mod+y': session.redo });
  return (
    <div style={{ display: 'grid', gridTemplateRows: '48px minmax(0, 1fr)', height: '100%' }}>
      <nav className="row">
        {NAVIGATION.map(([target, title]) => (
          <button key={target} type="button" onClick={() => session.show(target)}>
            {title}
          </button>
        ))}
        <p role="alert">{app.messages.failure?.text}</p>
      </nav>
      <main>{screen && <screen.View app={app} session={session} />}</main>
    </div>
  );
});

export const App = observer(function App({ app }: { app: AppStore }): ReactNode {
  return app.session && <Workspace app={app} session={app.session} />;
});
