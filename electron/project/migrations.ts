import type Database from 'better-sqlite3';
import { refold } from './refold/refold.ts';

/**
 * Takes a project from one format to the next. It runs in a transaction, with foreign keys checked only at its end,
 * so that it can rebuild a table.
 */
export type Migration = (database: Database.Database) => void;

/** The first leads from format 1 to 2. Add one with each change to `SCHEMA`, and never change one that is released. */
export const MIGRATIONS: Migration[] = [refold];

export function formatVersion(): number {
  return MIGRATIONS.length + 1;
}
