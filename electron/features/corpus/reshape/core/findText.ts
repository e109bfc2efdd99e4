import { bySide, SIDES, type Side, type Sided } from '../../../../../shared/model.ts';
import { withoutSpaces } from '../../../../../shared/text/joinSentences.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import type { Segment } from './Placing.ts';

export interface Search {
  /** Consecutive pairs. */
  pairs: readonly Sided<string>[];
  /** The index of the pair where the text is likeliest to begin. */
  near: number;
  /** Whether that stretch of a pair may be the text sought. */
  isFree(side: Side, segment: Segment): boolean;
  sentencesOf(side: Side, text: string): string[];
}

function findSide(text: string, side: Side, near: number, search: Search): Segment[] {
  const pieces = search.pairs.map((pair) => withoutSpaces(pair[side]));
  const all = new Offsets(pieces.join(''));
  let end = 0;
  const starts = [0, ...pieces.map((piece) => (end += new Offsets(piece).length))];
  const segmentsAt = (first: number, size: number, start: number): Segment[] =>
    pieces.flatMap((_, to) => {
      const [from, until] = [Math.max(first, starts[to]!), Math.min(first + size, starts[to + 1]!)];
      return from < until
        ? { from: 0, start: start + from - first, to, at: from - starts[to]!, size: until - from }
        : [];
    });
  /** The nearest to `wanted` of the places from `least` on. */
  const find = (words: string, start: number, least: number, wanted: number): Segment[] => {
    const size = new Offsets(words).length;
    const places: number[] = [];
    for (let at = all.toUtf16(least) - 1; size > 0 && (at = all.text.indexOf(words, at + 1)) >= 0;)
      places.push(all.toCodePoint(at));
    const found = places
      .toSorted((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))
      .map((at) => segmentsAt(at, size, start));
    return found.find((segments) => segments.every((segment) => search.isFree(side, segment))) ?? [];
  };
  const whole = find(withoutSpaces(text), 0, 0, starts[near]!);
  if (whole.length > 0) return whole;
  // A review may have left one of its sentences out.
  const segments: Segment[] = [];
  let start = 0;
  for (const sentence of search.sentencesOf(side, text).map(withoutSpaces)) {
    const last = segments.at(-1);
    const after = last && starts[last.to]! + last.at + last.size;
    for (const segment of find(sentence, start, after ?? 0, after ?? starts[near]!)) {
      const before = segments.at(-1);
      const goesOn = before?.to === segment.to && before.at + before.size === segment.at;
      if (goesOn && before.start + before.size === segment.start) before.size += segment.size;
      else segments.push(segment);
    }
    start += new Offsets(sentence).length;
  }
  return segments;
}

/** Where the texts of one pair stand among other pairs, which may divide them in another way. */
export function findText(texts: Sided<string>, search: Search): Sided<Segment[]> {
  const source = findSide(texts.source, 'source', search.near, search);
  return bySide((side) =>
    side === 'source' ? source : findSide(texts[side], side, source[0]?.to ?? search.near, search),
  );
}

export function sizeFound(segments: Sided<readonly Segment[]>): number {
  return SIDES.flatMap((side) => segments[side]).reduce((sum, { size }) => sum + size, 0);
}
