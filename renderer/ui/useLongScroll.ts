import { observeElementOffset, useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { useEffect, useEffectEvent, useRef, useState, type RefObject } from 'react';

/** In pixels. Browsers cut an element off at 17 to 33 million, and lose whole pixels well before that. */
const TALLEST = 8_000_000;

type Align = 'auto' | 'center';

interface LongScroll {
  height: number;
  items: VirtualItem[];
  /** Subtract it from an item's `start` to get the item's place in an element of `height`. */
  shift: number;
  measure: (element: HTMLElement | null) => void;
  reveal: (index: number, align: Align) => void;
}

/** Virtual scrolling for any number of rows: beyond `TALLEST`, a pixel scrolled stands for several. */
export function useLongScroll(scroller: RefObject<HTMLElement | null>, count: number, rowHeight: number): LongScroll {
  const scale = useRef(1);
  /** The row that was revealed last, and where that left the list. It lapses when the user scrolls from there. */
  const pinned = useRef<{ index: number; align: Align; top: number }>(undefined);
  const isPinned = (): boolean => scale.current > 1 && pinned.current?.top === scroller.current?.scrollTop;
  const [shift, setShift] = useState(0);
  const virtualizer = useVirtualizer<HTMLElement, HTMLElement>({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 6,
    observeElementOffset: (instance, report) =>
      observeElementOffset(instance, (top, isScrolling) => {
        setShift(top * (scale.current - 1));
        report(top * scale.current, isScrolling);
      }),
    scrollToFn(offset, { adjustments = 0 }, { scrollElement }) {
      // The virtualiser's corrections know nothing of the scale, and would move a pinned row.
      if (!isPinned()) scrollElement?.scrollTo({ top: (offset + adjustments) / scale.current });
    },
  });
  const total = virtualizer.getTotalSize();
  const viewport = virtualizer.scrollRect?.height ?? 0;
  const isScaled = total > TALLEST;
  scale.current = isScaled ? (total - viewport) / (TALLEST - viewport) : 1;

  // The wheel keeps its usual pace, or it would leap over rows.
  useEffect(() => {
    const element = scroller.current;
    if (!isScaled || !element) return undefined;
    const slowDown = (event: WheelEvent): void => {
      if (event.ctrlKey) return;
      event.preventDefault();
      element.scrollTop += Math.sign(event.deltaY) * Math.ceil(Math.abs(event.deltaY) / scale.current);
    };
    element.addEventListener('wheel', slowDown, { passive: false });
    return () => element.removeEventListener('wheel', slowDown);
  }, [scroller, isScaled]);

  function reveal(index: number, align: Align): void {
    if (scale.current === 1) return virtualizer.scrollToIndex(index, { align });
    const element = scroller.current!;
    const { start, end } = virtualizer.measurementsCache[index]!;
    const { scrollTop, clientHeight } = element;
    const lowest = Math.ceil((end - clientHeight) / scale.current);
    const highest = Math.floor(start / scale.current);
    const wanted = align === 'center' ? Math.round((lowest + highest) / 2) : Math.max(scrollTop, lowest);
    element.scrollTop = Math.min(wanted, highest);
    pinned.current = { index, align, top: element.scrollTop };
    // The scale changes as rows are measured, so the same position may stand for another offset now.
    if (element.scrollTop === scrollTop) element.dispatchEvent(new Event('scroll'));
  }

  // Rows are measured after they are drawn, which may push the revealed one out of view again.
  const revealAgain = useEffectEvent(() => {
    const held = pinned.current;
    if (held && held.index < count && isPinned()) reveal(held.index, held.align);
  });
  useEffect(() => revealAgain(), [total]);

  return {
    height: Math.min(total, TALLEST),
    items: virtualizer.getVirtualItems(),
    shift: isScaled ? shift : 0,
    measure: virtualizer.measureElement,
    reveal,
  };
}
