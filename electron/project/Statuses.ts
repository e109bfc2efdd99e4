import type { Status, StatusCounts } from '../../shared/model.ts';
import type { Annotations } from './Annotations.ts';
import type { Annotator } from './Annotators.ts';
import type { Pairs } from './Pairs.ts';
import type { Sql } from './Sql.ts';
import { PAIR_OF_MATCH, type WordIndex, type WordQuery } from './WordIndex.ts';

const SETTLED = `SELECT pair FROM annotations WHERE annotator = @annotator AND status IN ('done', 'skipped', 'rejected')`;
const WITH_STATUS = 'SELECT pair FROM annotations WHERE annotator = @annotator AND status = @status';
const HOLDING = `SELECT ${PAIR_OF_MATCH} FROM pair_words WHERE pair_words MATCH @words`;
/** `@last` is the slot of the last pair with any work in it, past which nothing need be looked up. */
const STATUS_OF_MATCH = `iif(rowid > @last, 'open',
  coalesce((SELECT status FROM annotations WHERE annotator = @annotator AND pair = ${PAIR_OF_MATCH}), 'open'))`;
const HOLDING_WITH_STATUS = `${HOLDING} AND rowid <= CAST(@last AS INTEGER) AND ${STATUS_OF_MATCH} = @status`;

/** Finds pairs by an annotator's status. A pair with no annotation is open. */
export class Statuses {
  readonly #sql: Sql;
  readonly #pairs: Pairs;
  readonly #annotations: Annotations;
  readonly #index: WordIndex;

  constructor(sql: Sql, pairs: Pairs, annotations: Annotations, index: WordIndex) {
    this.#index = index;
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
    if (status === 'open') return this.#open(annotator, after, limit);
    const sql = `${WITH_STATUS} AND pair > @after ORDER BY pair LIMIT @limit`;
    return this.#sql.values(sql, { annotator: annotator.id, status, after, limit });
  }

  /** The first pairs that hold the words, other than `except`: the finished ones, and then the rest. */
  finishedFirst(annotator: Annotator, words: WordQuery, except: number, limit: number): number[] {
    const parameters = { ...this.#searching(annotator, words), status: 'done', except: this.#index.slotOf(except) };
    const first = (select: string, most: number): number[] =>
      this.#sql.values(`${select} AND rowid <> @except ORDER BY rowid LIMIT @most`, { ...parameters, most });
    const finished = first(HOLDING_WITH_STATUS, limit);
    if (finished.length === limit) return finished;
    return [...finished, ...first(`${HOLDING} AND ${STATUS_OF_MATCH} <> @status`, limit - finished.length)];
  }

  #searching(annotator: Annotator, words: WordQuery): { annotator: number; words: string; last: number } {
    return { annotator: annotator.id, words, last: this.#index.slotOf(this.#annotations.lastPair(annotator)) };
  }

  /**
   * The first open pairs after pair `after`. Open pairs have no rows, so the settled ones are passed by galloping search.
   */
  #open({ id }: Annotator, after: number, limit: number): number[] {
    const total = this.#pairs.count();
    const settledBetween = `SELECT count(*) FROM (${SETTLED} AND pair > @after AND pair <= @to)`;
    for (let stride = 1, growing = true; stride >= 1; stride = growing ? stride * 2 : stride / 2) {
      const to = after + stride;
      const open = stride - this.#sql.value<number>(settledBetween, { annotator: id, after, to })!;
      if (open > 0 || to > total) {
        growing = false;
      } else {
        after = to;
      }
    }
    const sql = `SELECT no FROM pairs WHERE no > @after AND NOT EXISTS (${SETTLED} AND pair = no) ORDER BY no LIMIT @limit`;
    return this.#sql.values(sql, { annotator: id, after, limit });
  }
}
