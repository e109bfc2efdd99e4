import { observer } from 'mobx-react-lite';
import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Side } from '../../../../shared/model.ts';
import { directionOf } from '../../../../shared/text/languages.ts';
import type { Ruler } from '../../../components/marking/geometry.ts';
import { Boxes } from '../../../components/marking/MarkLayer.tsx';
import type { AnnotateStore } from '../AnnotateStore.ts';
import { EDGE_KEYS } from './keys.ts';

interface Props {
  store: AnnotateStore;
  side: Side;
  ruler: Ruler;
}

/** In ems: the width of the two keys above an edge. */
const EDGE_KEYS_WIDTH = 1.5;

/** Tells the viewport which words of this side are on screen. */
const InView = observer(function InView({ store, side, ruler }: Props): ReactNode {
  const { viewport, selection, pointing, no } = store;
  const tokens = selection.tokens[side];
  useLayoutEffect(() => {
    const box = viewport.element;
    if (!box) return undefined;
    const report = (): void => {
      const { top, bottom } = box.getBoundingClientRect();
      const heightOf = (clientY: number): number => ruler.pointOf({ clientX: 0, clientY }).y;
      const shown = ruler.between(tokens, heightOf(top), heightOf(bottom));
      const reachedEnd = ruler.between(tokens, heightOf(bottom) - ruler.fontSize, Infinity).length === 0;
      viewport.report(side, [shown[0]?.[0] ?? 0, shown.at(-1)?.[1] ?? 0], reachedEnd);
    };
    // The word that was under the mouse is no longer there.
    const scrolled = (): void => {
      pointing.hover(null);
      report();
    };
    report();
    const resizes = new ResizeObserver(report);
    resizes.observe(box);
    box.addEventListener('scroll', scrolled);
    return () => {
      resizes.disconnect();
      box.removeEventListener('scroll', scrolled);
    };
  }, [viewport, pointing, side, ruler, tokens, no]);
  return null;
});

const Preview = observer(function Preview({ store: { pointing }, side, ruler }: Props): ReactNode {
  const { preview, byKeys } = pointing;
  const element = useRef<HTMLDivElement>(null);
  // The text must not slide from under the mouse, so only a label brings the partner into view.
  useEffect(() => {
    if (byKeys) element.current?.firstElementChild?.scrollIntoView({ block: 'nearest' });
  }, [byKeys, preview]);
  return (
    <div ref={element}>
      <Boxes className="preview" boxes={(preview[0]?.[side] ?? []).flatMap((span) => ruler.boxes(span))} />
    </div>
  );
});

const Labels = observer(function Labels({ store: { labels, languages }, side, ruler }: Props): ReactNode {
  const direction = directionOf(languages[side]);
  return labels.offered.map(({ side: its, word, keys }) => {
    const box = its === side && ruler.boxes(word)[0];
    if (!box) return null;
    const rest = keys.slice(labels.typed.length);
    return (
      <i
        key={word[0]}
        className={`word-label ${direction} ${rest.length === 1 ? 'single' : ''}`}
        data-keys={rest}
        data-word={word.join()}
        style={{ left: direction === 'rtl' ? box.left + box.width : box.left, top: box.top }}
      />
    );
  });
});

/** Above each edge of the pair in hand, the two keys that move it. */
const EdgeKeys = observer(function EdgeKeys({ store, side, ruler }: Props): ReactNode {
  const { pointing, selection, labels } = store;
  if (labels.on || !(pointing.byKeys || selection.pending)) return null;
  const boxes = (pointing.inHand?.place[side] ?? []).flatMap((span) => ruler.boxes(span));
  const ends = [boxes[0], boxes.at(-1)];
  const [left, right] = directionOf(store.languages[side]) === 'rtl' ? ends.toReversed() : ends;
  if (!left || !right) return null;
  const overlap = left === right ? Math.max(0, EDGE_KEYS_WIDTH * ruler.fontSize - left.width) / 2 : 0;
  const places = {
    left: { left: left.left - overlap, top: left.top },
    right: { left: right.left + right.width + overlap, top: right.top },
  };
  return (['left', 'right'] as const).map((edge) => (
    <i key={edge} className="edge-keys" data-keys={`‹${EDGE_KEYS[side][edge].join(' ')}›`} style={places[edge]} />
  ));
});

/** What pointing adds to a sentence. */
export function Overlay(props: Props): ReactNode {
  return (
    <>
      <InView {...props} />
      <Preview {...props} />
      <Labels {...props} />
      <EdgeKeys {...props} />
    </>
  );
}
