import { ArrowDown, ArrowUp, Check, CircleHelp, UnfoldVertical } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { ShownRow } from '../../../shared/commands/review.ts';
import { compareRows, isDoubtful, isPair } from '../../../shared/documents.ts';
import { SIDES, type Side } from '../../../shared/model.ts';
import { directionOf } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { chordLabel } from '../../ui/Kbd.tsx';
import type { ReviewStore } from './ReviewStore.ts';
import type { Splitting } from './Splitting.ts';
import { keyOf, useScrolling } from './useScrolling.ts';

interface RowProps {
  store: ReviewStore;
  row: ShownRow;
}

const classes = (...names: unknown[]): string => names.filter(Boolean).join(' ');

const SHIFTS = [
  { way: 'up', which: 'first', chord: 'Shift+ArrowUp', icon: <ArrowUp /> },
  { way: 'down', which: 'last', chord: 'Shift+ArrowDown', icon: <ArrowDown /> },
] as const;

const Cell = observer(function Cell(props: RowProps & { side: Side; isCurrent: boolean }): ReactNode {
  const { store, row, side, isCurrent } = props;
  const lang = store.session.project.languages[side];
  const picked = store.picked[side];
  const pickedHere = picked && compareRows(picked.at, row.at) === 0 ? picked.n : undefined;
  return (
    // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- The arrows and Space do the same.
    <div
      className={classes('review-cell', isCurrent && store.side === side && 'active')}
      onClick={({ target }) => {
        const element = target as HTMLElement;
        if (element.closest('button') || !getSelection()?.isCollapsed) return;
        store.point(row.at, side, element.dataset.n === undefined ? undefined : Number(element.dataset.n));
      }}
    >
      <div lang={lang} dir={directionOf(lang)}>
        {row[side].map(({ text, kind }, n) => (
          <p key={n} className={kind}>
            <span data-n={n} className={n === pickedHere ? 'picked' : undefined}>
              {text}
            </span>
          </p>
        ))}
      </div>
      {isCurrent && row[side].length > 0 && (
        <div className="review-shifts">
          {SHIFTS.map(({ way, which, chord, icon }) => {
            const label = `Shift the ${which} ${side} sentence ${way}`;
            const title = `${label} (${chordLabel(chord)})`;
            return (
              <IconButton key={way} icon={icon} label={label} title={title} onClick={() => store.shift(way, side)} />
            );
          })}
        </div>
      )}
    </div>
  );
});

function Standing({ row }: Pick<RowProps, 'row'>): ReactNode {
  return (
    <div className="review-standing">
      <span className="one-line">{isPair(row) ? row.id : 'left out'}</span>
      {isDoubtful(row) && <CircleHelp role="img" aria-hidden={false} aria-label="Doubtful" />}
      {row.checked && <Check role="img" aria-hidden={false} aria-label="Checked" />}
    </div>
  );
}

/** The two rows that a split would make. A click on a word makes the second begin there. */
const Halves = observer(function Halves({ store, splitting }: { store: ReviewStore; splitting: Splitting }): ReactNode {
  return [0, 1].map((half) => (
    <div key={half} className="review-half">
      <div className="review-standing">{half === 0 ? 'first' : 'second'}</div>
      {SIDES.map((side) => {
        const lang = store.session.project.languages[side];
        const cut = splitting.cut[side];
        return (
          // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- The arrows do the same.
          <div
            key={side}
            className={classes('review-cell', store.side === side && 'active')}
            onClick={({ target }) => {
              const { piece } = (target as HTMLElement).dataset;
              store.set({ side });
              if (piece) splitting.cutAt(side, Number(piece));
            }}
          >
            <p lang={lang} dir={directionOf(lang)}>
              {splitting.pieces[side].map(
                ({ text, after }, n) =>
                  text &&
                  n >= cut === (half === 1) && (
                    <span
                      key={n}
                      data-piece={n}
                      className={after === 'sentence' && n > 0 && n !== cut ? 'opens' : undefined}
                    >
                      {text}
                    </span>
                  ),
              )}
            </p>
          </div>
        );
      })}
    </div>
  ));
});

const Row = observer(function Row(props: RowProps & { isCurrent: boolean; isInPlace: boolean }): ReactNode {
  const { store, row, isCurrent, isInPlace } = props;
  const splitting = isCurrent ? store.splitting : null;
  let content: ReactNode = (
    <>
      <Standing row={row} />
      {SIDES.map((side) => (
        <Cell key={side} store={store} row={row} side={side} isCurrent={isCurrent} />
      ))}
    </>
  );
  if (splitting) content = <Halves store={store} splitting={splitting} />;
  else if (row.folded) {
    content = (
      <Button small look="quiet" className="review-fold" onClick={() => store.setFolding(false, row.at)}>
        <UnfoldVertical aria-hidden />
        {plural(row.folded, 'more left-out row')}
      </Button>
    );
  }
  return (
    <li
      data-row={keyOf(row.at)}
      aria-current={isCurrent || undefined}
      className={classes(!isPair(row) && 'left-out', isDoubtful(row) && 'in-doubt', isInPlace && 'in-place')}
    >
      {content}
    </li>
  );
});

/** The two texts in step. */
export const Rows = observer(function Rows({ store }: { store: ReviewStore }): ReactNode {
  const { list, onScroll } = useScrolling(store);
  const { rows, row: current, doubts } = store.position;
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- What scrolls must take the focus.
    <section ref={list} className="review-rows" aria-label="The two texts" tabIndex={0} onScroll={onScroll}>
      <ol>
        {rows.map((row) => (
          <Row
            key={keyOf(row.at)}
            store={store}
            row={row}
            isCurrent={row === current}
            isInPlace={doubts.includes(row)}
          />
        ))}
      </ol>
      <p className="visually-hidden" aria-live="polite">
        {current && SIDES.map((side) => current[side].map(({ text }) => text).join(' ') || 'Nothing').join(' – ')}
      </p>
    </section>
  );
});
