import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { SIDES, type Side } from '../../../shared/model.ts';
import { languageName } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';
import { FileList } from '../../components/FileList.tsx';
import { JobStatus } from '../../components/JobStatus.tsx';
import { chooseFiles, receiveFiles } from '../../session/files.ts';
import type { Session } from '../../session/Session.ts';
import { Button } from '../../ui/Button.tsx';
import { DropZone } from '../../ui/DropZone.tsx';
import type { FindStore } from './FindStore.ts';

interface Props {
  session: Session;
  store: FindStore;
}

const Documents = observer(function Documents({ session, store, side }: Props & { side: Side }): ReactNode {
  const title = `${languageName(session.project.languages[side])} documents`;
  const files = store.documents[side];
  const keep = (kept: typeof files): void => store.setDocuments(side, kept);
  return (
    <div className="stack">
      <DropZone
        title={title}
        hint="Drop or choose as many as you have: DOCX, ODT, PDF, HTML, Markdown, subtitles, plain text or CoNLL-U."
        onChoose={() => store.add(side, (onUpload) => chooseFiles(title, true, onUpload))}
        onDrop={(dropped) =>
          store.add(side, (onUpload) => {
            onUpload();
            return receiveFiles(dropped);
          })
        }
      />
      {files.length > 0 && (
        <div className="card find-files">
          <div className="row">
            <strong className="spacer">{plural(files.length, 'document')}</strong>
            <Button look="quiet" small onClick={() => keep([])}>
              Remove all
            </Button>
          </div>
          <FileList label={title} files={files} onChange={keep} />
        </div>
      )}
    </div>
  );
});

/** Where to look for terms, and how far the search is. */
export const Sources = observer(function Sources({ session, store }: Props): ReactNode {
  const { job } = store;
  const { pairs } = session.project;
  return (
    <div className="stack find-sources">
      <p className="muted">
        Give documents of one field in each language. They need not be translations of each other. Termloom finds their
        terms and pairs them, and you choose which pairs enter your termbank.
      </p>
      <fieldset className="plain find-sides" disabled={job.running}>
        {SIDES.map((side) => (
          <Documents key={side} session={session} store={store} side={side} />
        ))}
      </fieldset>
      {store.uploads > 0 && <p role="status">Taking in the documents…</p>}
      <JobStatus job={job} />
      {job.running ? (
        <p className="hint">You can work on other screens meanwhile.</p>
      ) : (
        <div className="row">
          <Button look="primary" disabled={!store.hasDocuments} onClick={() => store.search('documents')}>
            Find terms in these documents
          </Button>
          {pairs > 0 && (
            <Button onClick={() => store.search('sentences')}>
              Use the project’s {plural(pairs, 'sentence pair')}
            </Button>
          )}
        </div>
      )}
      {store.review && (
        <p className="hint">A new search replaces the pairs that are waiting. What you have decided stays.</p>
      )}
    </div>
  );
});
