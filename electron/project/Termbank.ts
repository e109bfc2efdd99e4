import { SIDES, type Listing, type Sided, type Wording } from '../../shared/model.ts';
import { hasAcronym } from '../nlp/language/capitals.ts';
import type { Language } from '../nlp/language/Language.ts';
import { keyOf, standing, UNUSED, type Usage, type WordingKey } from '../nlp/terms/entry.ts';
import { addUsage, type Tally } from '../nlp/terms/usage.ts';
import type { Sql } from './Sql.ts';
import {
  GLOSSARIES,
  lastRevision,
  MINED,
  readEntryData,
  readUsage,
  TERMBANK_COLUMNS,
  writeUsage,
  type StoredEntry,
  type TermbankRow,
} from './termbankRows.ts';
import { unitedListing } from './uniteEntries.ts';

const SELECT = `SELECT ${TERMBANK_COLUMNS} FROM termbank WHERE (source_key, target_key, owner) = (?, ?, ?)`;
const ROW = 'INTO termbank VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)';
const REPLACE = `INSERT OR REPLACE ${ROW}`;
const INSERT_IF_NEW = `INSERT ${ROW} ON CONFLICT DO NOTHING`;

function toStoredEntry(row: TermbankRow | undefined, wording: Wording): StoredEntry {
  return { wording: row ? { source: row.source, target: row.target } : wording, stance: readEntryData(row) };
}

/** What the check-up depends on. A row's revision grows only when this changes, not with every further mark. */
function outline(usage: Usage): string {
  const names = [usage.variants.source, usage.variants.target, usage.inner].map((map) => [...map.keys()].toSorted());
  return JSON.stringify([standing(usage), usage.skips > 0, names]);
}

/** Writes the termbank. `TermbankView` reads it. */
export class Termbank {
  readonly #sql: Sql;
  readonly #languages: Sided<Language>;

  constructor(sql: Sql, languages: Sided<Language>) {
    this.#sql = sql;
    this.#languages = languages;
  }

  /** Adds a glossary's entry; one that is there already gains its variants and notes. Gives whether it was new. */
  addToGlossary(wording: Wording, listing: Listing): boolean {
    const key = keyOf(wording, this.#languages);
    // Most entries are new, and trying to insert them spares each a look-up.
    if (this.#put(GLOSSARIES, key, { wording, stance: { listing } }, UNUSED, INSERT_IF_NEW)) return true;
    const old = toStoredEntry(this.#row(GLOSSARIES, key), wording);
    this.#put(GLOSSARIES, key, { ...old, stance: { listing: unitedListing(old, wording, listing) } }, UNUSED);
    return false;
  }

  minedCount(): number {
    return this.#sql.value<number>('SELECT count(*) FROM termbank WHERE owner = ?', MINED)!;
  }

  removeMined(): void {
    this.#sql.run('DELETE FROM termbank WHERE owner = ?', MINED);
    this.#sql.run(`DELETE FROM termbank_stems AS stems WHERE NOT EXISTS
      (SELECT 1 FROM termbank WHERE source_key = stems.source_key AND target_key = stems.target_key)`);
  }

  entry(owner: number, wording: Wording): StoredEntry {
    return toStoredEntry(this.#row(owner, keyOf(wording, this.#languages)), wording);
  }

  /** Every row of an owner, some thousands at a time. A wording that is only marked has no data. */
  *entries(owner: number): Generator<StoredEntry[], undefined> {
    const sql = `SELECT ${TERMBANK_COLUMNS}, revision FROM termbank WHERE owner = ? AND revision > ?`;
    for (const rows of this.#sql.batches<TermbankRow & { revision: number }>(sql, 'revision', owner)) {
      yield rows.map((row) => toStoredEntry(row, row));
    }
  }

  setEntry(owner: number, { wording, stance }: StoredEntry): void {
    const key = keyOf(wording, this.#languages);
    this.#put(owner, key, { wording, stance }, readUsage(this.#row(owner, key)));
  }

  /** Adds a change in an annotator's marks, which may be negative. */
  addUsage(annotator: number, { key, wording, usage: change }: Tally): void {
    const row = this.#row(annotator, key);
    const usage = readUsage(row);
    const before = row && outline(usage);
    addUsage(usage, change, 1);
    const kept = row && (row.marks > 0 || row.stance) ? { source: row.source, target: row.target } : wording;
    // A word that was first marked in a heading is no acronym.
    const isAcronym = (text: Wording): boolean =>
      SIDES.some((side) => hasAcronym(this.#languages[side].keys(text[side])));
    const spelling = change.marks > 0 && !row?.stance && isAcronym(kept) && !isAcronym(wording) ? wording : kept;
    if (row && spelling === kept && outline(usage) === before) {
      const sql =
        'UPDATE termbank SET marks = ?, skips = ?, usage = ? WHERE (source_key, target_key, owner) = (?, ?, ?)';
      this.#sql.run(sql, usage.marks, usage.skips, writeUsage(usage), key.source, key.target, annotator);
    } else {
      this.#put(annotator, key, { wording: spelling, stance: readEntryData(row) }, usage);
    }
  }

  #row(owner: number, key: WordingKey): TermbankRow | undefined {
    return this.#sql.row(SELECT, key.source, key.target, owner);
  }

  /** Gives whether the row was written. */
  #put(owner: number, key: WordingKey, { wording, stance }: StoredEntry, usage: Usage, sql = REPLACE): boolean {
    const variantKeys = SIDES.flatMap((side) =>
      [...((stance.listing?.variants ?? stance.mined?.others)?.[side] ?? []), ...usage.variants[side].keys()].map(
        (variant) => this.#languages[side].key(variant),
      ),
    );
    const dataJson = JSON.stringify(stance);
    const written = this.#sql.run(
      sql,
      key.source,
      key.target,
      owner,
      wording.source,
      wording.target,
      dataJson === '{}' ? null : dataJson,
      stance.listing ? 1 : 0,
      stance.rejected ? 1 : 0,
      usage.marks,
      usage.skips,
      writeUsage(usage),
      variantKeys.join('\t'),
      1 + lastRevision(this.#sql, owner),
    );
    if (written === 0) return false;
    const terms = [wording.source, ...(stance.listing?.variants.source ?? [])];
    for (const term of terms.flatMap((text) => this.#languages.source.spellings(text))) {
      const stems = this.#languages.source.key(term, 'stem');
      this.#sql.run('INSERT OR IGNORE INTO termbank_stems VALUES (?, ?, ?)', stems, key.source, key.target);
    }
    return true;
  }
}
