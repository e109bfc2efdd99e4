import { createHash } from 'node:crypto';
import type Database from 'better-sqlite3';
import type { BackupNote } from '../../../shared/backups.ts';

// These queries also run on older formats, before a migration: they may use only what format 1 has.

const revisions = (table: string): string => `SELECT count(*), sum(revision) FROM ${table}`;

/** Cheap queries that show a change, for tables that are slow to hash whole or that mere browsing also changes. */
const SIGNS: Record<string, string> = {
  settings: `SELECT * FROM settings WHERE key <> 'lastAnnotator'`,
  pairs: 'SELECT count(*), sum(digest % 1000000007) FROM pairs',
  annotators: 'SELECT id, name, assistance FROM annotators',
  annotations: revisions('annotations'),
  termbank: revisions('termbank'),
  rulings: revisions('rulings'),
  judgements: revisions('judgements'),
  extra_pairs: 'SELECT count(*), max(id) FROM extra_pairs',
  outputs: 'SELECT count(*) FROM outputs',
};
const NOT_WORK = /^(pair_words.*|word_forms|termbank_stems|occurrences|categories|models|time_spent|sqlite_stat\d)$/;

export function tableNames(database: Database.Database): string[] {
  return database.prepare<[], string>(`SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY 1`).pluck().all();
}

export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function fingerprintOf(database: Database.Database): string {
  const hash = createHash('sha256');
  for (const table of tableNames(database).filter((name) => !NOT_WORK.test(name))) {
    hash.update(table);
    const rows = database.prepare(SIGNS[table] ?? `SELECT * FROM ${quoted(table)}`).raw();
    for (const row of rows.iterate()) hash.update(JSON.stringify(row));
  }
  // An import may do no more than give stored pairs their documents. Format 1 has none.
  if (database.prepare(`SELECT 1 FROM pragma_table_info('pairs') WHERE name = 'document'`).get()) {
    hash.update(String(database.prepare('SELECT count(*) FROM pairs WHERE document IS NOT NULL').pluck().get()));
  }
  return hash.digest('hex');
}

export function contentsOf(database: Database.Database): Omit<BackupNote, 'reason' | 'subject'> {
  const count = (sql: string): number => database.prepare<[], number>(sql).pluck().get()!;
  return {
    pairs: count('SELECT count(*) FROM pairs'),
    annotators: database
      .prepare<[], BackupNote['annotators'][number]>(
        `SELECT name, (SELECT count(*) FROM annotations WHERE annotator = annotators.id AND status = 'done') AS done
         FROM annotators ORDER BY id`,
      )
      .all(),
    work: count(`SELECT (SELECT count(*) FROM annotations WHERE status <> 'open') + (SELECT count(*) FROM occurrences)
      + (SELECT count(*) FROM rulings WHERE body <> '[]') + (SELECT count(*) FROM judgements WHERE body <> '[]')
      + (SELECT count(*) FROM termbank WHERE owner > 0 AND stance IS NOT NULL)`),
    fingerprint: fingerprintOf(database),
  };
}
