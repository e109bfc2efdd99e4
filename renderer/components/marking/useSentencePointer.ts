import { useRef, type DOMAttributes, type PointerEvent, type RefObject } from 'react';
import type { Side, Span } from '../../../shared/model.ts';
import { quote, sameSpans } from '../../../shared/text/spans.ts';
import { graphemes } from '../../../shared/text/tokens.ts';
import type { Point, Ruler } from './geometry.ts';
import { itemsAt } from './items.ts';
import type { PointerActions, Spot, Surface } from './Surface.ts';

/** In ems: how near to a word the pointer must be to point at it. */
const REACH = 0.4;
/** In pixels. A hand that moves less than this while clicking did not mean to drag. */
const LEAST_DRAG = 7;

/**
 * While the button is down. It is a `click` on a word until the pointer moves. A second click on the selected word
 * `deselects` it.
 */
type Press = { click: Spot; at: Point } | { click?: undefined; deselects: boolean };

function dataAt(event: PointerEvent, name: string): DOMStringMap | undefined {
  return (event.target as Element).closest<HTMLElement>(`[data-${name}]`)?.dataset;
}

/** Pointing, clicking and dragging in one sentence. */
export function useSentencePointer(
  surface: Surface,
  side: Side,
  ruler: Ruler | null,
  actions: PointerActions | undefined,
): { handlers: DOMAttributes<HTMLElement>; pressed: RefObject<object | null> } {
  const { selection } = surface;
  const press = useRef<Press | null>(null);
  if (!ruler) return { handlers: {}, pressed: press };

  const spotAt = (point: Point): Spot | null => {
    const word = ruler.nearest(selection.tokens[side], point, REACH * ruler.fontSize);
    if (!word) return null;
    const letters = graphemes(quote(ruler.text, [word])).map(([start, end]): Span => [word[0] + start, word[0] + end]);
    return { side, word, offset: (ruler.nearest(letters, point) ?? word)[0] };
  };

  const startPress = (event: PointerEvent): Press | null => {
    const point = ruler.pointOf(event);
    const handle = dataAt(event, 'edge');
    const part = selection.place[side]?.[Number(handle?.part)];
    const further = event.ctrlKey || event.metaKey || (selection.side === side && selection.awaitsPart);
    const selects = selection.pending || selection.insideWords || further || event.altKey || event.shiftKey;
    const click = actions && !selects && spotAt(point);
    if (click) return { click, at: point };

    const unit = ruler.nearest(selection.units(side, event.altKey), point, ruler.fontSize);
    const deselects = !part && !further && !event.shiftKey && sameSpans(selection.own[side], unit && [unit]);
    if (part) selection.grab(side, part, handle?.edge === 'start' ? 'start' : 'end');
    else if (!unit) {
      if (!selection.moving) selection.setSide(side, null);
      return null;
    } else if (event.shiftKey) selection.reach(side, unit);
    else selection.begin(side, unit, further);
    return { deselects };
  };

  const drag = (event: PointerEvent, from: Press): void => {
    const point = ruler.pointOf(event);
    if (from.click) {
      if (Math.hypot(point.x - from.at.x, point.y - from.at.y) < LEAST_DRAG) return;
      selection.begin(side, from.click.word);
      press.current = { deselects: false };
    }
    const units = selection.units(side, event.altKey);
    const unit = ruler.nearest(units, point, ruler.fontSize) ?? ruler.nearest(units, point);
    if (!unit || sameSpans([unit], selection.cursor && [selection.cursor])) return;
    press.current = { deselects: false };
    selection.moveTo(unit, true);
  };

  const hover = (event: PointerEvent): void => {
    const underlined = dataAt(event, 'item')?.item;
    const spot = underlined ? null : spotAt(ruler.pointOf(event));
    surface.set({ pointed: underlined ?? (spot && itemsAt(surface.items, spot)[0]?.key) ?? null });
    actions?.hover(spot);
  };

  const handlers: DOMAttributes<HTMLElement> = {
    onMouseDown: (event) => event.preventDefault(),
    onPointerDown(event) {
      if (event.button !== 0) return;
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      const key = dataAt(event, 'item')?.item;
      if (key) return surface.set({ picked: key });
      press.current = startPress(event);
      if (press.current) event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove: (event) => (press.current ? drag(event, press.current) : hover(event)),
    onPointerUp() {
      if (press.current?.click) actions!.click(press.current.click);
      else if (press.current?.deselects) selection.setSide(side, null);
    },
    onLostPointerCapture: () => (press.current = null),
    onPointerLeave() {
      surface.set({ pointed: null });
      actions?.hover(null);
    },
  };
  return { handlers, pressed: press };
}
