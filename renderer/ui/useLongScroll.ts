import { observeElementOffset, useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { useEffect, useRef, useState, type RefObject } from 'react';

/** In pixels. Browsers cut an element off at 17 to 33 million, and lose whole pixels well before that. */
const TALLEST = 8_000_000;

interface LongScroll {
  height: number;
  items: VirtualItem[];
  /** Subtract it from an item's `start` to get the item's place in an element of `height`. */
  shift: number;
  measure: (element: HTMLElement | null) => void;
  /** Scrolls to a row. False if that may have to be done again, when the rows around it have been measured. */
  reveal: (index: number, align: 'auto' | 'center') => boolean;
}

/** Virtual scrolling for any number of rows: beyond `TALLEST`, a pixel scrolled stands for several. */
export function useLongScroll(scroller: RefObject<HTMLElement | null>, count: number, rowHeight: number): LongScroll {
  const scale = useRef(1);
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
    scrollToFn: (offset, { adjustments = 0 }, instance) =>
      instance.scrollElement?.scrollTo({ top: (offset + adjustments) / scale.current }),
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

  function reveal(index: number, align: 'auto' | 'center'): boolean {
    if (scale.current === 1) {
      virtualizer.scrollToIndex(index, { align });
      return true;
    }
    const element = scroller.current!;
    const { start, end } = virtualizer.measurementsCache[index]!;
    const { scrollTop, clientHeight } = element;
    const lowest = Math.ceil((end - clientHeight) / scale.current);
    const highest = Math.floor(start / scale.current);
    const wanted = align === 'center' ? Math.round((lowest + highest) / 2) : Math.max(scrollTop, lowest);
    element.scrollTop = Math.min(wanted, highest);
    return element.scrollTop === scrollTop;
  }

  return {
    height: Math.min(total, TALLEST),
    items: virtualizer.getVirtualItems(),
    shift: isScaled ? shift : 0,
    measure: virtualizer.measureElement,
    reveal,
  };
}
