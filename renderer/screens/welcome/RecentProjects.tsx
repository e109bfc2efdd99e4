import { FolderOpen } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { AppStore } from '../../session/AppStore.ts';
import { desktop } from '../../session/files.ts';
import { Button } from '../../ui/Button.tsx';

const DATE = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export const RecentProjects = observer(function RecentProjects({ app }: { app: AppStore }): ReactNode {
  if (!app.startup) return null;
  const { recent, workspace } = app.startup;
  return (
    <section className="stack" aria-labelledby="recent-title">
      <h2 id="recent-title">Recent projects</h2>
      {recent.length === 0 ? (
        <p className="card muted no-projects">Your projects will be listed here.</p>
      ) : (
        <ul className="card recent">
          {recent.map(({ path, name, openedAt }) => (
            <li key={path}>
              <button type="button" title={path} onClick={() => app.open(path)}>
                <strong className="one-line">{name}</strong> <span className="hint">{DATE.format(openedAt)}</span>
                {!path.startsWith(workspace) && <span className="hint one-line elsewhere">{path}</span>}
              </button>
            </li>
          ))}
        </ul>
      )}
      {desktop && (
        <div>
          <Button onClick={app.chooseProject}>
            <FolderOpen aria-hidden />
            Open a project file…
          </Button>
        </div>
      )}
      <p className="hint path">
        Projects are kept in {workspace}
        {!desktop && '. To open one from elsewhere, copy it there and reload this page.'}
      </p>
    </section>
  );
});
