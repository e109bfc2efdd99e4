import { UserError } from '../../shared/errors.ts';
import type { Sql } from './Sql.ts';

export interface Annotator {
  id: number;
  name: string;
}

/** Stands in for the annotator of a project that has none yet. It has no work, and can be given none. */
export const NOBODY: Annotator = { id: -1, name: '' };

export class Annotators {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  all(): Annotator[] {
    return this.#sql.rows('SELECT id, name FROM annotators ORDER BY id');
  }

  find(name: string): Annotator | undefined {
    return this.#sql.row('SELECT id, name FROM annotators WHERE name = ?', name.trim().normalize('NFC'));
  }

  /** Adds the annotator if the name is new. */
  ensure(name: string): Annotator {
    this.#sql.run('INSERT OR IGNORE INTO annotators (name) VALUES (?)', name.trim().normalize('NFC'));
    return this.find(name)!;
  }

  /** The one that is named, or without a name the only one, or `NOBODY`. */
  resolve(name: string | undefined): Annotator {
    const named = name === undefined ? undefined : this.find(name);
    if (named) return named;
    const all = this.all();
    const names = all.map((annotator) => annotator.name).join(', ') || 'none';
    if (name !== undefined)
      throw new UserError('not-found', `The project has no annotator "${name}". It has: ${names}.`);
    if (all.length > 1)
      throw new UserError('usage', `The project has several annotators (${names}). Choose one with --annotator.`);
    return all[0] ?? NOBODY;
  }

  /** The pair that the annotator saw last. */
  position({ id }: Annotator): number | undefined {
    return this.#sql.value('SELECT position FROM annotators WHERE id = ?', id);
  }

  setPosition({ id }: Annotator, no: number): void {
    this.#sql.run('UPDATE annotators SET position = @no WHERE id = @id AND position IS NOT @no', { no, id });
  }

  /** Keeps everyone where they were, once the pairs from `first` to `last` are `more` pairs more, of `count` in all. */
  followPairs(first: number, last: number, more: number, count: number): void {
    const sql = `UPDATE annotators SET position = max(1, min(@count,
      iif(position > @last, position + @more, min(position, @last + @more)))) WHERE position >= @first`;
    this.#sql.run(sql, { first, last, more, count });
  }

  timeIn({ id }: Annotator, first: number, last: number): number {
    const sql = 'SELECT total(seconds) FROM time_spent WHERE annotator = ? AND pair BETWEEN ? AND ?';
    return this.#sql.value<number>(sql, id, first, last)!;
  }

  addTime({ id }: Annotator, no: number, seconds: number): void {
    if (seconds <= 0) return;
    // The pair that a window reports on may have been merged away.
    const sql = `INSERT INTO time_spent SELECT ?, no, ? FROM pairs WHERE no = ?
      ON CONFLICT DO UPDATE SET seconds = seconds + excluded.seconds`;
    this.#sql.run(sql, id, seconds, no);
  }

  setTime({ id }: Annotator, no: number, seconds: number): void {
    this.#sql.run('INSERT OR REPLACE INTO time_spent VALUES (?, ?, ?)', id, no, seconds);
  }

  /** Seconds, by pair. */
  times({ id }: Annotator): Map<number, number> {
    const sql = 'SELECT pair, seconds FROM time_spent WHERE annotator = ?';
    return new Map(this.#sql.rows<{ pair: number; seconds: number }>(sql, id).map((row) => [row.pair, row.seconds]));
  }
}
