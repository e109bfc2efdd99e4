import { observer } from 'mobx-react-lite';
import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Place, Side } from '../../../../shared/model.ts';
import { directionOf } from '../../../../shared/text/languages.ts';
import { EDGE_KEYS } from '../../../components/marking/edgeKeys.ts';
import type { Box, Point, Ruler } from '../../../components/marking/geometry.ts';
import { Boxes } from '../../../components/marking/MarkLayer.tsx';
import type { AnnotateStore } from '../AnnotateStore.ts';

interface Props {
  store: AnnotateStore;
  side: Side;
  ruler: Ruler;
}

/** In ems: the width of the two keys above an edge. */
const EDGE_KEYS_WIDTH = 1.5;
/** In ems: the most room that a label of two letters takes. */
const LABEL_WIDTH = 0.95;

/** Tells the viewport which words of this side are on screen. */
const InView = observer(function InView({ store, side, ruler }: Props): ReactNode {
  const { viewport, selection, pointing, no } = store;
  const tokens = selection.tokens[side];
  useLayoutEffect(() => {
    const box = viewport.element;
    if (!box) return undefined;
    const report = (): void => {
      if (box.scrollHeight <= box.clientHeight) return viewport.report(side, null, true);
      const { top, bottom } = box.getBoundingClientRect();
      const heightOf = (clientY: number): number => ruler.pointOf({ clientX: 0, clientY }).y;
      const shown = ruler.between(tokens, heightOf(top), heightOf(bottom));
      const reachedEnd = ruler.between(tokens, heightOf(bottom) - ruler.fontSize, Infinity).length === 0;
      viewport.report(side, shown, reachedEnd);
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

const Preview = observer(function Preview({ store: { pointing, no }, side, ruler }: Props): ReactNode {
  const { preview, byKeys, tried, unsaved } = pointing;
  const boxesOf = (place: Place | undefined): Box[] => (place?.[side] ?? []).flatMap((span) => ruler.boxes(span));
  const element = useRef<HTMLDivElement>(null);
  // The text must not slide from under the mouse, so only a label brings the partner into view.
  useEffect(() => {
    if (byKeys) element.current?.firstElementChild?.scrollIntoView({ block: 'nearest' });
  }, [byKeys, preview]);
  return (
    <div ref={element}>
      <Boxes className="preview" boxes={boxesOf(tried ?? preview[0])} />
      {unsaved.map((mark, n) => mark.no === no && <Boxes key={n} className="unsaved" boxes={boxesOf(mark.place)} />)}
    </div>
  );
});

const Labels = observer(function Labels({ store: { labels, languages }, side, ruler }: Props): ReactNode {
  const direction = directionOf(languages[side]);
  const forwards = direction === 'rtl' ? -1 : 1;
  let following: Point | undefined;
  // From the last word back, so that the label of a short word, such as the French l', gives way towards the space before it.
  const placed = labels.offered.toReversed().map(({ side: its, word, keys }) => {
    const box = its === side && ruler.boxes(word)[0];
    if (!box) return null;
    const start = forwards === 1 ? box.left : box.left + box.width;
    const room =
      following && Math.abs(following.y - box.top) < box.height / 2 ? (following.x - start) * forwards : Infinity;
    following = { x: start - forwards * Math.max(0, LABEL_WIDTH * ruler.fontSize - Math.abs(room)), y: box.top };
    const rest = keys.slice(labels.typed.length);
    return (
      <i
        key={word[0]}
        className={`word-label ${direction} ${rest.length === 1 ? 'single' : ''}`}
        data-keys={rest}
        data-word={word.join()}
        style={{ left: following.x, top: box.top }}
      />
    );
  });
  return placed.toReversed();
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
