import type { Page } from '../../shared/commands/declare.ts';
import type { Status, StatusCounts } from '../../shared/model.ts';
import type { Annotator } from './Annotators.ts';
import type { Pairs } from './Pairs.ts';
import type { Sql } from './Sql.ts';
import type { WordQuery } from './WordIndex.ts';

const SETTLED = `SELECT pair FROM annotations WHERE annotator = @annotator AND status IN ('done', 'skipped', 'rejected')`;
const WITH_STATUS = 'SELECT pair FROM annotations WHERE annotator = @annotator AND status = @status';

/** Finds pairs by an annotator's status. A pair with no annotation is open. */
export class Statuses {
  readonly #sql: Sql;
  readonly #pairs: Pairs;

  constructor(sql: Sql, pairs: Pairs) {
    this.#sql = sql;
    this.#pairs = pairs;
  }

  counts({ id }: Annotator): StatusCounts {
    const count = (status: Status): number =>
      this.#sql.value<number>(`SELECT count(*) FROM (${WITH_STATUS})`, { annotator: id, status })!;
    const [total, done, skipped, rejected] = [this.#pairs.count(), count('done'), count('skipped'), count('rejected')];
    return { total, done, skipped, rejected, open: total - done - skipped - rejected };
  }

  /** The numbers of the pairs with a status other than open, in order. */
  having({ id }: Annotator, status: Exclude<Status, 'open'>): number[] {
    return this.#sql.values(`${WITH_STATUS} ORDER BY pair`, { annotator: id, status });
  }

  /** The first pairs after pair `after` that have the status. */
  next({ id }: Annotator, status: Status, after: number, limit = 1): number[] {
    const sql =
      status === 'open'
        ? `SELECT no FROM pairs WHERE no > @after AND NOT EXISTS (${SETTLED} AND pair = no) ORDER BY no LIMIT @limit`
        : `${WITH_STATUS} AND pair > @after ORDER BY pair LIMIT @limit`;
    return this.#sql.values(sql, { annotator: id, status, after, limit });
  }

  /** One page of pair numbers, in order. */
  page(
    annotator: Annotator,
    filter: { status?: Status | undefined; words?: WordQuery | null },
    { offset, limit }: { offset: number; limit: number },
  ): Page<number> {
    const { status = null, words = null } = filter;
    const parameters = { annotator: annotator.id, status, words, offset, limit };
    const ofPage = (select: string): number[] =>
      this.#sql.values(`${select} ORDER BY 1 LIMIT @limit OFFSET @offset`, parameters);
    if (words) {
      const narrowed = status === 'open' ? `AND +rowid NOT IN (${SETTLED})` : `AND +rowid IN (${WITH_STATUS})`;
      const select = `SELECT rowid FROM pair_words WHERE pair_words MATCH @words ${status ? narrowed : ''}`;
      return { total: this.#sql.value<number>(`SELECT count(*) FROM (${select})`, parameters)!, rows: ofPage(select) };
    }
    const total = this.counts(annotator)[status ?? 'total'];
    if (status === 'open')
      return { total, rows: this.next(annotator, status, this.#afterOpen(annotator, offset), limit) };
    if (status) return { total, rows: ofPage(WITH_STATUS) };
    return { total, rows: Array.from({ length: Math.min(limit, total - offset) }, (_, i) => offset + i + 1) };
  }

  /** A pair number with exactly `count` open pairs up to it, found without walking the open ones. */
  #afterOpen({ id }: Annotator, count: number): number {
    let no = count;
    for (const settled of this.#sql.values<number>(`${SETTLED} ORDER BY pair`, { annotator: id })) {
      if (settled > no) break;
      no++;
    }
    return no;
  }
}
