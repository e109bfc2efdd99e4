// Where to search: far and wide for a sketch, and then close to it.
import type { Sided } from '../../../../shared/model.ts';
import type { Area, Point } from './Band.ts';
import type { Step } from './path.ts';

/** Documents with no more places than this are searched whole. */
const WHOLE = 1_000_000;
/** Without anchors, a search looks at about so many places, but at least so far from the straight line. */
const UNANCHORED = { places: 3_000_000, reach: 100 };
/** An area reaches over so many anchors, in case some are wrong, and overlaps the next by half. */
const ANCHORS_IN_AREA = 6;
/** In sentences: around anchors, around a sketch, and at most around the edge of a run of lone sentences. */
const MARGIN = { anchors: 20, sketch: 2, run: 12 };

function between(from: Point, to: Point, reach: number): Area[] {
  const [height, width] = [to[0] - from[0], to[1] - from[1]];
  if (Math.min(height, width) <= 4 * reach) return [[from, to, MARGIN.anchors]];
  const pieces = Math.ceil((8 * Math.min(height, width)) / reach);
  const at = (n: number): Point => [
    from[0] + Math.round((height * n) / pieces),
    from[1] + Math.round((width * n) / pieces),
  ];
  return Array.from({ length: pieces }, (_, n) => [at(n), at(n + 1), reach]);
}

/** All places near the anchors, and between them as far from the straight line as time allows. */
export function wideAreas({ source, target }: Sided<number>, anchors: () => Point[]): Area[] {
  if (source * target <= WHOLE) return [[[0, 0], [source, target], 0]];
  const reach = Math.max(UNANCHORED.reach, Math.round(UNANCHORED.places / (2 * (source + target))));
  const points: Point[] = [[0, 0], ...anchors(), [source, target]];
  return points.flatMap((point, n) =>
    n % (ANCHORS_IN_AREA / 2) === 0 ? between(point, points[n + ANCHORS_IN_AREA] ?? points.at(-1)!, reach) : [],
  );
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
