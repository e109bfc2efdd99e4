import type { Sided } from '../../../../../shared/model.ts';
import type { Link } from '../../../../nlp/alignment/Aligner.ts';
import type { Alignment, Run } from '../../../../nlp/alignment/model.ts';

/** Words of a unit's source and of its target that translate each other: the set M of Esplà-Gomis et al. (2015). */
export type SubSegmentPair = Sided<Run>;

/** In words: that paper's L. */
export const LONGEST_SUB_SEGMENT = 4;

/** The pairs of runs whose links stay between them, as in phrase extraction; a target run may take in one unlinked word on either side. */
export function subSegmentsOf(links: readonly Link[], lengths: Sided<number>): SubSegmentPair[] {
  const pairs: SubSegmentPair[] = [];
  const isLoose = (j: number): boolean => j >= 0 && j < lengths.target && !links.some((link) => link[1] === j);
  for (const { first, end } of runsOf(lengths.source)) {
    const inside = ([i]: Link): boolean => first <= i && i < end;
    const reached = links.filter(inside).map(([, j]) => j);
    const [low, high] = [Math.min(...reached), Math.max(...reached)];
    if (reached.length === 0 || links.some((link) => low <= link[1] && link[1] <= high && !inside(link))) continue;
    for (const start of isLoose(low - 1) ? [low, low - 1] : [low]) {
      for (const last of isLoose(high + 1) ? [high, high + 1] : [high]) {
        if (last - start < LONGEST_SUB_SEGMENT)
          pairs.push({ source: { first, end }, target: { first: start, end: last + 1 } });
      }
    }
  }
  return pairs;
}

/** Every run of up to `longest` words in a sentence of this length. */
export function runsOf(length: number, longest = LONGEST_SUB_SEGMENT): Run[] {
  const runs: Run[] = [];
  for (let first = 0; first < length; first++) {
    for (let end = first + 1; end <= Math.min(length, first + longest); end++) runs.push({ first, end });
  }
  return runs;
}

const surfaceOf = ({ source, target }: SubSegmentPair): number =>
  (source.end - source.first) * (target.end - target.first);

/** Links each target word to the source words of the smallest pairs that cover it. */
export function linksOf(pairs: readonly SubSegmentPair[], lengths: Sided<number>): Link[] {
  const links: Link[] = [];
  for (let j = 0; j < lengths.target; j++) {
    const covering = pairs.filter(({ target }) => target.first <= j && j < target.end);
    const least = covering.reduce((smallest, pair) => Math.min(smallest, surfaceOf(pair)), Infinity);
    const linked = new Set<number>();
    for (const { source } of covering.filter((pair) => surfaceOf(pair) === least)) {
      for (let i = source.first; i < source.end; i++) linked.add(i);
    }
    for (const i of linked) links.push([i, j]);
  }
  return links;
}

/** An alignment for when there is no aligner: each target word's links have equal chances, which add up to 1. */
export function alignmentOf(links: readonly Link[], { source: rows, target: columns }: Sided<number>): Alignment {
  const shares = new Float32Array(rows * columns);
  for (const [j, own] of Map.groupBy(links, (link) => link[1])) {
    for (const [i] of own) shares[i * columns + j] = 1 / own.length;
  }
  return { rows, columns, links: shares, lexical: new Float32Array(shares.length) };
}
