import { observer } from 'mobx-react-lite';
import { useEffect, type ReactNode } from 'react';
import { SIDES, STATUSES } from '../../../shared/model.ts';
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
import { STATUS_TITLES, StatusBar } from '../../ui/StatusBar.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { DOCUMENT_KEY_HELP, DocumentFilter } from './DocumentFilter.tsx';
import { PairRowView } from './PairRowView.tsx';
import { PairsStore } from './PairsStore.ts';
import { REMARK_KEY_HELP, RemarkFilters } from './RemarkFilters.tsx';
import './pairs.css';

/** Of a row with two lines of text. */
const USUAL_ROW_HEIGHT = 66;

const View = observer(function Sentences({ session }: ScreenProps): ReactNode {
  const store = useScreenStore(session, PairsStore);
  useEffect(() => store.leave, [store]);
  const { rows, filter, summary } = store;
  const { languages } = session.project;
  useKeys({ ...listKeys(() => rows), Enter: () => store.open(rows.active), '.': store.showCurrent });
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
  const hasDocuments = summary?.hasDocuments || filter.document !== undefined;
  const statuses = summary?.choices.statuses;
  return (
    <div className="screen pairs-screen">
      <header className="row">
        <h1>Sentences</h1>
        <p role="status" className="muted">
          {store.isFiltered && rows.total !== undefined && `${plural(rows.total, 'pair')} found`}
        </p>
        <span className="spacer" />
        {summary?.current && (
          <Button look="quiet" small chord="." onClick={store.showCurrent}>
            Go to the current pair
          </Button>
        )}
        {summary && <StatusBar counts={summary.counts} />}
      </header>
      <div className="row pairs-controls">
        <SearchBox
          label="Search sentences and notes"
          value={filter.search}
          onChange={(search) => store.setFilter({ search })}
        />
        {hasDocuments && <DocumentFilter session={session} store={store} />}
        <RemarkFilters store={store} />
        <Filters
          value={filter.status}
          onChange={(status) => store.setFilter({ status })}
          options={[
            { value: undefined, title: 'All', count: statuses?.total },
            ...STATUSES.map((value) => ({ value, title: STATUS_TITLES[value], count: statuses?.[value] })),
          ]}
        />
      </div>
      <div className="card list-card" data-documents={hasDocuments}>
        <div className="list-head pairs-columns">
          <span>{hasDocuments ? 'Id and document' : 'Id'}</span>
          {SIDES.map((side) => (
            <span key={side}>{languageName(languages[side])}</span>
          ))}
          <span>Status</span>
        </div>
        {store.isArriving ? null : rows.total === 0 ? (
          <Empty title="No sentence pairs match">
            <p className="muted">Try fewer words, or fewer filters.</p>
            <Button onClick={store.showAll}>Show all pairs</Button>
          </Empty>
        ) : (
          <VirtualList
            label="Sentence pairs"
            rows={rows}
            rowHeight={USUAL_ROW_HEIGHT}
            active={rows.active}
            onPick={store.open}
            focused
          >
            {(row) => <PairRowView row={row} languages={languages} isCurrent={row.no === summary?.current?.no} />}
          </VirtualList>
        )}
      </div>
    </div>
  );
});

export const screen: Screen = {
  View,
  keys: [
    {
      title: 'Sentences',
      keys: [
        ...LIST_KEY_HELP,
        { chords: ['.'], does: 'Go to the current pair' },
        ...SEARCH_KEY_HELP,
        ...FILTER_KEY_HELP,
        ...REMARK_KEY_HELP,
        ...DOCUMENT_KEY_HELP,
      ],
    },
  ],
};
