import type { ListKind, SystemInfo } from '../../shared/commands/evaluation.ts';
import type { Side } from '../../shared/model.ts';
import type { Sql } from './Sql.ts';

type System = Omit<SystemInfo, 'warnings'>;

/** Sets of synonyms, or source terms each followed by its translations. */
export interface WordList {
  name: string;
  rows: string[][];
}

/** What machine translation systems made of the project's sentences, and what is kept for scoring them. */
export class Outputs {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  systems(): SystemInfo[] {
    return this.#sql
      .rows<System & { warnings: string }>('SELECT id, name, into_side AS "into", warnings FROM systems ORDER BY id')
      .map((row) => ({ ...row, warnings: JSON.parse(row.warnings) as string[] }));
  }

  /** The name must be new. `texts` are by pair number. */
  add(name: string, into: Side, texts: Iterable<[no: number, text: string]>, warnings: string[] = []): SystemInfo {
    const insert = 'INSERT INTO systems (name, into_side, warnings) VALUES (?, ?, ?)';
    const id = this.#sql.insert(insert, name, into, JSON.stringify(warnings));
    for (const [no, text] of texts) this.#sql.run('INSERT INTO outputs VALUES (?, ?, ?)', id, no, text);
    return { id, name, into, warnings };
  }

  rename({ id }: Pick<System, 'id'>, name: string): void {
    this.#sql.run('UPDATE systems SET name = ? WHERE id = ?', name, id);
  }

  remove({ id }: Pick<System, 'id'>): void {
    this.#sql.run('DELETE FROM systems WHERE id = ?', id);
  }

  text({ id }: Pick<System, 'id'>, no: number): string | undefined {
    return this.#sql.value('SELECT text FROM outputs WHERE system = ? AND pair = ?', id, no);
  }

  /** What each system made of one pair. */
  of(no: number): { system: number; into: Side; text: string }[] {
    const sql = `SELECT system, into_side AS "into", text FROM systems CROSS JOIN outputs ON system = id
      WHERE pair = ? ORDER BY id`;
    return this.#sql.rows(sql, no);
  }

  /** Does nothing if the system has been removed. */
  putBack(system: number, no: number, text: string): void {
    this.#sql.run('INSERT INTO outputs SELECT id, ?, ? FROM systems WHERE id = ?', no, text, system);
  }

  listNames(into: Side): Partial<Record<ListKind, string>> {
    const sql = 'SELECT kind, name FROM word_lists WHERE into_side = ?';
    return Object.fromEntries(this.#sql.rows<Record<string, string>>(sql, into).map(({ kind, name }) => [kind, name]));
  }

  list(into: Side, kind: ListKind): WordList['rows'] | undefined {
    return this.#sql.json('SELECT body FROM word_lists WHERE into_side = ? AND kind = ?', into, kind);
  }

  setList(into: Side, kind: ListKind, list: WordList | undefined): void {
    this.#sql.run('DELETE FROM word_lists WHERE into_side = ? AND kind = ?', into, kind);
    if (list)
      this.#sql.run('INSERT INTO word_lists VALUES (?, ?, ?, ?)', into, kind, list.name, JSON.stringify(list.rows));
  }

  isDismissed(key: string): boolean {
    return this.#sql.value('SELECT 1 FROM dismissed_variants WHERE key = ?', key) !== undefined;
  }

  /** Saves it, without an undo step. */
  setDismissed(key: string, dismissed: boolean): void {
    const sql = dismissed
      ? 'INSERT INTO dismissed_variants VALUES (?)'
      : 'DELETE FROM dismissed_variants WHERE key = ?';
    this.#sql.run(sql, key);
  }
}
