import type { Page } from '../../shared/commands/declare.ts';
import type { Status, StatusCounts } from '../../shared/model.ts';
import type { Annotations } from './Annotations.ts';
import type { Annotator } from './Annotators.ts';
import type { Pairs } from './Pairs.ts';
import type { Sql } from './Sql.ts';
import type { WordQuery } from './WordIndex.ts';

const SETTLED = `SELECT pair FROM annotations WHERE annotator = @annotator AND status IN ('done', 'skipped', 'rejected')`;
const WITH_STATUS = 'SELECT pair FROM annotations WHERE annotator = @annotator AND status = @status';
const HOLDING = 'SELECT rowid FROM pair_words WHERE pair_words MATCH @words';
/** `@last` is the last pair with any work in it, past which nothing need be looked up. */
const STATUS_OF_MATCH = `iif(rowid > @last, 'open',
  coalesce((SELECT status FROM annotations WHERE annotator = @annotator AND pair = pair_words.rowid), 'open'))`;
const HOLDING_WITH_STATUS = `${HOLDING} AND rowid <= CAST(@last AS INTEGER) AND ${STATUS_OF_MATCH} = @status`;

interface Paging {
  offset: number;
  limit: number;
}

/** Finds pairs by an annotator's status. A pair with no annotation is open. */
export class Statuses {
  readonly #sql: Sql;
  readonly #pairs: Pairs;
  readonly #annotations: Annotations;

  constructor(sql: Sql, pairs: Pairs, annotations: Annotations) {
    this.#sql = sql;
    this.#pairs = pairs;
    this.#annotations = annotations;
  }

  counts(annotator: Annotator): StatusCounts {
    const total = this.#pairs.count();
    const { done, skipped, rejected } = this.#annotations.statusCounts(annotator);
    return { total, done, skipped, rejected, open: total - done - skipped - rejected };
  }

  /** The first pairs after pair `after` that have the status. */
  next(annotator: Annotator, status: Status, after: number, limit = 1): number[] {
    if (status === 'open') return this.#open(annotator, after, { offset: 0, limit });
    const sql = `${WITH_STATUS} AND pair > @after ORDER BY pair LIMIT @limit`;
    return this.#sql.values(sql, { annotator: annotator.id, status, after, limit });
  }

  /** The first pairs that hold the words, other than `except`: the finished ones, and then the rest. */
  finishedFirst(annotator: Annotator, words: WordQuery, except: number, limit: number): number[] {
    const parameters = { ...this.#searching(annotator, words), status: 'done', except };
    const first = (select: string, most: number): number[] =>
      this.#sql.values(`${select} AND rowid <> @except ORDER BY rowid LIMIT @most`, { ...parameters, most });
    const finished = first(HOLDING_WITH_STATUS, limit);
    if (finished.length === limit) return finished;
    return [...finished, ...first(`${HOLDING} AND ${STATUS_OF_MATCH} <> @status`, limit - finished.length)];
  }

  /** One page of pair numbers, in order. */
  page(
    annotator: Annotator,
    filter: { status?: Status | undefined; words?: WordQuery | null },
    paging: Paging,
  ): Page<number> {
    const { status, words } = filter;
    const { offset, limit } = paging;
    if (words) return this.#search(annotator, words, status, paging);
    const total = this.counts(annotator)[status ?? 'total'];
    if (status === 'open') return { total, rows: this.#open(annotator, 0, paging) };
    if (!status)
      return { total, rows: Array.from({ length: Math.min(limit, total - offset) }, (_, i) => offset + i + 1) };
    const sql = `${WITH_STATUS} ORDER BY pair LIMIT @limit OFFSET @offset`;
    return { total, rows: this.#sql.values(sql, { annotator: annotator.id, status, offset, limit }) };
  }

  #searching(annotator: Annotator, words: WordQuery): { annotator: number; words: string; last: number } {
    return { annotator: annotator.id, words, last: this.#annotations.lastPair(annotator) };
  }

  /** Prefix searches are slow, so the index is asked once, for both the count and the page. */
  #search(annotator: Annotator, words: WordQuery, status: Status | undefined, paging: Paging): Page<number> {
    const open = `${HOLDING} AND ${STATUS_OF_MATCH} = 'open'`;
    const select = status === undefined ? HOLDING : status === 'open' ? open : HOLDING_WITH_STATUS;
    const sql = `WITH found (no) AS MATERIALIZED (${select})
      SELECT (SELECT count(*) FROM found) AS total, json_group_array(no) AS numbers
      FROM (SELECT no FROM found ORDER BY no LIMIT @limit OFFSET @offset)`;
    const parameters = { ...this.#searching(annotator, words), ...paging, status: status ?? null };
    const { total, numbers } = this.#sql.row<{ total: number; numbers: string }>(sql, parameters)!;
    return { total, rows: JSON.parse(numbers) as number[] };
  }

  /**
   * A page of the open pairs after pair `after`. Open pairs have no rows, so the offset is found by galloping search.
   */
  #open({ id }: Annotator, after: number, { offset, limit }: Paging): number[] {
    const total = this.#pairs.count();
    const settledBetween = `SELECT count(*) FROM (${SETTLED} AND pair > @after AND pair <= @to)`;
    for (let stride = 1, growing = true; stride >= 1; stride = growing ? stride * 2 : stride / 2) {
      const to = after + stride;
      const open = stride - this.#sql.value<number>(settledBetween, { annotator: id, after, to })!;
      if (open > offset || to > total) {
        growing = false;
      } else {
        offset -= open;
        after = to;
      }
    }
    const sql = `SELECT no FROM pairs WHERE no > @after AND NOT EXISTS (${SETTLED} AND pair = no) ORDER BY no LIMIT @limit`;
    return this.#sql.values(sql, { annotator: id, after, limit });
  }
}
