import { boxAround, commonest, type Line } from '../page.ts';
import { RIGHT_TO_LEFT, STARTS_WITH_STOP } from './rightToLeft.ts';

/** Fewer lines show no alignment. */
const FEWEST_ALIGNED = 3;

/**
 * Whether the paragraphs of an Arabic or Hebrew page were set from left to right, as programs do unless told otherwise.
 * Such a paragraph has its last stop at the right. The lines are given as they read from right to left.
 */
export function settingOf(all: Line[]): { isLeftToRight: boolean; isMixed: boolean } {
  const lines = all.filter(({ text }) => RIGHT_TO_LEFT.test(text));
  const edges = boxAround(lines);
  const stopsAtRight = lines.filter(({ text }) => STARTS_WITH_STOP.test(text)).length;
  // In either setting, a line that wraps may have a stop at its left.
  const stopsAtLeft = lines.filter(
    ({ text, left, right, size }) => /[.:!]$/.test(text) && left - edges.left > edges.right - right + size * 4,
  ).length;
  if (stopsAtRight + stopsAtLeft > 0)
    return { isLeftToRight: stopsAtRight > stopsAtLeft, isMixed: stopsAtRight > 0 && stopsAtLeft > 0 };
  const shareFlush = (side: 'left' | 'right'): number => {
    const edge = commonest(lines, (line) => Math.round(line[side]))!;
    return lines.filter((line) => Math.abs(line[side] - edge) < line.size / 2).length / lines.length;
  };
  const isFlushLeft = lines.length >= FEWEST_ALIGNED && shareFlush('left') > 0.7 && shareFlush('right') < 0.4;
  return { isLeftToRight: isFlushLeft, isMixed: false };
}
