import type { Band, Point } from './Band.ts';
import { LONGEST, type Step } from './path.ts';
import {
  RoughSearch,
  SOURCE_RUN,
  SOURCE_RUN_GOES_ON,
  TARGET_RUN,
  TARGET_RUN_GOES_ON,
  type Evidence,
} from './RoughSearch.ts';
import { SHAPES } from './shapes.ts';

export interface Sketch {
  /** A step within a run of lone sentences has the chance 0, and any other 1. */
  steps: Step[];
  score: number;
}

// Set by trial on the development sets of Text+Berg and MAC, with passages cut out. Scores are logs of odds.
const RUN_OPENS = -14;
/** A probe has so many sentences, and is found where its score leads that of every other place by so much. */
export const PROBE = { length: 80, lead: 8 };

function traced({ first, last, offsets }: Band, moves: Uint8Array): Step[] {
  const steps: Step[] = [];
  let run: number | undefined;
  for (let i = first.length - 1, j = last[i]!; i + j > 0;) {
    const noted = moves[offsets[i]! + j]!;
    const move: number = run ?? noted % SOURCE_RUN_GOES_ON;
    const [a, b] = SHAPES[move % SHAPES.length]!;
    const goesOn = move === SOURCE_RUN ? noted & SOURCE_RUN_GOES_ON : move === TARGET_RUN && noted & TARGET_RUN_GOES_ON;
    run = goesOn ? move : undefined;
    steps.push({ source: [i - a, i], target: [j - b, j], chance: move >= SOURCE_RUN ? 0 : 1 });
    [i, j] = [i - a, j - b];
  }
  return steps.toReversed();
}

/** A rough path through the whole band. */
export function sketch(band: Band, evidence: Evidence, tick: () => void): Sketch {
  const search = new RoughSearch(band, evidence, 0, RUN_OPENS);
  search.begin(1);
  let score = 0;
  for (let i = 1; i < band.first.length; i++) {
    if (i % 512 === 0) tick();
    score = search.advance(i)[band.last[i]!]!;
  }
  return { steps: traced(band, search.moves), score };
}

/** Looks for the source sentences before `end` anywhere between two places of the target. Gives where they end. */
export function probe(end: number, [from, to]: readonly [number, number], evidence: Evidence): Point | undefined {
  const filled = (value: number): Int32Array => new Int32Array(end + 1).fill(value, end - PROBE.length - LONGEST);
  // No path is traced, so all rows share one row of moves.
  const rows = { first: filled(from), last: filled(to), offsets: filled(-from), size: to - from + 1 };
  const search = new RoughSearch(rows, evidence, end - PROBE.length, -Infinity);
  search.begin(to + 1);
  for (let i = end - PROBE.length + 1; i < end; i++) search.advance(i);
  const scores = search.advance(end).subarray(from, to + 1);
  const best = scores.reduce((most, score, n) => (score > scores[most]! ? n : most), 0);
  const hasRival = scores.some(
    (score, n) => Math.abs(n - best) > PROBE.length / 2 && score > scores[best]! - PROBE.lead,
  );
  return hasRival ? undefined : [end, from + best];
}
