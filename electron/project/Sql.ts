import type Database from 'better-sqlite3';
import { remembering } from '../../shared/remembering.ts';

type Value = string | number | Uint8Array | null;
type Parameters = Value[] | [Record<string, Value>];

/** How many rows are held in memory at once when a whole table is read. */
export const BATCH = 2000;

/** Each thread has a cache of its own, and the system keeps the file's pages too. */
export const SMALL_CACHE = 'PRAGMA cache_size = -2000';
/** For bulk writes, which would otherwise spill each index page to the log many times. */
export const LARGE_CACHE = 'PRAGMA cache_size = -32000';
/** How long a write waits for another connection's to end: better-sqlite3's default. */
export const WAIT_FOR_WRITERS = 'PRAGMA busy_timeout = 5000';

/**
 * SQLite plans a join or a LIMIT again each time a parameter is bound, in case the value suggests a better plan, and
 * that takes several times as long as a look-up. A unary plus hides the value from the planner.
 */
function plannedOnce(sql: string): string {
  return sql.replace(/'[^']*'|\?|@\w+/g, (token) => (token.startsWith("'") ? token : `+${token}`));
}

/** A connection, with each statement prepared once. */
export class Sql {
  readonly #database: Database.Database;
  readonly #prepared = remembering((sql: string) => this.#database.prepare(plannedOnce(sql)));
  readonly #firstColumn = remembering((sql: string) => this.#database.prepare(plannedOnce(sql)).pluck());

  constructor(database: Database.Database) {
    this.#database = database;
  }

  get inTransaction(): boolean {
    return this.#database.inTransaction;
  }

  /** Gives the number of rows changed. */
  run(sql: string, ...parameters: Parameters): number {
    return this.#prepared(sql).run(...parameters).changes;
  }

  /** Gives the new row's id. */
  insert(sql: string, ...parameters: Parameters): number {
    return Number(this.#prepared(sql).run(...parameters).lastInsertRowid);
  }

  row<Row>(sql: string, ...parameters: Parameters): Row | undefined {
    return this.#prepared(sql).get(...parameters) as Row | undefined;
  }

  rows<Row>(sql: string, ...parameters: Parameters): Row[] {
    return this.#prepared(sql).all(...parameters) as Row[];
  }

  /** The first column of the first row. */
  value<T extends Value>(sql: string, ...parameters: Parameters): T | undefined {
    return (this.#firstColumn(sql).get(...parameters) as T | null | undefined) ?? undefined;
  }

  values<T extends Value>(sql: string, ...parameters: Parameters): T[] {
    return this.#firstColumn(sql).all(...parameters) as T[];
  }

  /** The first column of the first row, parsed as JSON. */
  json<T>(sql: string, ...parameters: Parameters): T | undefined {
    const text = this.value<string>(sql, ...parameters);
    return text === undefined ? undefined : (JSON.parse(text) as T);
  }

  /** All rows in order of `key`, a unique positive column. `select` must end in the condition `key > ?`. */
  *batches<Row>(select: string, key: keyof Row & string, ...parameters: Value[]): Generator<Row[], undefined> {
    const sql = `${select} ORDER BY ${key} LIMIT ${BATCH}`;
    for (let rows, after = 0; (rows = this.rows<Row>(sql, ...parameters, after)).length > 0;) {
      yield rows;
      after = rows.at(-1)![key] as number;
    }
  }

  /** For a pragma that takes effect as it is prepared, and so cannot be kept. */
  configure(pragma: string): void {
    this.#database.exec(pragma);
  }

  close(): void {
    this.#database.close();
  }
}
