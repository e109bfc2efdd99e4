import { Square, SquareCheck } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { KeyboardEvent, ReactNode } from 'react';
import { plural } from '../../../shared/text/plural.ts';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { DocumentName } from './DocumentName.tsx';
import type { DocumentSearch } from './DocumentSearch.ts';
import '../../ui/lists.css';

export const NO_DOCUMENT = 'Pairs without a document';
const ROW_HEIGHT = 33;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

interface Props {
  search: DocumentSearch;
  /** Given where several can be chosen. */
  chosen?: ReadonlySet<string | null>;
  onPick: (name: string | null) => void;
}

/** Documents to choose from. Typing narrows them, the arrows move among them, and Enter picks one. */
export const DocumentList = observer(function DocumentList({ search, chosen, onPick }: Props): ReactNode {
  const { rows } = search;
  function pick(index: number): void {
    rows.goTo(index);
    const document = search.found[index];
    if (document) onPick(document.name);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const step = STEPS[event.key];
    const isTick = event.key === ' ' && !(event.target instanceof HTMLInputElement);
    if (step) rows.goTo(rows.active + step);
    else if (event.key === 'Enter' || isTick) pick(rows.active);
    else return;
    event.preventDefault();
  }
  return (
    <div className="document-list" onKeyDown={onKeyDown}>
      <input
        type="text"
        dir="auto"
        aria-label="Find a document"
        placeholder="Find a document by its name"
        value={search.typed}
        onChange={(event) => search.type(event.target.value)}
      />
      <div className="card list-card">
        {search.all && search.found.length === 0 ? (
          <p className="muted" role="status">
            No document has such a name.
          </p>
        ) : (
          <VirtualList label="Documents" rows={rows} rowHeight={ROW_HEIGHT} active={rows.active} onPick={pick}>
            {({ name, pairs }) => (
              <div className="list-row row">
                {chosen && (chosen.has(name) ? <SquareCheck role="img" aria-label="Chosen" /> : <Square aria-hidden />)}
                {name === null ? <i>{NO_DOCUMENT}</i> : <DocumentName name={name} inFull />}
                <span className="muted">{plural(pairs, 'pair')}</span>
              </div>
            )}
          </VirtualList>
        )}
      </div>
    </div>
  );
});
