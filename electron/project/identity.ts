import type Database from 'better-sqlite3';

/** What tells a project from another that has, or had, the same name. */
export interface Identity {
  /** Random, and given when the project is made. Null for a project from a Termloom that gave none. */
  id: string | null;
  languages: string;
  /** As it was imported. */
  firstPair: string | null;
}

/** Undefined if it cannot be read. This also runs on older formats, so it may use only what format 1 has. */
export function identityOf(database: Database.Database): Identity | undefined {
  const query = `SELECT (SELECT value FROM settings WHERE key = 'identity') AS id,
    (SELECT value ->> '$.languages.source' || ' ' || (value ->> '$.languages.target') FROM settings WHERE key = 'project') AS languages,
    coalesce((SELECT source FROM originals WHERE pair = 1), (SELECT source FROM pairs WHERE no = 1)) AS firstPair`;
  try {
    return database.prepare<[], Identity>(query).get();
  } catch {
    return undefined;
  }
}

/** False where either is unknown. */
export function areDifferent(a: Identity | undefined, b: Identity | undefined): boolean {
  if (!a || !b) return false;
  if (a.id !== null || b.id !== null) return a.id !== b.id;
  return a.languages !== b.languages || (a.firstPair !== null && b.firstPair !== null && a.firstPair !== b.firstPair);
}
