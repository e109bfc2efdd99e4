import type { JudgedClass } from '../../shared/evaluation.ts';
import type { Place, Side, Sided } from '../../shared/model.ts';
import type { Annotator } from './Annotators.ts';
import type { Sql } from './Sql.ts';

/** A translation of one sentence. It is known by its text, so that systems which agree share its judgements. */
export interface Translation {
  no: number;
  into: Side;
  output: string;
}

/** Keeps the `texts` that `place` refers to, so that it can follow a correction. `target` is the reference. */
export interface Judgement {
  texts: Sided<string>;
  place: Place;
  class: JudgedClass;
}

/** What each judge made of the terms in the systems' outputs. */
export class Judgements {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  /** Whether any system still has this translation. */
  isOffered({ no, into, output }: Translation): boolean {
    const sql = `SELECT 1 FROM systems CROSS JOIN outputs ON system = id WHERE pair = ? AND into_side = ? AND text = ?`;
    return this.#sql.value(sql, no, into, output) !== undefined;
  }

  get({ id }: Annotator, { no, into, output }: Translation): Judgement[] {
    const sql = 'SELECT body FROM judgements WHERE annotator = ? AND pair = ? AND into_side = ? AND output = ?';
    return this.#sql.json<Judgement[]>(sql, id, no, into, output) ?? [];
  }

  /** Saves them, without an undo step. */
  put({ id }: Annotator, { no, into, output }: Translation, judgements: readonly Judgement[]): void {
    const last = this.#sql.value<number>('SELECT max(revision) FROM judgements WHERE annotator = ?', id) ?? 0;
    const sql = 'INSERT OR REPLACE INTO judgements VALUES (?, ?, ?, ?, ?, ?)';
    this.#sql.run(sql, id, no, into, output, last + 1, JSON.stringify(judgements));
  }

  /** Oldest first. Revisions hold only while no system is removed. */
  changedSince({ id }: Annotator, revision: number): (Translation & { revision: number; judgements: Judgement[] })[] {
    const sql = `SELECT pair AS "no", into_side AS "into", output, revision, body FROM judgements
      WHERE annotator = ? AND revision > ? ORDER BY revision`;
    return this.#sql
      .rows<Translation & { revision: number; body: string }>(sql, id, revision)
      .map(({ body, ...row }) => ({ ...row, judgements: JSON.parse(body) as Judgement[] }));
  }
}
