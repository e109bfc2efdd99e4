import { bySide, type Sided, type Wording } from '../../shared/model.ts';
import { idOf, noUsage, UNUSED, type Entry, type EntryData, type Usage } from '../nlp/terms/entry.ts';
import type { Sql } from './Sql.ts';

/** The owner of what was imported from glossaries, which all annotators see. */
export const GLOSSARIES = 0;
/** The owner of the mined glossary, also seen by all. No reader tracks its revisions, so its rows may be deleted. */
export const MINED = -2;

export interface TermbankRow {
  source_key: string;
  target_key: string;
  owner: number;
  source: string;
  target: string;
  stance: string | null;
  marks: number;
  skips: number;
  usage: string | null;
}

/** What was entered on a wording, and the spelling that it was entered under. */
export interface StoredEntry {
  wording: Wording;
  /** Project files store it under this name, in the termbank and in the undo history. */
  stance: EntryData;
}

export const TERMBANK_COLUMNS = 'source_key, target_key, owner, source, target, stance, marks, skips, usage';

type Counts = [string, number][];
type StoredUsage = Sided<Counts> & { inner: Counts };

export function lastRevision(sql: Sql, owner: number): number {
  return sql.value<number>('SELECT max(revision) FROM termbank WHERE owner = ?', owner) ?? 0;
}

export function readEntryData(row: TermbankRow | undefined): EntryData {
  return row?.stance ? (JSON.parse(row.stance) as EntryData) : {};
}

export function readUsage(row: TermbankRow | undefined): Usage {
  if (!row) return noUsage();
  const stored = row.usage ? (JSON.parse(row.usage) as StoredUsage) : undefined;
  const variants = bySide((side) => new Map(stored?.[side]));
  return { marks: row.marks, skips: row.skips, variants, inner: new Map(stored?.inner) };
}

export function writeUsage({ variants, inner }: Usage): string | null {
  if (variants.source.size + variants.target.size + inner.size === 0) return null;
  return JSON.stringify({ ...bySide((side) => [...variants[side]]), inner: [...inner] } satisfies StoredUsage);
}

/** Joins the glossaries' row and the annotator's row of each wording. */
export function toEntries(rows: readonly TermbankRow[]): Entry[] {
  const entries = new Map<string, Entry>();
  // A mined spelling gives way to any other.
  for (const row of rows.toSorted((a, b) => Number(a.owner === MINED) - Number(b.owner === MINED))) {
    const key = { source: row.source_key, target: row.target_key };
    const entry = entries.get(idOf(key)) ?? { key, source: row.source, target: row.target, own: {}, usage: UNUSED };
    entries.set(idOf(key), entry);
    const data = readEntryData(row);
    if (row.owner === MINED) {
      entry.mined = data.mined!;
    } else if (row.owner === GLOSSARIES) {
      if (data.listing) entry.glossary = data.listing;
    } else {
      entry.own = data;
      entry.usage = readUsage(row);
    }
    // A listed spelling is shown in preference to whichever one was marked first.
    if (data.listing && (row.owner !== GLOSSARIES || !entry.own.listing)) {
      entry.source = row.source;
      entry.target = row.target;
    }
  }
  return [...entries.values()];
}
