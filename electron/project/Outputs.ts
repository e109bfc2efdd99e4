import type { Side } from '../../shared/model.ts';
import type { Sql } from './Sql.ts';

export interface System {
  id: number;
  name: string;
  /** The side whose language it translates into. */
  into: Side;
}

/** What machine translation systems made of the project's sentences. */
export class Outputs {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  systems(): System[] {
    return this.#sql.rows('SELECT id, name, into_side AS "into" FROM systems ORDER BY id');
  }

  /** The name must be new. `texts` are by pair number. */
  add(name: string, into: Side, texts: Iterable<[no: number, text: string]>): System {
    const id = this.#sql.insert('INSERT INTO systems (name, into_side) VALUES (?, ?)', name, into);
    for (const [no, text] of texts) this.#sql.run('INSERT INTO outputs VALUES (?, ?, ?)', id, no, text);
    return { id, name, into };
  }

  text({ id }: Pick<System, 'id'>, no: number): string | undefined {
    return this.#sql.value('SELECT text FROM outputs WHERE system = ? AND pair = ?', id, no);
  }
}
