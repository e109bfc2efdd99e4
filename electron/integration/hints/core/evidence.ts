import type { Sided } from '../../../../shared/model.ts';
import type { Link } from '../../../mining/alignment/core/Aligner.ts';
import type { Run } from '../../../mining/alignment/core/Projector.ts';

/** Words of a unit's source and of its target that translate each other: a member of the paper's set M. */
export type SubSegmentPair = Sided<Run>;

/** The paper's L. */
export const LONGEST_SUB_SEGMENT = 4;

/** The pairs of runs whose links stay between them, as in phrase extraction; a target run may take in one unlinked word on either side. */
export function subSegmentsOf(links: readonly Link[], lengths: Sided<number>): SubSegmentPair[] {
  const pairs: SubSegmentPair[] = [];
  const isLoose = (j: number): boolean => j >= 0 && j < lengths.target && !links.some((link) => link[1] === j);
  for (let first = 0; first < lengths.source; first++) {
    for (let end = first + 1; end <= Math.min(lengths.source, first + LONGEST_SUB_SEGMENT); end++) {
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
  }
  return pairs;
}
