import type { Sql } from './Sql.ts';

/** The documents that were split and paired for this project, each under a hash of its text and its translation's. */
export class PairedDocuments {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  nameOf(hash: string): string | undefined {
    return this.#sql.value('SELECT name FROM paired_documents WHERE hash = ?', hash);
  }

  add(hash: string, name: string): void {
    this.#sql.run('INSERT INTO paired_documents VALUES (?, ?)', hash, name);
  }
}
