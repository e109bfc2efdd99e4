import type { DocumentPlace, ListedDocument } from '../../shared/commands/annotation.ts';
import type { Pair } from '../../shared/model.ts';
import type { Sql } from './Sql.ts';

/** A place is counted each time a pair is shown, which takes about a millisecond for this many pairs. */
const MOST_COUNTED = 20_000;

/** Which pairs are from which document. Those of one document need not be consecutive, and a pair may have none. */
export class Documents {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  any(): boolean {
    return this.#sql.value('SELECT 1 FROM pairs WHERE document IS NOT NULL LIMIT 1') !== undefined;
  }

  /** In the order of their first pairs. */
  list(): ListedDocument[] {
    return this.#sql.rows(`SELECT document AS name, count(*) AS pairs FROM pairs WHERE document IS NOT NULL
      GROUP BY document ORDER BY min(no)`);
  }

  /** The numbers of a document's pairs, or with no name those of every document's. */
  numbersIn(name?: string): number[] {
    // One row of JSON crosses from SQLite several times as fast as a row for each pair.
    const select = 'SELECT json_group_array(no) FROM pairs WHERE document';
    return (
      name === undefined ? this.#sql.json(`${select} IS NOT NULL`) : this.#sql.json(`${select} = ?`, name)
    ) as number[];
  }

  /** Undefined without a document, and in a very long one. */
  placeOf({ no, document }: Pair): DocumentPlace | undefined {
    if (document === undefined) return undefined;
    const sql = `SELECT count(*) FILTER (WHERE no <= ?) AS position, count(*) AS pairs
      FROM (SELECT no FROM pairs WHERE document = ? LIMIT ${MOST_COUNTED + 1})`;
    const place = this.#sql.row<DocumentPlace>(sql, no, document)!;
    return place.pairs > MOST_COUNTED ? undefined : place;
  }

  set(no: number, name: string): void {
    this.#sql.run('UPDATE pairs SET document = ? WHERE no = ?', name, no);
  }
}
