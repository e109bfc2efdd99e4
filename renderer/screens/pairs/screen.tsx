import { CircleHelp, StickyNote } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { PairRow } from '../../../shared/commands/annotation.ts';
import { SIDES, STATUSES, type Sided } from '../../../shared/model.ts';
import { languageName } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';
import { NoSentences } from '../../components/NoSentences.tsx';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import { useScreenStore } from '../../session/useScreenStore.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { useKeys } from '../../ui/keys.ts';
import { Filters, SearchBox } from '../../ui/ListControls.tsx';
import { FILTER_KEY_HELP, LIST_KEY_HELP, listKeys, SEARCH_KEY_HELP } from '../../ui/listKeys.ts';
import { STATUS_TITLES, StatusBar, StatusTag } from '../../ui/StatusBar.tsx';
import { Excerpt } from '../../ui/Text.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { PairsStore } from './PairsStore.ts';
import './pairs.css';

const ROW_HEIGHT = 66;

function Row({ row, languages }: { row: PairRow; languages: Sided<string> }): ReactNode {
  return (
    <div className="list-row pairs-columns" style={{ height: ROW_HEIGHT }}>
      <span className="muted one-line" title={row.id}>
        {row.id}
      </span>
      {SIDES.map((side) => (
        <Excerpt key={side} lang={languages[side]} text={row[side]} />
      ))}
      <div className="pairs-work">
        <StatusTag status={row.status} />
        <span className="row muted">
          {(row.terms > 0 || row.status === 'done') && plural(row.terms, 'term')}
          {row.hasNote && (
            <StickyNote role="img" aria-label="Has a note">
              <title>Has a note</title>
            </StickyNote>
          )}
          {row.unsure && (
            <CircleHelp role="img" aria-label="Has an unsure term">
              <title>Has an unsure term</title>
            </CircleHelp>
          )}
        </span>
      </div>
    </div>
  );
}

const View = observer(function Sentences({ session }: ScreenProps): ReactNode {
  const store = useScreenStore(session, PairsStore);
  const { rows, counts } = store;
  const { languages } = session.project;
  useKeys({ ...listKeys(() => rows), Enter: () => store.open(rows.active) });
  if (session.project.pairs === 0) {
    return (
      <div className="screen">
        <header className="row">
          <h1>Sentences</h1>
        </header>
        <NoSentences session={session} outlook="its sentence pairs will be listed here" />
      </div>
    );
  }
  return (
    <div className="screen">
      <header className="row">
        <h1>Sentences</h1>
        <span className="spacer" />
        {counts && <StatusBar counts={counts} />}
      </header>
      <div className="row">
        <SearchBox label="Search both languages" value={store.search} onChange={store.setSearch} />
        <Filters
          value={store.status}
          onChange={store.setStatus}
          options={[
            { value: undefined, title: 'All', count: counts?.total },
            ...STATUSES.map((value) => ({ value, title: STATUS_TITLES[value], count: counts?.[value] })),
          ]}
        />
        <span className="spacer" />
        <p role="status" className="muted">
          {store.search && rows.total !== undefined && `${plural(rows.total, 'pair')} found`}
        </p>
      </div>
      <div className="card list-card">
        <div className="list-head pairs-columns">
          <span>Id</span>
          {SIDES.map((side) => (
            <span key={side}>{languageName(languages[side])}</span>
          ))}
          <span>Status</span>
        </div>
        {rows.total === 0 ? (
          <Empty title="No sentence pairs match">
            <p className="muted">Try fewer words, or another status.</p>
            <Button onClick={store.showAll}>Show all pairs</Button>
          </Empty>
        ) : (
          <VirtualList
            label="Sentence pairs"
            rows={rows}
            rowHeight={ROW_HEIGHT}
            active={rows.active}
            onPick={store.open}
            focused
          >
            {(row) => <Row row={row} languages={languages} />}
          </VirtualList>
        )}
      </div>
    </div>
  );
});

export const screen: Screen = {
  View,
  keys: [{ title: 'Sentences', keys: [...LIST_KEY_HELP, ...SEARCH_KEY_HELP, ...FILTER_KEY_HELP] }],
};
