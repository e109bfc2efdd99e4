import { isDoubtful, scoresOf, type Pairing } from '../../shared/documents.ts';
import type { Sql } from './Sql.ts';

/** A document that was paired, with the numbers of its first and last pair. */
export interface PairedRun {
  name: string;
  first: number;
  last: number;
}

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
    const doubts = scoresOf(pairing).filter(isDoubtful).length;
    this.#sql.run('INSERT INTO pairings VALUES (?, ?, ?)', no, doubts, JSON.stringify(pairing));
  }

  /** The pairs that are doubtful, or hold a doubtful row, in order. */
  doubtful(): { no: number; document: string; pairing: Pairing }[] {
    const sql = 'SELECT no, document, body FROM pairings CROSS JOIN pairs ON no = pair WHERE doubts > 0 ORDER BY pair';
    return this.#sql
      .rows<{ no: number; document: string; body: string }>(sql)
      .map(({ no, document, body }) => ({ no, document, pairing: JSON.parse(body) as Pairing }));
  }

  /** The documents that were paired, in order. */
  documents(): PairedRun[] {
    return this.#sql.rows(`SELECT document AS name, min(no) AS first, max(no) AS last
      FROM pairings CROSS JOIN pairs ON no = pair GROUP BY document ORDER BY first`);
  }
}
