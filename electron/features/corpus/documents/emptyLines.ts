import { bySide, SIDES, type Sided } from '../../../../shared/model.ts';
import type { Link } from '../../../nlp/alignment/sentences/pairSentences.ts';

/**
 * Turns links between the lines that have text into links between all lines. An empty line among those of a link
 * joins it. Any other is linked to an empty line at the same place in the other file, or to none.
 */
export function withEmptyLines(links: readonly Link[], lines: Sided<string[]>): Link[] {
  const numbers = bySide((side) => lines[side].flatMap((text, n) => (text ? [n] : [])));
  const next = bySide(() => 0);
  const all: Link[] = [];
  const linkEmptyLines = (): void => {
    while (SIDES.some((side) => lines[side][next[side]] === '')) {
      all.push({ ...bySide((side) => (lines[side][next[side]] === '' ? [next[side]++] : [])), score: 1 });
    }
  };
  for (const link of links) {
    linkEmptyLines();
    const taken = bySide((side) => {
      const last = link[side].at(-1);
      const end = last === undefined ? next[side] : numbers[side][last]! + 1;
      return Array.from({ length: end - next[side] }, () => next[side]++);
    });
    all.push({ ...taken, score: link.score });
  }
  linkEmptyLines();
  return all;
}
