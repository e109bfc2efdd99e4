import type { Page } from '../../shared/commands/declare.ts';
import type { Parsed } from '../../shared/commands/index.ts';
import { bySide, SIDES, type Side, type Sided } from '../../shared/model.ts';
import { BoundedCache, remembered } from '../../shared/remembering.ts';
import { joinKeys } from '../nlp/language/keys.ts';
import type { Language } from '../nlp/language/Language.ts';
import { isActive, listingOf, type Entry, type TermbankLookup, type WordingKey } from '../nlp/terms/entry.ts';
import { BATCH, type Sql } from './Sql.ts';
import { GLOSSARIES, lastRevision, MINED, TERMBANK_COLUMNS, toEntries, type TermbankRow } from './termbankRows.ts';

/** The latest revisions of the glossaries' rows and of the annotator's own, for `changedSince`. */
export interface TermbankRevision {
  glossaries: number;
  own: number;
}

const MOST_STEMS_KEPT = 200_000;
const SHOWN = {
  all: `max(listed OR rejected OR marks > 0 OR owner = ${MINED})`,
  marked: 'max(marks) > 0',
  glossary: `max(listed AND owner = ${GLOSSARIES})`,
  mined: `max(owner = ${MINED})`,
  rejected: 'max(rejected OR instr(stance, \'"rejectedVariants"\') > 0)',
};
/** What the wordings are sorted by first, lowest first. */
const RANK = {
  source: 'NULL',
  target: 'target_key',
  marks: `min(owner = ${MINED}) - 2 * max(marks)`,
  score: `coalesce(-max(stance ->> '$.mined.score'), 1e999)`,
};
const FOUND = `instr(source_key, @source) OR instr(target_key, @target)
  OR (searchable <> '' AND (instr(searchable, @source) OR instr(searchable, @target)))`;
// The plus keeps SQLite from walking all of an owner's rows by their index.
const selecting = (where: string, from = 'termbank'): string =>
  `SELECT ${TERMBANK_COLUMNS} FROM ${from} WHERE ${where} AND +owner IN (${GLOSSARIES}, ${MINED}, ?)`;
const WITH_STEMS = selecting('stem = ?', 'termbank_stems CROSS JOIN termbank USING (source_key, target_key)');
const WITH_TERM = bySide((side) => selecting(`${side}_key = ?`));
const WITH_KEY = selecting('source_key = ? AND target_key = ?');
const IN_RANGE = selecting('source_key > ? AND source_key <= ?');
const NONE: readonly Entry[] = [];

/**
 * The termbank as one annotator sees it: the glossaries and their own work, never another's.
 * It remembers what it has read, so after writing take a new one, or have it `forget` what changed.
 */
export class TermbankView implements TermbankLookup {
  readonly languages: Sided<Language>;
  readonly #sql: Sql;
  readonly #annotator: number;
  readonly #byStems = new BoundedCache<string, readonly Entry[] | null>(MOST_STEMS_KEPT);
  readonly #byTerm = bySide(() => new Map<string, Entry[]>());

  constructor(sql: Sql, languages: Sided<Language>, annotator: number) {
    this.#sql = sql;
    this.languages = languages;
    this.#annotator = annotator;
  }

  withStems(stems: string): readonly Entry[] | null {
    return remembered(this.#byStems, stems, () => {
      // "!" is the character after the space.
      const sql = 'SELECT stem FROM termbank_stems WHERE stem >= ? AND stem < ? ORDER BY stem LIMIT 1';
      const first = this.#sql.value<string>(sql, stems, `${stems}!`);
      if (first !== stems) return first === undefined ? null : NONE;
      return this.#select(WITH_STEMS, stems);
    });
  }

  withTerm(side: Side, key: string): readonly Entry[] {
    return remembered(this.#byTerm[side], key, () => this.#select(WITH_TERM[side], key));
  }

  get(key: WordingKey): Entry | undefined {
    return this.#select(WITH_KEY, key.source, key.target)[0];
  }

  list({ search, show, sort, offset, limit }: Parsed<'termbank.list'>): Page<Entry> {
    const needles = bySide((side) => this.languages[side].key(search));
    const found = needles.source ? FOUND : '1';
    // Grouping is slow, so glossary rows are filtered before it, except when the list shows the glossaries.
    const sifted = show === 'glossary' ? '0' : `+owner = ${GLOSSARIES}`;
    // Gathered once, for both the count and the page.
    const sql = `WITH wordings AS MATERIALIZED (
        SELECT source_key AS source, target_key AS target, ${RANK[sort]} AS rank FROM termbank NOT INDEXED
        WHERE (NOT (${sifted}) OR ${found}) AND +owner IN (${GLOSSARIES}, ${MINED}, @annotator)
        GROUP BY source_key, target_key HAVING ${SHOWN[show]} AND max(${sifted} OR ${found})
      )
      SELECT (SELECT count(*) FROM wordings) AS total, json_group_array(json_array(source, target)) AS keys
      FROM (SELECT * FROM wordings ORDER BY rank, source, target LIMIT @limit OFFSET @offset)`;
    const parameters = { ...needles, annotator: this.#annotator, offset, limit };
    const { total, keys } = this.#sql.row<{ total: number; keys: string }>(sql, parameters)!;
    return {
      total,
      rows: (JSON.parse(keys) as [string, string][]).map(([source, target]) => this.get({ source, target })!),
    };
  }

  /** Every entry that is listed or marked and not rejected, by source term, some thousands at a time. */
  *activeBatches(isWanted = isActive): Generator<Entry[]> {
    const lastOfBatch = `SELECT max(source_key) FROM
      (SELECT source_key FROM termbank WHERE source_key > ? ORDER BY source_key LIMIT ${BATCH})`;
    for (let after = '', last; (last = this.#sql.value<string>(lastOfBatch, after)) !== undefined; after = last) {
      yield this.#select(IN_RANGE, after, last).filter(isWanted);
    }
  }

  revision(): TermbankRevision {
    return { glossaries: lastRevision(this.#sql, GLOSSARIES), own: lastRevision(this.#sql, this.#annotator) };
  }

  changedSince({ glossaries, own }: TermbankRevision): WordingKey[] {
    const select = 'SELECT source_key AS source, target_key AS target FROM termbank WHERE owner = ? AND revision > ?';
    return this.#sql.rows(`${select} UNION ${select}`, GLOSSARIES, glossaries, this.#annotator, own);
  }

  /** Drops what it remembers of these wordings. */
  forget(keys: readonly WordingKey[]): void {
    this.#byStems.makeRoom();
    if (keys.length === 0) return;
    const sources = new Set(keys.map(({ source }) => source));
    // Under the synonyms that they had...
    for (const [stems, entries] of this.#byStems) {
      if (entries?.some(({ key }) => sources.has(key.source))) this.#byStems.delete(stems);
    }
    for (const key of keys) {
      for (const side of SIDES) this.#byTerm[side].delete(key[side]);
      // ...and under those that they have now, from the first word on.
      const entry = this.get(key);
      const terms = entry ? [entry.source, ...(listingOf(entry)?.variants.source ?? [])] : [];
      for (const term of terms.flatMap((text) => this.languages.source.spellings(text))) {
        const words = this.languages.source.keys(term);
        for (const last of words.keys()) this.#byStems.delete(joinKeys(words.slice(0, last + 1), 'stem'));
      }
    }
  }

  #select(sql: string, ...parameters: string[]): Entry[] {
    return toEntries(this.#sql.rows<TermbankRow>(sql, ...parameters, this.#annotator));
  }
}
