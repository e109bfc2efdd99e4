import { observer } from 'mobx-react-lite';
import { useEffect, type ReactNode } from 'react';
import type { Side, Span } from '../../../shared/model.ts';
import { directionOf } from '../../../shared/text/languages.ts';
import { levelsOf, type Box, type Point, type Ruler } from './geometry.ts';
import { colourOf, isDoubtful } from './items.ts';
import type { Surface } from './Surface.ts';

interface Props {
  surface: Surface;
  side: Side;
  ruler: Ruler;
}

/** In ems: the gap between stacked underlines, the room for all of them, and the width of a number. */
const LEVEL_GAP = 0.27;
const LEVEL_ROOM = 0.62;
const NUMBER_WIDTH = 0.74;

export function Boxes({ className, boxes }: { className: string; boxes: Box[] }): ReactNode {
  return boxes.map((box) => <i key={`${box.left} ${box.top}`} className={className} style={box} />);
}

const Underlines = observer(function Underlines({ surface, side, ruler }: Props): ReactNode {
  const items = surface.items.filter((item) => item.place[side]);
  const levels = levelsOf(items.map((item) => item.place[side]!));
  const gap = ruler.fontSize * Math.min(LEVEL_GAP, LEVEL_ROOM / Math.max(1, ...levels));
  const numberWidth = ruler.fontSize * NUMBER_WIDTH;
  const forwards = directionOf(surface.languages[side]) === 'rtl' ? -1 : 1;
  const numbers: Point[] = [];

  /** At the start of the underline, or further along it where another number stands. */
  function placeNumber(box: Box, level: number): { left: number; top: number } {
    const point = { x: forwards === 1 ? box.left : box.left + box.width - numberWidth, y: box.top };
    const collides = ({ x, y }: Point): boolean => Math.abs(y - point.y) < 1 && Math.abs(x - point.x) < numberWidth;
    while (numbers.some(collides)) point.x += forwards * (numberWidth + 1);
    numbers.push(point);
    return { left: point.x, top: box.top + box.height + level * gap };
  }

  return [...items.entries()]
    .toSorted(([a], [b]) => levels[a]! - levels[b]!)
    .map(([i, item]) => {
      const level = levels[i]!;
      const parts = item.place[side]!.map((span) => ruler.boxes(span));
      return (
        <div
          key={item.key}
          className={['mark', item.suggestion && 'suggested', isDoubtful(item) && 'doubtful'].filter(Boolean).join(' ')}
          data-item={item.key}
          style={{ color: colourOf(item) }}
        >
          <Boxes
            className="underline"
            boxes={parts.flat().map((box) => ({ ...box, top: box.top + box.height + level * gap, height: gap }))}
          />
          {surface.numbered &&
            parts.map(
              ([box]) =>
                box && (
                  <i
                    key={`${box.left} ${box.top}`}
                    className="number"
                    data-number={item.number}
                    style={placeNumber(box, level)}
                  />
                ),
            )}
        </div>
      );
    });
});

/** Apart from the underlines, so that moving the pointer does not draw them all again. */
const Glows = observer(function Glows({ surface, side, ruler }: Props): ReactNode {
  const picked = surface.selection.pending ? null : surface.picked;
  return surface.items
    .filter(({ key }) => key === surface.pointed || key === picked)
    .map((item) => (
      <div key={item.key} className={item.key === picked ? 'picked' : undefined} style={{ color: colourOf(item) }}>
        <Boxes className="glow" boxes={(item.place[side] ?? []).flatMap((span) => ruler.boxes(span))} />
      </div>
    ));
});

const Selected = observer(function Selected({ surface, side, ruler }: Props): ReactNode {
  const { selection } = surface;
  const parts = selection.place[side] ?? [];
  const rightToLeft = directionOf(surface.languages[side]) === 'rtl';
  const guess = selection.guess?.side === side ? selection.guess : null;
  useEffect(() => {
    const frame = requestAnimationFrame(() => guess && selection.notePainted(guess));
    return () => cancelAnimationFrame(frame);
  }, [selection, guess]);

  function handle(part: Span, index: number, edge: 'start' | 'end'): ReactNode {
    const box = ruler.boxes(part).at(edge === 'start' ? 0 : -1);
    if (!box) return null;
    const left = (edge === 'start') === rightToLeft ? box.left + box.width : box.left;
    return (
      <i className="handle" data-part={index} data-edge={edge} style={{ left, top: box.top, height: box.height }} />
    );
  }

  return (
    <>
      <Boxes className={guess ? 'guessed' : 'selected'} boxes={parts.flatMap((part) => ruler.boxes(part))} />
      {selection.pending && selection.side === side && selection.cursor && (
        <Boxes className="cursor" boxes={ruler.boxes(selection.cursor)} />
      )}
      {selection.moving &&
        parts.map((part, index) => (
          <div key={part[0]}>
            {handle(part, index, 'start')}
            {handle(part, index, 'end')}
          </div>
        ))}
    </>
  );
});

/** The underlines and the selection of a sentence. They lie in a layer of their own, so they cannot reflow the text. */
export function MarkLayer(props: Props): ReactNode {
  return (
    <>
      <Glows {...props} />
      <Underlines {...props} />
      <Selected {...props} />
    </>
  );
}
