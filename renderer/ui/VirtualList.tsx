import { useVirtualizer } from '@tanstack/react-virtual';
import { observer } from 'mobx-react-lite';
import { useEffect, useRef, type ReactNode } from 'react';
import type { PagedRows } from './PagedRows.ts';

interface Props<Row> {
  label: string;
  rows: PagedRows<Row>;
  /** In pixels. Rows are measured once they are drawn, so they may differ. */
  rowHeight: number;
  /** The row to keep in view. */
  active?: number | undefined;
  children: (row: Row, index: number) => ReactNode;
}

/** Draws only the rows in view. */
export const VirtualList = observer(function VirtualList<Row>(props: Props<Row>): ReactNode {
  const { label, rows, rowHeight, active, children } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const count = rows.total ?? 0;
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 6,
  });
  const items = virtualizer.getVirtualItems();
  const first = items[0]?.index ?? 0;
  const last = items.at(-1)?.index ?? 0;
  useEffect(() => void rows.show(first, last), [rows, first, last]);
  const hasActive = active !== undefined && active < count;
  useEffect(() => {
    if (hasActive) virtualizer.scrollToIndex(active);
  }, [virtualizer, active, hasActive]);
  return (
    <div ref={scroller} className="virtual-list" role="region" aria-label={label} tabIndex={0}>
      <div role="list" style={{ height: virtualizer.getTotalSize(), position: 'relative' }}>
        {items.map(({ index, start }) => {
          const row = rows.at(index);
          return (
            <div
              key={index}
              ref={virtualizer.measureElement}
              role="listitem"
              data-index={index}
              style={{ position: 'absolute', top: start, width: '100%', height: row ? undefined : rowHeight }}
            >
              {row && children(row, index)}
            </div>
          );
        })}
      </div>
    </div>
  );
});
