import { observer } from 'mobx-react-lite';
import { useEffect, useLayoutEffect, useRef, useState, type PointerEvent, type ReactNode, type RefObject } from 'react';
import type { Side } from '../../../shared/model.ts';
import { directionOf, languageName } from '../../../shared/text/languages.ts';
import { anyOverlap, sameSpans } from '../../../shared/text/spans.ts';
import { useKeys } from '../../ui/keys.ts';
import { Ruler } from './geometry.ts';
import { MarkLayer } from './MarkLayer.tsx';
import { cursorKeys } from './selectionKeys.ts';
import type { Surface } from './Surface.ts';

/** A new ruler whenever the text may have been laid out anew. */
function useRuler(element: RefObject<HTMLElement | null>, text: string): Ruler | null {
  const [ruler, setRuler] = useState<Ruler | null>(null);
  useLayoutEffect(() => {
    const paragraph = element.current!;
    const sizeNow = (): string => `${paragraph.clientWidth} ${paragraph.clientHeight}`;
    let size = '';
    const measure = (): void => {
      size = sizeNow();
      setRuler(new Ruler(paragraph));
    };
    measure();
    // A change of text size changes the height too, since the line height follows it.
    const resizes = new ResizeObserver(() => sizeNow() !== size && measure());
    resizes.observe(paragraph);
    document.fonts.addEventListener('loadingdone', measure);
    return () => {
      resizes.disconnect();
      document.fonts.removeEventListener('loadingdone', measure);
    };
  }, [element, text]);
  return ruler?.text === text ? ruler : null;
}

function dataAt(event: PointerEvent, name: string): DOMStringMap | undefined {
  return (event.target as Element).closest<HTMLElement>(`[data-${name}]`)?.dataset;
}

export const Sentence = observer(function Sentence({ surface, side }: { surface: Surface; side: Side }): ReactNode {
  const { selection } = surface;
  const lang = surface.languages[side];
  const frame = useRef<HTMLDivElement>(null);
  const paragraph = useRef<HTMLParagraphElement>(null);
  const ruler = useRuler(paragraph, selection.texts[side]);
  /** While the button is down. A second click on the selected word, with no drag, takes the selection off. */
  const drag = useRef<{ deselects: boolean } | null>(null);
  const current = selection.side === side;
  const { cursor } = selection;

  useKeys(current && ruler ? cursorKeys(selection, ruler, directionOf(lang)) : {});
  useEffect(() => {
    if (!current) return;
    if (document.activeElement?.matches('.sentence')) frame.current?.focus();
    if (cursor && !drag.current) frame.current?.querySelector('.cursor')?.scrollIntoView({ block: 'nearest' });
  }, [current, cursor]);

  function press(event: PointerEvent): void {
    if (!ruler || event.button !== 0) return;
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    const key = dataAt(event, 'item')?.item;
    if (key) return surface.set({ picked: key });

    const handle = dataAt(event, 'edge');
    const part = selection.place[side]?.[Number(handle?.part)];
    const unit = ruler.nearest(selection.units(side, event.altKey), ruler.pointOf(event), ruler.fontSize);
    const further = event.ctrlKey || event.metaKey || (current && selection.awaitsPart);
    let deselects = false;
    if (part) selection.grab(side, part, handle?.edge === 'start' ? 'start' : 'end');
    else if (!unit) return selection.moving ? undefined : selection.setSide(side, null);
    else if (event.shiftKey) selection.reach(side, unit);
    else {
      deselects = !further && sameSpans(selection.own[side], [unit]);
      selection.begin(side, unit, further);
    }
    drag.current = { deselects };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent): void {
    if (!ruler) return;
    const point = ruler.pointOf(event);
    if (drag.current) {
      const unit = ruler.nearest(selection.units(side, event.altKey), point);
      if (!unit || (selection.cursor && sameSpans([unit], [selection.cursor]))) return;
      drag.current.deselects = false;
      selection.moveTo(unit, true);
    } else {
      const word = ruler.nearest(selection.tokens[side], point, 4);
      const innermost = surface.items
        .filter((item) => word && anyOverlap(item.place[side] ?? [], [word]))
        .toSorted((a, b) => a.term[side]!.text.length - b.term[side]!.text.length)[0];
      surface.set({ pointed: dataAt(event, 'item')?.item ?? innermost?.key ?? null });
    }
  }

  return (
    <div
      ref={frame}
      className={current && cursor ? 'sentence current' : 'sentence'}
      role="group"
      aria-label={`${side === 'source' ? 'Source' : 'Target'} sentence, ${languageName(lang)}`}
      tabIndex={0}
      onFocus={() => selection.turnTo(side)}
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={() => drag.current?.deselects && selection.setSide(side, null)}
      onLostPointerCapture={() => (drag.current = null)}
      onPointerLeave={() => surface.set({ pointed: null })}
    >
      <div className="sentence-body">
        {ruler && <MarkLayer surface={surface} side={side} ruler={ruler} />}
        <p ref={paragraph} data-side={side} lang={lang} dir={directionOf(lang)}>
          {selection.texts[side]}
        </p>
      </div>
    </div>
  );
});
