// Where to search: far and wide for a sketch, and then close to it.
import type { Area, Point } from './Band.ts';
import { longestChain } from './chain.ts';
import type { Step } from './path.ts';
import type { Evidence } from './RoughSearch.ts';
import { probe, PROBE } from './sketch.ts';

/** Documents with no more places than this are searched whole. */
const WHOLE = 1_000_000;
/** So is a stretch between two anchors, if it has no more sentences than this on one side. */
const LONGEST_STRETCH = 500;
const MOST_PROBES = 12;
/** An anchor is believed if so many of them, itself in the middle, lie within a stretch. */
const COMPANY = 9;
/** In sentences: around anchors, around the straight line where none is found, a sketch, and a run's edge at most. */
const MARGIN = { anchors: 20, line: 150, sketch: 2, run: 12 };

const shorterSide = (from: Point, to: Point): number => Math.min(to[0] - from[0], to[1] - from[1]);

function alongLine(from: Point, to: Point): Area[] {
  const pieces = Math.ceil(shorterSide(from, to) / MARGIN.anchors);
  const at = (n: number): Point => [
    from[0] + Math.round(((to[0] - from[0]) * n) / pieces),
    from[1] + Math.round(((to[1] - from[1]) * n) / pieces),
  ];
  return Array.from({ length: pieces }, (_, n) => [at(n), at(n + 1), MARGIN.line]);
}

/** A long stretch is divided where passages of the source are found again in the target, mostly by their lengths. */
function between(from: Point, to: Point, evidence: Evidence, tick: () => void): Area[] {
  if (shorterSide(from, to) <= LONGEST_STRETCH) return [[from, to, MARGIN.anchors]];
  const height = to[0] - from[0];
  const count = Math.min(MOST_PROBES, Math.floor(height / (2 * PROBE.length)));
  const found = Array.from({ length: count }, (_, n) => {
    tick();
    return probe(from[0] + Math.round((height * (n + 1)) / (count + 1)), [from[1], to[1]], evidence);
  }).filter((point) => point !== undefined);
  if (found.length === 0) return alongLine(from, to);
  const points = [from, ...longestChain(found), to];
  return points.slice(1).flatMap((point, n) => between(points[n]!, point, evidence, tick));
}

/** All the places that the path may pass, as far as anchors and probes tell. */
export function wideAreas(evidence: Evidence, tick: () => void): Area[] {
  const { source, target } = evidence.material.counts;
  const [start, end]: [Point, Point] = [
    [0, 0],
    [source, target],
  ];
  if (source * target <= WHOLE) return [[start, end, 0]];
  const half = (COMPANY - 1) / 2;
  const anchors = evidence.clues.anchors().filter((_, n, all) => {
    const [before, after] = [all[n - half], all[n + half]];
    return before && after && Math.max(after[0] - before[0], after[1] - before[1]) <= LONGEST_STRETCH;
  });
  const points = [start, ...anchors, end];
  return points.slice(0, -1).flatMap((point, n) => {
    // An area also reaches over the next few anchors, in case they are wrong.
    const further = points
      .slice(n + 2, n + 2 + half)
      .findLast((next) => shorterSide(point, next) <= LONGEST_STRETCH / 4);
    return between(point, further ?? points[n + 1]!, evidence, tick);
  });
}

/** Around a sketch, with more room where a run of lone sentences begins or ends, since it may be misplaced. */
export function areasAround(sketch: readonly Step[]): Area[] {
  const margins = sketch.map(() => MARGIN.sketch);
  for (let first = 0, end = 1; first < sketch.length; first = end++) {
    if (sketch[first]!.chance > 0) continue;
    while (sketch[end]?.chance === 0) end++;
    const room = Math.min(end - first, MARGIN.run);
    for (const edge of [first, end]) {
      const last = Math.min(edge + 2 * room, sketch.length);
      for (let n = Math.max(0, edge - 2 * room); n < last; n++) margins[n] = Math.max(margins[n]!, room);
    }
  }
  return sketch.map(({ source, target }, n) => [[source[0], target[0]], [source[1], target[1]], margins[n]!]);
}
