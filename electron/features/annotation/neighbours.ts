import type { PairView } from '../../../shared/commands/annotation.ts';
import type { Pair } from '../../../shared/model.ts';
import type { Pairs } from '../../project/Pairs.ts';

const NEIGHBOURS = 2;

/** The pairs on either side, up to the edge of the document. */
export function neighboursOf({ no, document }: Pair, pairs: Pairs): PairView['neighbours'] {
  const isBeyond = (other: Pair): boolean => other.document !== document;
  const before = pairs.range(no - NEIGHBOURS, no - 1);
  const after = pairs.range(no + 1, no + NEIGHBOURS);
  const end = after.findIndex(isBeyond);
  return { before: before.slice(before.findLastIndex(isBeyond) + 1), after: end < 0 ? after : after.slice(0, end) };
}
