import type { Ruling } from '../../shared/gold.ts';
import type { Sql } from './Sql.ts';

/** The adjudicator's rulings, by sentence pair. They lie beside the annotators' work, and never change it. */
export class Rulings {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  get(no: number): Ruling[] {
    return this.#sql.json<Ruling[]>('SELECT body FROM rulings WHERE pair = ?', no) ?? [];
  }

  /** Saves them, without an undo step. */
  put(no: number, rulings: readonly Ruling[]): void {
    const sql = 'INSERT OR REPLACE INTO rulings VALUES (?, ?, ?)';
    this.#sql.run(sql, no, this.revision() + 1, JSON.stringify(rulings));
  }

  revision(): number {
    return this.#sql.value<number>('SELECT max(revision) FROM rulings') ?? 0;
  }

  changedSince(revision: number): number[] {
    return this.#sql.values('SELECT pair FROM rulings WHERE revision > ?', revision);
  }
}
