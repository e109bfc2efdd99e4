import { isPair, type Row } from '../../../../shared/documents.ts';
import { bySide, SIDES, type Side, type Sided } from '../../../../shared/model.ts';
import { joinSentences, sizeOf, withoutSpaces } from '../../../../shared/text/joinSentences.ts';
import { Offsets } from '../../../../shared/text/offsets.ts';
import { remapper } from '../../../../shared/text/remap.ts';
import { sameTexts, type Texts } from '../../../project/Pairs.ts';
import { solidOffsets, type Segment } from './core/Placing.ts';

/** One side of a row, by its place in all the rows' text. `pair` counts the rows that are pairs. */
interface Stretch {
  pair: number | undefined;
  start: number;
  end: number;
  text: string;
}

function stretchesOf<Given extends Row>(rows: readonly Given[], side: Side, isOne: (row: Given) => boolean): Stretch[] {
  let [pairs, end] = [0, 0];
  return rows.map((row) => {
    const text = joinSentences(row[side].map((sentence) => sentence.text));
    const start = end;
    return { pair: isOne(row) ? pairs++ : undefined, start, end: (end += sizeOf(text)), text };
  });
}

/** Part of a text, and what stood there before the text was corrected. */
function piece(text: string, original: string, start: number, end: number): { text: string; original: string } {
  const solid = solidOffsets(text);
  const remap = remapper(text, original);
  const before = new Offsets(original);
  const edge = (count: number): number => {
    if (count === 0 || count === solid.length) return count && before.length;
    return remap([[0, solid[count - 1]! + 1]]).at(-1)?.[1] ?? 0;
  };
  return {
    text: new Offsets(text).slice([solid[start]!, solid[end - 1]! + 1]),
    original: before.slice([edge(start), edge(end)]).trim(),
  };
}

/**
 * The texts of the pairs among the rows `after`, which divide the text of the rows `before` in another way, and what
 * they share with the `old` pairs among those. Within an old pair, the text keeps its own spaces.
 */
export function regroup(
  old: readonly Texts[],
  before: readonly (Row & { isStored: boolean })[],
  after: readonly Row[],
): { texts: Texts[]; segments: Sided<Segment[]> } {
  const segments = bySide((): Segment[] => []);
  const sides = bySide((side) => {
    const [given, wanted] = [stretchesOf(before, side, (row) => row.isStored), stretchesOf(after, side, isPair)];
    const [was, is] = [given, wanted].map((all) => all.map(({ text }) => withoutSpaces(text)).join(''));
    if (was !== is) throw new Error(`The rows do not hold the same ${side} text as before.`);
    return wanted.flatMap(({ pair: to, start, end }) => {
      if (to === undefined) return [];
      const pieces = given.flatMap((stretch) => {
        const [first, last] = [Math.max(start, stretch.start), Math.min(end, stretch.end)];
        if (first >= last) return [];
        const { pair: from } = stretch;
        const text = from === undefined ? stretch.text : old[from]![side];
        const original = from === undefined ? text : (old[from]!.original?.[side] ?? text);
        if (from !== undefined)
          segments[side].push({ from, start: first - stretch.start, to, at: first - start, size: last - first });
        return piece(text, original, first - stretch.start, last - stretch.start);
      });
      const joined = (field: 'text' | 'original'): string => joinSentences(pieces.flatMap((it) => it[field] || []));
      return { text: joined('text'), original: joined('original') };
    });
  });
  const texts = sides.source.map((_, to): Texts => {
    const [now, original] = [bySide((side) => sides[side][to]!.text), bySide((side) => sides[side][to]!.original)];
    return sameTexts(now, original) || SIDES.some((side) => !original[side]) ? now : { ...now, original };
  });
  return { texts, segments };
}
