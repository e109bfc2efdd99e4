import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { plural } from '../../../shared/text/plural.ts';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import { useScreenStore } from '../../session/useScreenStore.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { oncePerPress, useKeys } from '../../ui/keys.ts';
import { Filters, SearchBox } from '../../ui/ListControls.tsx';
import { FILTER_KEY_HELP, LIST_KEY_HELP, SEARCH_KEY_HELP, twoListKeys } from '../../ui/listKeys.ts';
import { EntryForm } from './EntryForm.tsx';
import { EntryPanel } from './EntryPanel.tsx';
import { EntryTable } from './EntryTable.tsx';
import { MineDialog } from './MineDialog.tsx';
import { TermbankStore, type Show } from './TermbankStore.ts';
import './termbank.css';

const FILTERS: { value: Show; title: string }[] = [
  { value: 'all', title: 'All' },
  { value: 'marked', title: 'Marked' },
  { value: 'glossary', title: 'From glossaries' },
  { value: 'rejected', title: 'Rejected' },
  { value: 'mined', title: 'Mined' },
];

const View = observer(function Termbank({ session }: ScreenProps): ReactNode {
  const store = useScreenStore(session, TermbankStore);
  const { lists } = store;
  const { total, current } = lists.rows;
  const { languages } = session.project;
  const isFiltered = store.search !== '' || store.show !== 'all';
  const importGlossary = (): void => session.openDialog('import-glossary');
  useKeys({
    ...twoListKeys(lists),
    Enter: store.openOccurrence,
    n: store.add,
    i: importGlossary,
    e: store.editActive,
    r: oncePerPress(store.toggleActive),
  });
  return (
    <div className="screen">
      <header className="row">
        <h1>Termbank</h1>
        <span className="spacer" />
        <Button chord="i" onClick={importGlossary}>
          Import a glossary…
        </Button>
        <Button onClick={() => session.openDialog('mine')}>Mine a glossary…</Button>
        <Button onClick={() => session.openDialog('export-termbank')}>Export the termbank…</Button>
        <Button look="primary" chord="n" onClick={store.add}>
          Add a term pair…
        </Button>
      </header>
      <div className="row">
        <SearchBox
          label="Search terms and variants"
          value={store.search}
          onChange={(search) => store.setQuery({ search })}
        />
        <Filters options={FILTERS} value={store.show} onChange={(show) => store.setQuery({ show })} />
        <span className="spacer" />
        <p role="status" className="muted">
          {total !== undefined && plural(total, 'term pair')}
        </p>
      </div>
      {total === 0 && isFiltered && (
        <Empty title="No term pairs match">
          <p className="muted">Try fewer letters, or another filter.</p>
          <Button onClick={() => store.setQuery({ search: '', show: 'all' })}>Show all term pairs</Button>
        </Empty>
      )}
      {total === 0 && !isFiltered && (
        <Empty title="The termbank is empty">
          <p className="muted">
            Every pair that you mark is kept here, and suggested in later sentences. For a head start, import a
            glossary, mine one from the corpus, or add a pair.
          </p>
          {session.project.pairs > 0 ? (
            <Button look="primary" onClick={() => session.show('annotate')}>
              Go on annotating
            </Button>
          ) : (
            <Button look="primary" onClick={() => session.show('find')}>
              Find terms in documents
            </Button>
          )}
        </Empty>
      )}
      {!!total && (
        <div className="two-lists termbank-lists">
          <EntryTable store={store} languages={languages} />
          {current && <EntryPanel store={store} entry={current} languages={languages} />}
        </div>
      )}
      {session.dialog === 'mine' && <MineDialog session={session} store={store} />}
      {store.form && <EntryForm store={store} languages={languages} />}
    </div>
  );
});

const keys = [
  ...LIST_KEY_HELP,
  { chords: ['ArrowRight', 'ArrowLeft'], does: 'To the occurrences, or back to the terms' },
  { chords: ['n'], does: 'Add a term pair' },
  { chords: ['i'], does: 'Import a glossary' },
  { chords: ['e'], does: 'Edit the term pair' },
  { chords: ['r'], does: 'Reject the term pair, or restore it' },
  { chords: ['o'], does: 'Sort by the next column' },
  ...SEARCH_KEY_HELP,
  ...FILTER_KEY_HELP,
];

export const screen: Screen = { View, keys: [{ title: 'Termbank', keys }] };
