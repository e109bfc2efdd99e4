import { X } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { ConcordanceRow } from '../../../shared/commands/annotation.ts';
import type { Page } from '../../../shared/commands/declare.ts';
import { otherSide, type Side, type Span } from '../../../shared/model.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { plural } from '../../../shared/text/plural.ts';
import { tokenize } from '../../../shared/text/tokens.ts';
import { DocumentName } from '../../components/documents/DocumentName.tsx';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Excerpt, Words } from '../../ui/Text.tsx';
import type { AnnotateStore } from './AnnotateStore.ts';
import { useWanted } from './DraftField.tsx';
import { loneSide } from './termActions.ts';

interface Query {
  side: Side;
  text: string;
}

const PAGE = 30;
const CONTEXT_WORDS = 7;
/** The cursor passes over many words on its way; only where it stops is looked up. */
const SETTLE_MILLISECONDS = 120;
const DECIDED: Record<ConcordanceRow['decided'], [label: string, tone: string]> = {
  marked: ['marked', 'good'],
  skipped: ['skipped', 'warn'],
  rejected: ['rejected', 'bad'],
  unmarked: ['left unmarked', 'warn'],
  undecided: ['not decided yet', ''],
};

function queryOf(store: AnnotateStore): Query | null {
  const { selection, active, detour } = store;
  if (selection.pending) return { side: loneSide(store), text: selection.words[loneSide(store)] };
  if (detour && !store.picked) return detour;
  if (!active) return null;
  const side = active.term[selection.side] ? selection.side : otherSide(selection.side);
  return { side, text: active.term[side]!.text };
}

/** The words around an occurrence. */
function inContext(sentence: string, spans: Span[]): { text: string; spans: Span[] } {
  const offsets = new Offsets(sentence);
  const tokens = tokenize(sentence, 'unicode');
  const start = tokens.filter((token) => token[1] <= spans[0]![0]).at(-CONTEXT_WORDS)?.[0] ?? 0;
  const end = tokens.filter((token) => token[0] >= spans.at(-1)![1])[CONTEXT_WORDS - 1]?.[1] ?? offsets.length;
  const lead = start > 0 ? '… ' : '';
  const shift = lead.length - start;
  return {
    text: lead + offsets.slice([start, end]) + (end < offsets.length ? ' …' : ''),
    spans: spans.map(([from, to]) => [from + shift, to + shift]),
  };
}

function moveAmongRows(event: KeyboardEvent): void {
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  event.preventDefault();
  const row = event.target as HTMLElement;
  const next = event.key === 'ArrowDown' ? row.nextElementSibling : row.previousElementSibling;
  if (next instanceof HTMLButtonElement) next.focus();
}

const Rows = observer(function Rows({ store, children }: { store: AnnotateStore; children: ReactNode }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useWanted(store.drafts, 'concordance', () => element.current?.querySelector('button')?.focus());
  return (
    <div ref={element} className="occurrences" onKeyDown={moveAmongRows}>
      {children}
    </div>
  );
});

const Occurrences = observer(function Occurrences({ store, side, text }: Query & { store: AnnotateStore }): ReactNode {
  const [pages, setPages] = useState<Page<ConcordanceRow>[]>([]);
  const [wanted, setWanted] = useState(1);
  const from = store.detour?.from ?? store.no;
  const { session } = store;
  const revision = store.view?.revision;
  useEffect(() => {
    let current = true;
    const timer = setTimeout(async () => {
      const read = await Promise.all(
        Array.from({ length: wanted }, (_, i) =>
          session.read('pair.concordance', { side, text, except: from, offset: i * PAGE, limit: PAGE }),
        ),
      );
      if (current) setPages(read.filter((page) => page !== undefined));
    }, SETTLE_MILLISECONDS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [session, side, text, from, wanted, revision]);

  function visit(no: number): void {
    store.set({ detour: { from, side, text } });
    void store.sync.open(() => ({ no }));
  }

  const total = pages[0]?.total;
  if (total === undefined) return null;
  const other = otherSide(side);
  return (
    <Rows store={store}>
      <p className="muted">{total === 0 ? 'It occurs in no other pair.' : `In ${plural(total, 'other pair')}`}</p>
      {pages
        .flatMap((page) => page.rows)
        .map(({ pair, spans, decided, term }) => (
          <button
            key={`${pair.no} ${spans.join()}`}
            type="button"
            aria-current={pair.no === store.no}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => visit(pair.no)}
          >
            <span className="row">
              <span className="muted">Pair {pair.id}</span>
              <span className={`tag ${DECIDED[decided][1]}`}>{DECIDED[decided][0]}</span>
              {term &&
                (term[other] ? <Words lang={store.languages[other]}>{term[other].text}</Words> : 'no counterpart')}
            </span>
            <Excerpt lang={store.languages[side]} {...inContext(pair[side], spans)} />
            <DocumentName name={pair.document} />
          </button>
        ))}
      {wanted * PAGE < total && (
        <Button small onClick={() => setWanted(wanted + 1)}>
          Show more
        </Button>
      )}
    </Rows>
  );
});

export const Concordance = observer(function Concordance({ store }: { store: AnnotateStore }): ReactNode {
  const query = queryOf(store);
  return (
    <section className="concordance card" aria-label="Concordance">
      <div className="row">
        <h2 className="spacer">
          {query?.text ? <Words lang={store.languages[query.side]}>{query.text}</Words> : 'Concordance'}
        </h2>
        <IconButton icon={<X />} label="Close the concordance" onClick={() => store.set({ showConcordance: false })} />
      </div>
      {query?.text ? (
        <Occurrences key={`${query.side} ${query.text}`} store={store} side={query.side} text={query.text} />
      ) : (
        <p className="muted">
          Select some words, or pick a term, to see where else they occur and what you decided there.
        </p>
      )}
    </section>
  );
});
