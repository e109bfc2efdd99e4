import { X } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import { useEffect, useState, type ReactNode } from 'react';
import { DocumentList, NO_DOCUMENT } from '../../components/documents/DocumentList.tsx';
import { DocumentName } from '../../components/documents/DocumentName.tsx';
import { DocumentSearch } from '../../components/documents/DocumentSearch.ts';
import type { Session } from '../../session/Session.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { useKeys, type KeyHelp } from '../../ui/keys.ts';
import type { PairsStore } from './PairsStore.ts';

export const DOCUMENT_KEY_HELP: KeyHelp['keys'] = [
  { chords: ['d'], does: 'Only the pairs of one document' },
  { chords: ['Shift+d'], does: 'All documents' },
];

interface Props {
  session: Session;
  store: PairsStore;
}

function DocumentDialog({ session, store, onClose }: Props & { onClose: () => void }): ReactNode {
  const [search] = useState(() => new DocumentSearch());
  useEffect(() => {
    const row = store.rows.current;
    void search.load(session, row ? (row.document ?? null) : store.filter.document);
  }, [search, session, store]);
  function show(document: string | null): void {
    store.setFilter({ document });
    onClose();
  }
  return (
    <Dialog title="Show one document" onClose={onClose}>
      <DocumentList search={search} onPick={show} />
    </Dialog>
  );
}

export const DocumentFilter = observer(function DocumentFilter({ session, store }: Props): ReactNode {
  const [isChoosing, setChoosing] = useState(false);
  const { document } = store.filter;
  const isSet = document !== undefined;
  const clear = (): void => store.setFilter({ document: undefined });
  useKeys({ d: () => setChoosing(true), 'Shift+d': () => isSet && clear() });
  return (
    <>
      <div className="filters pairs-document" role="group" aria-label="Document">
        <Button look="quiet" small chord="d" aria-pressed={isSet} onClick={() => setChoosing(true)}>
          {document === null ? NO_DOCUMENT : isSet ? <DocumentName name={document} /> : 'Any document'}
        </Button>
        {isSet && <IconButton icon={<X />} label="Show all documents" onClick={clear} />}
      </div>
      {isChoosing && <DocumentDialog session={session} store={store} onClose={() => setChoosing(false)} />}
    </>
  );
});
