import { bySide, type Sided } from '../../../shared/model.ts';
import type { Link } from './Aligner.ts';
import type { Run, StemPair } from './model.ts';
import { needsCutting } from './pieces.ts';

// These are judgements, checked on XL-WA and WMT23's Chinese-English text, joined into documents.
/** An unlinked token adds 1 to a stretch's score, and a linked one takes this off: stray links occur anywhere. */
const LINK_COST = 2;
/** About two sentences with no link. One freely translated sentence scores less. */
const LEAST_SCORE = 50;

function sparseRuns(length: number, linked: ReadonlySet<number>): Run[] {
  const runs: Run[] = [];
  for (let first = 0; first < length;) {
    let [score, best, end] = [0, 0, first + 1];
    for (let at = first; at < length; at++) {
      score += linked.has(at) ? -LINK_COST : 1;
      if (score > best) [best, end] = [score, at + 1];
      if (score <= Math.max(0, best - LEAST_SCORE)) break;
    }
    if (best >= LEAST_SCORE) runs.push({ first, end });
    first = end;
  }
  return runs;
}

/** The long stretches of a long pair in which few tokens are linked, such as a passage that was moved or left out. */
export function unmatchedRuns(pair: StemPair, links: readonly Link[]): Sided<Run[]> {
  if (!needsCutting(pair)) return bySide(() => []);
  return bySide((side) => sparseRuns(pair[side].length, new Set(links.map(([i, j]) => (side === 'source' ? i : j)))));
}
