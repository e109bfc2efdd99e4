import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { ShownRow } from '../../../shared/commands/review.ts';
import type { RowAt } from '../../../shared/documents.ts';
import type { ReviewStore } from './ReviewStore.ts';

/** In pixels: more rows are loaded when the last is this near. */
const NEAR_END = 600;
/** The share of the list's height that stays above a place that is too tall to be centred. */
const CONTEXT = 0.2;

export const keyOf = ({ no, index }: RowAt): string => `${no}.${index}`;

/** Keeps the list still while its rows are replaced, shows what the store asks for, and loads rows on the way. */
export function useScrolling(store: ReviewStore): { list: RefObject<HTMLDivElement | null>; onScroll: () => void } {
  const list = useRef<HTMLDivElement>(null);
  const anchor = useRef<{ key: string; offset: number }>(undefined);
  const isSliding = useRef(false);
  const { position } = store;
  const { view, reveal } = position;

  const elementOf = (key: string): HTMLElement | null => list.current!.querySelector(`[data-row="${key}"]`);

  function rowsInSight(): ShownRow[] {
    if (!list.current) return [];
    const { scrollTop, clientHeight } = list.current;
    return position.rows.filter(({ at }) => {
      const row = elementOf(keyOf(at));
      if (!row) return false;
      const [top, bottom] = [row.offsetTop - scrollTop, row.offsetTop + row.offsetHeight - scrollTop];
      // A row may be taller than the list.
      return bottom > 0 && (bottom <= clientHeight + 1 || top < clientHeight / 3);
    });
  }

  function noteAnchor(): ShownRow[] {
    const rows = rowsInSight();
    const key = rows[0] && keyOf(rows[0].at);
    anchor.current = key ? { key, offset: elementOf(key)!.offsetTop - list.current!.scrollTop } : undefined;
    return rows;
  }

  function onScroll(): void {
    const rows = noteAnchor();
    const { scrollTop, scrollHeight, clientHeight } = list.current!;
    const { up, down } = position.view!.more;
    const isNearEnd = (up && scrollTop < NEAR_END) || (down && scrollHeight - scrollTop - clientHeight < NEAR_END);
    const middle = rows[rows.length >> 1];
    if (!isNearEnd || !middle || isSliding.current) return;
    isSliding.current = true;
    void store.slideTo(middle.at).finally(() => (isSliding.current = false));
  }

  function scrollToWanted(): void {
    const box = list.current!;
    const rows = reveal.what === 'place' && position.doubts.length > 0 ? position.doubts : [position];
    const [first, last] = [rows[0]!, rows.at(-1)!].map(({ at }) => elementOf(keyOf(at)));
    if (!first || !last) return;
    const [top, bottom] = [first.offsetTop, last.offsetTop + last.offsetHeight];
    const room = box.clientHeight - (bottom - top);
    const margin = Math.max(0, Math.min(room / 2, box.clientHeight * CONTEXT));
    if (reveal.what === 'place')
      box.scrollTop = top - Math.max(room / 2, first === last ? 0 : box.clientHeight * CONTEXT);
    else box.scrollTop = Math.min(top - margin, Math.max(box.scrollTop, bottom + margin - box.clientHeight));
  }

  const revealed = useRef<unknown>(undefined);
  useLayoutEffect(() => {
    store.set({
      inSight() {
        const rows = rowsInSight();
        return rows[0] && [rows[0].at, rows.at(-1)!.at];
      },
    });
    const kept = anchor.current && elementOf(anchor.current.key);
    if (kept) list.current!.scrollTop = kept.offsetTop - anchor.current!.offset;
    if (revealed.current !== reveal) scrollToWanted();
    revealed.current = reveal;
    noteAnchor();
    // oxlint-disable-next-line react/exhaustive-deps -- The functions above read only refs and the store.
  }, [view, reveal]);

  // Another width gives every row another height.
  useLayoutEffect(() => {
    let width = list.current!.clientWidth;
    const observer = new ResizeObserver(() => {
      const box = list.current;
      if (!box || box.clientWidth === width) return;
      width = box.clientWidth;
      position.show(position.reveal.what);
    });
    observer.observe(list.current!);
    return () => observer.disconnect();
  }, [position]);

  return { list, onScroll };
}
