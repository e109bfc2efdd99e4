import { observer } from 'mobx-react-lite';
import { useEffect, useEffectEvent, useId, useRef, type ReactNode } from 'react';
import { focusOnArrival } from './focus.ts';
import type { PagedRows } from './PagedRows.ts';
import type { TwoLists } from './TwoLists.ts';
import { useLongScroll } from './useLongScroll.ts';

interface Props<Row> {
  label: string;
  rows: PagedRows<Row>;
  /** In pixels. Rows are measured once they are drawn, so they may differ. */
  rowHeight: number;
  /** The row to keep in view. */
  active?: number | undefined;
  /** Makes it a list to choose from, whose rows hold no controls of their own. */
  onPick?: (index: number) => void;
  /** Takes the focus when this becomes true. */
  focused?: boolean;
  onFocus?: () => void;
  children: (row: Row, index: number) => ReactNode;
}

/** The props of the first of two lists, where a row is chosen. */
export function firstListProps<Row, Item>(
  lists: TwoLists<Row, Item>,
): Omit<Props<Row>, 'label' | 'rowHeight' | 'children'> {
  const { rows, inItems, leaveItems } = lists;
  return { rows, active: rows.active, onPick: (index) => rows.goTo(index), focused: !inItems, onFocus: leaveItems };
}

/** Draws only the rows in view. */
export const VirtualList = observer(function VirtualList<Row>(props: Props<Row>): ReactNode {
  const { label, rows, rowHeight, active, onPick, focused, onFocus, children } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const count = rows.total ?? 0;
  const { height, items, shift, measure, reveal } = useLongScroll(scroller, count, rowHeight);
  const first = items[0]?.index ?? 0;
  const last = items.at(-1)?.index ?? 0;
  useEffect(() => void rows.show(first, last), [rows, first, last]);
  useEffect(() => void scroller.current!.scrollTo({ top: rows.scrollTop }), [rows, rows.restarts]);

  const inList = active !== undefined && active < count ? active : undefined;
  const keepInView = useEffectEvent(reveal);
  // A row is revealed again once it has loaded, since only then is its height known.
  const isLoaded = inList !== undefined && rows.at(inList) !== undefined;
  useEffect(() => {
    if (inList === undefined) return undefined;
    // Waits a frame, so that the virtualiser has seen the scroll position that was restored above.
    const frame = requestAnimationFrame(() => {
      keepInView(inList, rows.toCentre === inList ? 'center' : 'auto');
      rows.toCentre = undefined;
    });
    return () => cancelAnimationFrame(frame);
  }, [rows, inList, isLoaded, rows.jumps]);
  useEffect(() => {
    if (focused) focusOnArrival(scroller.current);
  }, [focused]);

  const drawn = items.map(({ index, start }) => {
    const row = rows.at(index);
    return (
      <div
        key={index}
        id={`${id}-${index}`}
        ref={row ? measure : undefined}
        role={onPick ? 'option' : 'listitem'}
        aria-selected={onPick && index === active}
        aria-current={(!onPick && index === active) || undefined}
        aria-posinset={index + 1}
        aria-setsize={count}
        data-index={index}
        style={{ position: 'absolute', top: start - shift, width: '100%', height: row ? undefined : rowHeight }}
        onClick={() => onPick?.(index)}
      >
        {row ? children(row, index) : <span className="visually-hidden">Loading</span>}
      </div>
    );
  });
  const activeIsDrawn = inList !== undefined && first <= inList && inList <= last;
  return (
    <div
      ref={scroller}
      className="virtual-list"
      role={onPick ? 'listbox' : 'region'}
      aria-label={label}
      aria-activedescendant={onPick && activeIsDrawn ? `${id}-${inList}` : undefined}
      tabIndex={0}
      onFocus={onFocus}
      onScroll={(event) => (rows.scrollTop = event.currentTarget.scrollTop)}
    >
      <div role={onPick ? undefined : 'list'} style={{ height, position: 'relative', overflow: 'clip' }}>
        {drawn}
      </div>
    </div>
  );
});
