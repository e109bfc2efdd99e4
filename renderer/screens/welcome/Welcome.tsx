import { BookOpen, FileSearch } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import { useState, type ReactNode } from 'react';
import { ChosenFiles } from '../../components/transfer/ChosenFiles.tsx';
import { useFormats } from '../../components/transfer/useFormats.ts';
import { ViewControls } from '../../components/ViewControls.tsx';
import type { AppStore } from '../../session/AppStore.ts';
import { GlossaryProjectDialog } from './GlossaryProjectDialog.tsx';
import { NewProject } from './NewProject.tsx';
import { ProjectDraft } from './ProjectDraft.ts';
import { RecentProjects } from './RecentProjects.tsx';
import './welcome.css';

const Start = observer(function Start({ app, draft }: { app: AppStore; draft: ProjectDraft }): ReactNode {
  const formats = useFormats('corpusIn', app.messages).filter(({ name }) => name !== 'documents' && name !== 'folders');
  const [building, setBuilding] = useState(false);
  return (
    <div className="start">
      <div className="start-title">
        <h1>Termloom</h1>
        <p className="muted">Mark the terms in a text and its translation. Everything stays on this computer.</p>
      </div>
      <section className="stack" aria-labelledby="start-title">
        <h2 id="start-title">Start a project</h2>
        <ChosenFiles
          choice={draft.corpus}
          title="New from files"
          hint="Drop or choose a document and its translation (Word, ODT, PDF, HTML, Markdown or text), or a corpus."
        />
        {formats.length > 0 && <p className="hint">A corpus may be: {formats.map(({ title }) => title).join(', ')}.</p>}

        <button type="button" className="card other-start" onClick={app.openSample}>
          <BookOpen aria-hidden />
          <strong>Open the sample</strong>{' '}
          <span className="muted">English and Hindi legal sentences with a small glossary. Model-labelled.</span>
        </button>
        <button type="button" className="card other-start" onClick={() => setBuilding(true)}>
          <FileSearch aria-hidden />
          <strong>Build a glossary from documents</strong>{' '}
          <span className="muted">Texts of one field in two languages. They need not be translations.</span>
        </button>
      </section>
      <RecentProjects app={app} />
      {building && <GlossaryProjectDialog app={app} onClose={() => setBuilding(false)} />}
    </div>
  );
});

export const Welcome = observer(function Welcome({ app }: { app: AppStore }): ReactNode {
  const [draft] = useState(() => new ProjectDraft(app));
  const drafting = draft.corpus.files.length > 0 || draft.glossary.input !== null;
  return (
    <div className="welcome">
      <main>{drafting ? <NewProject app={app} draft={draft} /> : <Start app={app} draft={draft} />}</main>
      <header className="top-bar-end">
        <ViewControls app={app} />
      </header>
    </div>
  );
});
