import type { Choice } from '../../../shared/choices.ts';
import { bySide, otherSide, SIDES, type Sided, type Span } from '../../../shared/model.ts';
import { Offsets } from '../../../shared/text/offsets.ts';

// These were set by eye on German-English abstracts and Chinese-English novels. They decide the layout only.
/** In characters. Shorter text is taken in at a glance, and stays one row. */
const LONGEST_SINGLE_ROW = 420;
const MOST_SENTENCES_IN_ROW = 4;
const UNEVEN = 1.5;
/** Such a character is about as wide as two letters. */
const WIDE = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}]/gu;
const COST_OF_MERGING = 2.5;
const WORTH_OF_LINK = 6;
/** In sentences: how far the two sides may drift apart. It keeps the time linear. */
const DRIFT = 30;
/** The segmenter ends no sentence before a small letter, so it leaves text in lower case whole. */
const STOP = /(?<=\S{3}|\s)[.!?;]\s+(?=\p{L})/gu;

/** Where each sentence starts, and where the last one ends. */
function boundariesOf(text: string): number[] {
  const offsets = new Offsets(text);
  const starts = [...new Intl.Segmenter('und', { granularity: 'sentence' }).segment(text)]
    .filter(({ segment }) => /\p{L}/u.test(segment))
    .flatMap(({ segment, index }) => {
      const stops = segment.length > LONGEST_SINGLE_ROW ? [...segment.matchAll(STOP)] : [];
      return [index, ...stops.map((stop) => index + stop.index + stop[0].length)];
    })
    .filter((index) => index > 0)
    .map((index) => offsets.spanOfUtf16(index, index)[0]);
  return [0, ...starts, offsets.length];
}

/** How strongly each source sentence is tied to each target sentence, by the pairs that stand in them. */
function tiesOf(bounds: Sided<number[]>, links: readonly Choice[]): Map<number, number>[] {
  const ties = bounds.source.map(() => new Map<number, number>());
  for (const link of links) {
    const { source, target } = bySide((side) => bounds[side].findLastIndex((start) => start <= link[side][0]));
    ties[source]!.set(target, (ties[source]!.get(target) ?? 0) + link.chance);
  }
  return ties;
}

interface Step {
  at: Sided<number>;
  cost: number;
  from?: Step;
}

/**
 * Cuts a long pair into rows of sentences that translate each other, to be shown side by side. It goes by their lengths
 * (Gale and Church, 1993) and by the likely term pairs.
 */
export function rowsOf(texts: Sided<string>, links: readonly Choice[]): Sided<Span>[] {
  const whole = bySide((side): Span => [0, new Offsets(texts[side]).length]);
  if (SIDES.every((side) => whole[side][1] <= LONGEST_SINGLE_ROW)) return [whole];
  const bounds = bySide((side) => boundariesOf(texts[side]));
  const ties = tiesOf(bounds, links);
  const longer = Math.max(whole.source[1], whole.target[1]);

  function costOf(from: Sided<number>, to: Sided<number>): number {
    const { source, target } = bySide(
      (side) => ((bounds[side][to[side]]! - bounds[side][from[side]]!) * longer) / whole[side][1],
    );
    let tied = 0;
    for (let i = from.source; i < to.source; i++) {
      for (let j = from.target; j < to.target; j++) tied += ties[i]!.get(j) ?? 0;
    }
    const merged = to.source - from.source + to.target - from.target - 2;
    return (source - target) ** 2 / (7 * (source + target)) + merged * COST_OF_MERGING - tied * WORTH_OF_LINK;
  }

  const steps = bounds.source.map(() => new Map<number, Step>());
  steps[0]!.set(0, { at: { source: 0, target: 0 }, cost: 0 });
  for (let source = 1; source < steps.length; source++) {
    const share = bounds.source[source]! / whole.source[1];
    const level = bounds.target.findLastIndex((start) => start <= share * whole.target[1]);
    for (let target = Math.max(1, level - DRIFT); target < Math.min(bounds.target.length, level + DRIFT); target++) {
      const best: Step = { at: { source, target }, cost: Infinity };
      for (let i = Math.max(0, source - MOST_SENTENCES_IN_ROW); i < source; i++) {
        for (let j = target - MOST_SENTENCES_IN_ROW; j < target; j++) {
          const from = steps[i]!.get(j);
          const cost = from ? from.cost + costOf(from.at, best.at) : Infinity;
          if (cost < best.cost) Object.assign(best, { cost, from });
        }
      }
      if (best.from) steps[source]!.set(target, best);
    }
  }

  const rows: Sided<Span>[] = [];
  for (let step = steps.at(-1)!.get(bounds.target.length - 1); step?.from; step = step.from) {
    const { at, from } = step;
    rows.push(bySide((side) => [bounds[side][from.at[side]]!, bounds[side][at[side]]!]));
  }
  return rows.length > 0 ? rows.toReversed() : [whole];
}

/** The width of each side. In a long pair, one that takes much less room, as Chinese does, is narrower, and so keeps step. */
export function widthsOf(texts: Sided<string>): Sided<number> {
  const room = bySide((side) => texts[side].length + (texts[side].match(WIDE)?.length ?? 0));
  const isLong = SIDES.some((side) => room[side] > LONGEST_SINGLE_ROW);
  return bySide((side) => (isLong && room[side] > UNEVEN * room[otherSide(side)] ? UNEVEN : 1));
}
