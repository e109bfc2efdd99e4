import { bySide, SIDES, type Place, type Side, type Sided, type Span } from '../../../../../shared/model.ts';
import { tidySpans } from '../../../../../shared/text/spans.ts';

/**
 * Text that old pair `from` and new pair `to` share on one side. It begins at `start` in the old and at `at` in the
 * new. These count the code points that are not white space, since joining sentences may add or drop spaces.
 */
export interface Segment {
  from: number;
  start: number;
  to: number;
  at: number;
  size: number;
}

/** The offset of each code point that is not white space. */
export function solidOffsets(text: string): number[] {
  return [...text].flatMap((character, offset) => (/\S/u.test(character) ? offset : []));
}

/** Says where the words of some old pairs stand in the new pairs that were made from them. Pairs go by their index. */
export class Placing {
  readonly texts: readonly Sided<string>[];
  readonly segments: Sided<readonly Segment[]>;
  readonly #solid: Record<'old' | 'new', Sided<number[]>[]>;

  constructor(old: readonly Sided<string>[], texts: readonly Sided<string>[], segments: Sided<readonly Segment[]>) {
    const solid = (pair: Sided<string>): Sided<number[]> => bySide((side) => solidOffsets(pair[side]));
    this.texts = texts;
    this.segments = segments;
    this.#solid = { old: old.map(solid), new: texts.map(solid) };
  }

  /** The new pairs that have text of an old one, in order. */
  heirsOf(from: number): number[] {
    const heirs = SIDES.flatMap((side) => this.segments[side].filter((it) => it.from === from).map(({ to }) => to));
    return [...new Set(heirs)].toSorted((a, b) => a - b);
  }

  /** What a new pair has of an old one, as spans of the new text. */
  shared(from: number, to: number): Sided<Span[]> {
    return bySide((side) => {
      const solid = this.#solid.new[to]![side];
      const segments = this.segments[side].filter((it) => it.from === from && it.to === to);
      return segments.map(({ at, size }): Span => [solid[at]!, solid[at + size - 1]! + 1]);
    });
  }

  /**
   * Where a place is now: in one pair, or a side in each of two. Nowhere if the words of a side were divided between
   * pairs, or are in none.
   */
  move(from: number, place: Place): { to: number; place: Place }[] {
    const moved = bySide((side) => place[side] && this.#moveSpans(from, side, place[side]));
    if (moved.source === undefined || moved.target === undefined) return [];
    const pairs = new Set(SIDES.flatMap((side) => moved[side]?.to ?? []));
    return [...pairs].map((to) => ({
      to,
      place: bySide((side) => (moved[side]?.to === to ? moved[side].spans : null)),
    }));
  }

  #moveSpans(from: number, side: Side, spans: readonly Span[]): { to: number; spans: Span[] } | undefined {
    const solid = this.#solid.old[from]![side];
    const moved: Span[] = [];
    let to: number | undefined;
    for (const [start, end] of spans) {
      const [first, last] = [solid.findIndex((at) => at >= start), solid.findLastIndex((at) => at < end)];
      if (first < 0 || last < first) continue;
      const segment = this.segments[side].find(
        (it) => it.from === from && it.start <= first && last < it.start + it.size,
      );
      if (!segment || segment.to !== (to ??= segment.to)) return undefined;
      const offsets = this.#solid.new[to]![side];
      const shift = segment.at - segment.start;
      moved.push([offsets[first + shift]!, offsets[last + shift]! + 1]);
    }
    return to === undefined ? undefined : { to, spans: tidySpans(moved) };
  }
}
