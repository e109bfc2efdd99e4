import type { ShownRow } from '../../../../../shared/commands/review.ts';
import { isDoubtful, isPair } from '../../../../../shared/documents.ts';

/** How many rows stay in sight at each end of a fold. */
const MARGIN = 2;
/** Doubtful rows are there to be read, so only a whole missing passage of them is folded. */
const SHORTEST_FOLD = { sure: 4, doubtful: 20 };

/** Puts one row in the place of each long run of left-out rows. Row `kept` stays in sight. */
export function fold(rows: readonly ShownRow[], kept: number): ShownRow[] {
  const shown: ShownRow[] = [];
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    const doubtful = isDoubtful(rows[start]!);
    const belongs = (n: number): boolean =>
      n < rows.length && n !== kept && !isPair(rows[n]!) && isDoubtful(rows[n]!) === doubtful;
    if (belongs(start)) while (belongs(end)) end++;
    const run = rows.slice(start, end);
    const folded = run.length - 2 * MARGIN;
    if (folded < SHORTEST_FOLD[doubtful ? 'doubtful' : 'sure']) shown.push(...run);
    else shown.push(...run.slice(0, MARGIN), { ...run[MARGIN]!, folded }, ...run.slice(-MARGIN));
  }
  return shown;
}
