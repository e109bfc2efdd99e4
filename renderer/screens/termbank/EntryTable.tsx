import { ArrowDown } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { TermbankEntry } from '../../../shared/commands/termbank.ts';
import { SIDES, type Sided } from '../../../shared/model.ts';
import { directionOf, languageName } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';
import { Button } from '../../ui/Button.tsx';
import { useKeys } from '../../ui/keys.ts';
import { firstListProps, VirtualList } from '../../ui/VirtualList.tsx';
import type { Sort, TermbankStore } from './TermbankStore.ts';

const ROW_HEIGHT = 58;
const NEXT_SORT: Record<Sort, Sort> = { marks: 'source', source: 'target', target: 'marks', score: 'marks' };
const ORIGINS: Record<TermbankEntry['origin'], string> = {
  glossary: 'Glossary',
  added: 'Added by you',
  marked: 'Your marks',
  mined: 'Mined glossary',
  suggestion: 'A suggestion',
};

function Row({ entry, languages }: { entry: TermbankEntry; languages: Sided<string> }): ReactNode {
  return (
    <div className={`list-row termbank-columns ${entry.state}`} style={{ height: ROW_HEIGHT }}>
      {SIDES.map((side) => (
        <div key={side} lang={languages[side]} dir={directionOf(languages[side])}>
          <p className="one-line termbank-term">{entry[side] || '—'}</p>
          <p className="one-line muted">{entry.variants[side].map(({ text }) => text).join(' · ')}</p>
        </div>
      ))}
      <span className="termbank-marks">
        <span className="visually-hidden">Times marked: </span>
        {entry.marks.toLocaleString('en')}
      </span>
      <div>
        <p className="one-line muted" title={entry.glossary}>
          {entry.glossary ?? ORIGINS[entry.origin]}
        </p>
        {entry.state === 'rejected' && <span className="tag bad">Rejected</span>}
        {entry.state === 'active' && entry.origin === 'mined' && (
          <p className="one-line muted">Seen {plural(entry.aligned!, 'time')}</p>
        )}
      </div>
    </div>
  );
}

export const EntryTable = observer(function EntryTable({
  store,
  languages,
}: {
  store: TermbankStore;
  languages: Sided<string>;
}): ReactNode {
  const { lists } = store;
  const isMined = store.show === 'mined';
  useKeys({ o: () => store.setQuery({ sort: isMined && store.sort === 'target' ? 'score' : NEXT_SORT[store.sort] }) });
  const heading = (sort: Sort, title: string): ReactNode => (
    <Button
      key={sort}
      small
      look="quiet"
      aria-label={`Sort by ${title}`}
      aria-pressed={store.sort === sort}
      onClick={() => store.setQuery({ sort })}
    >
      {title}
      {store.sort === sort && <ArrowDown />}
    </Button>
  );
  return (
    <div className="card list-card">
      <div className="list-head termbank-columns">
        {SIDES.map((side) => heading(side, languageName(languages[side])))}
        {heading('marks', 'Marked')}
        {isMined ? heading('score', 'Best first') : <span>Origin</span>}
      </div>
      <VirtualList label="Term pairs" rowHeight={ROW_HEIGHT} {...firstListProps(lists)}>
        {(entry) => <Row entry={entry} languages={languages} />}
      </VirtualList>
    </div>
  );
});
