import type Database from 'better-sqlite3';
import { refold } from './refold/refold.ts';

/**
 * Takes a project from one format to the next. It runs in a transaction, with foreign keys checked only at its end,
 * so that it can rebuild a table.
 */
export type Migration = (database: Database.Database) => void;

/** Pairs had kept their numbers for good, so the history named them by those. */
function nameHistorysPairs(database: Database.Database): void {
  const idOf = database.prepare<[number], string>('SELECT id FROM pairs WHERE no = ?').pluck();
  const stepsOf = database.prepare<[number], string>('SELECT steps FROM history WHERE id = ?').pluck();
  const save = database.prepare('UPDATE history SET steps = ? WHERE id = ?');
  for (const action of database.prepare<[], number>('SELECT id FROM history').pluck().all()) {
    const steps = JSON.parse(stepsOf.get(action)!) as { no?: number; from?: number; ids?: object }[];
    for (const step of steps) if (step.no) step.ids = { no: idOf.get(step.no), from: step.from && idOf.get(step.from) };
    save.run(JSON.stringify(steps), action);
  }
}

function toFormat2(database: Database.Database): void {
  database.exec(`
ALTER TABLE pairs ADD COLUMN document TEXT;
ALTER TABLE pairs ADD COLUMN slot INTEGER NOT NULL DEFAULT 0;
UPDATE pairs SET slot = no * 8;
CREATE INDEX pairs_by_document ON pairs (document) WHERE document IS NOT NULL;
CREATE UNIQUE INDEX pairs_by_slot ON pairs (slot);
CREATE TABLE pairings (pair INTEGER PRIMARY KEY REFERENCES pairs, doubts INTEGER NOT NULL, body TEXT NOT NULL) STRICT;
CREATE INDEX pairings_in_doubt ON pairings (pair) WHERE doubts > 0;
CREATE TABLE paired_documents (hash TEXT PRIMARY KEY, name TEXT NOT NULL) STRICT, WITHOUT ROWID;
CREATE TABLE former_pairs (
  id TEXT NOT NULL,
  digest INTEGER NOT NULL,
  near INTEGER NOT NULL,
  PRIMARY KEY (id, digest)
) STRICT, WITHOUT ROWID;
CREATE INDEX former_pairs_by_digest ON former_pairs (digest);
`);
  refold(database);
  nameHistorysPairs(database);
}

/** The first leads from format 1 to 2. Add one with each change to `SCHEMA`, and never change one that is released. */
export const MIGRATIONS: Migration[] = [toFormat2];

export function formatVersion(): number {
  return MIGRATIONS.length + 1;
}
