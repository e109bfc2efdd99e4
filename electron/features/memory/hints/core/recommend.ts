// The methods of Esplà-Gomis, Sánchez-Martínez and Forcada (2015) that need no training, and the features of the one
// that does. `matched` says which source words of the unit are also in the new sentence; `word` is a target position.
import type { Hint } from '../../../../../shared/hints.ts';
import type { Link } from '../../../../nlp/alignment/Aligner.ts';
import { LONGEST_SUB_SEGMENT, type SubSegmentPair } from './evidence.ts';

/** Section 3. */
export function byAlignment(
  word: number,
  links: readonly Link[],
  matched: readonly boolean[],
  vote: 'unanimity' | 'majority',
): Hint {
  const voters = links.filter(([, j]) => j === word);
  const keep = voters.filter(([i]) => matched[i]).length;
  const change = voters.length - keep;
  if (keep === change || (vote === 'unanimity' && keep > 0 && change > 0)) return null;
  return keep > change ? 'keep' : 'change';
}

/** Calls `visit` for each pair that covers the word, with its two lengths and how many of its source words match. */
function covering(
  word: number,
  pairs: readonly SubSegmentPair[],
  matched: readonly boolean[],
  visit: (m: number, n: number, matching: number) => void,
): void {
  for (const { source, target } of pairs) {
    if (word < target.first || word >= target.end) continue;
    let matching = 0;
    for (let k = source.first; k < source.end; k++) matching += Number(matched[k]);
    visit(source.end - source.first, target.end - target.first, matching);
  }
}

/** G of section 5: the share of the word's alignment strength that lies on matched words. Null without evidence. */
export function matchedStrength(
  word: number,
  pairs: readonly SubSegmentPair[],
  matched: readonly boolean[],
): number | null {
  let [onMatched, total] = [0, 0];
  covering(word, pairs, matched, (m, n, matching) => {
    onMatched += matching / (m * n);
    total += 1 / n;
  });
  return total > 0 ? onMatched / total : null;
}

export function byStrength(word: number, pairs: readonly SubSegmentPair[], matched: readonly boolean[]): Hint {
  const share = matchedStrength(word, pairs, matched);
  return share === null ? null : share > 0.5 + 1e-9 ? 'keep' : 'change';
}

/** PM-C+C of section 4.3: KC and E for source length m and target length n, each at `(m - 1) * L + n - 1`. */
export function subSegmentFeatures(
  word: number,
  pairs: readonly SubSegmentPair[],
  matched: readonly boolean[],
): { keeping: number[]; amount: number[] } {
  const amount = Array.from({ length: LONGEST_SUB_SEGMENT ** 2 }, () => 0);
  const shares = [...amount];
  covering(word, pairs, matched, (m, n, matching) => {
    if (Math.max(m, n) > LONGEST_SUB_SEGMENT) return;
    amount[(m - 1) * LONGEST_SUB_SEGMENT + n - 1]!++;
    shares[(m - 1) * LONGEST_SUB_SEGMENT + n - 1]! += matching / m;
  });
  return { keeping: shares.map((sum, at) => (amount[at]! > 0 ? sum / amount[at]! : 0.5)), amount };
}
