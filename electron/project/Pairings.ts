import { isDoubtful, type Pairing } from '../../shared/documents.ts';
import type { Sql } from './Sql.ts';

/** How the pairs of two documents were made, and which of them are still to be reviewed. */
export class Pairings {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  get(no: number): Pairing | undefined {
    return this.#sql.json('SELECT body FROM pairings WHERE pair = ?', no);
  }

  /** Saves it, without an undo step. */
  put(no: number, pairing: Pairing | undefined): void {
    this.#sql.run('DELETE FROM pairings WHERE pair = ?', no);
    if (!pairing) return;
    const doubts = [...(pairing.before ?? []), pairing, ...(pairing.after ?? [])].filter(isDoubtful).length;
    this.#sql.run('INSERT INTO pairings VALUES (?, ?, ?)', no, doubts, JSON.stringify(pairing));
  }

  /** The pairs that are doubtful, or hold a doubtful row, in order. */
  doubtful(): number[] {
    return this.#sql.values('SELECT pair FROM pairings WHERE doubts > 0 ORDER BY pair');
  }
}
