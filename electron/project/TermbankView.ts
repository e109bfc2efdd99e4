import type { Page } from '../../shared/commands/declare.ts';
import type { Parsed } from '../../shared/commands/index.ts';
import type { Side, Sided } from '../../shared/model.ts';
import { isActive, type Entry, type Lexicon, type WordingKey } from '../annotation/core/entry.ts';
import type { Language } from '../language/Language.ts';
import type { Sql } from './Sql.ts';
import { GLOSSARIES, MINED, TERMBANK_COLUMNS, toEntries, type TermbankRow } from './termbankRows.ts';

/** How far a reader has followed the glossaries' rows and the annotator's. */
export interface TermbankRevision {
  glossaries: number;
  own: number;
}

const BATCH = 2000;
const SHOWN = {
  all: `max(listed OR rejected OR marks > 0 OR owner = ${MINED})`,
  marked: 'max(marks) > 0',
  glossary: `max(listed AND owner = ${GLOSSARIES})`,
  mined: `max(owner = ${MINED})`,
  rejected: 'max(rejected OR instr(stance, \'"rejectedVariants"\') > 0)',
};
const ORDER = {
  source: 'source_key, target_key',
  target: 'target_key, source_key',
  marks: `max(marks) DESC, min(owner = ${MINED}), source_key, target_key`,
  score: `max(stance ->> '$.mined.score') DESC, source_key, target_key`,
};

function remembered<T>(cache: Map<string, T>, key: string, find: () => T): T {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = find()));
  return value;
}

/**
 * The termbank as one annotator sees it: the glossaries and their own work, never another's.
 * It remembers what it has read, so take a new one after writing.
 */
export class TermbankView implements Lexicon {
  readonly languages: Sided<Language>;
  readonly #sql: Sql;
  readonly #annotator: number;
  readonly #entries = new Map<string, Entry[]>();
  readonly #continues = new Map<string, boolean>();

  constructor(sql: Sql, languages: Sided<Language>, annotator: number) {
    this.#sql = sql;
    this.languages = languages;
    this.#annotator = annotator;
  }

  withStems(stems: string): readonly Entry[] {
    return remembered(this.#entries, `stems ${stems}`, () =>
      this.#select('termbank_stems CROSS JOIN termbank USING (source_key, target_key)', 'stem = ?', stems),
    );
  }

  continues(stems: string): boolean {
    const sql = 'SELECT 1 FROM termbank_stems WHERE stem > ? AND stem < ? LIMIT 1';
    // "!" is the character after the space.
    return remembered(this.#continues, stems, () => this.#sql.value(sql, `${stems} `, `${stems}!`) === 1);
  }

  withTerm(side: Side, key: string): readonly Entry[] {
    return remembered(this.#entries, `${side} ${key}`, () => this.#select('termbank', `${side}_key = ?`, key));
  }

  get(key: WordingKey): Entry | undefined {
    return this.#select('termbank', 'source_key = ? AND target_key = ?', key.source, key.target)[0];
  }

  list({ search, show, sort, offset, limit }: Parsed<'termbank.list'>): Page<Entry> {
    const found = `max(instr(source_key, @source) OR instr(target_key, @target)
      OR instr(searchable, @source) OR instr(searchable, @target))`;
    const needles = { source: this.languages.source.key(search), target: this.languages.target.key(search) };
    const groups = `SELECT source_key AS source, target_key AS target FROM termbank NOT INDEXED
      WHERE +owner IN (${GLOSSARIES}, ${MINED}, @annotator) GROUP BY source_key, target_key
      HAVING ${SHOWN[show]} ${needles.source ? `AND ${found}` : ''}`;
    const parameters = { ...needles, annotator: this.#annotator, offset, limit };
    const keys = this.#sql.rows<WordingKey>(
      `${groups} ORDER BY ${ORDER[sort]} LIMIT @limit OFFSET @offset`,
      parameters,
    );
    const isAll = offset === 0 && keys.length < limit;
    return {
      total: isAll ? keys.length : this.#sql.value<number>(`SELECT count(*) FROM (${groups})`, parameters)!,
      rows: keys.map((key) => this.get(key)!),
    };
  }

  /** Every entry that is listed or marked and not rejected, by source term, some thousands at a time. */
  *activeBatches(isWanted = isActive): Generator<Entry[]> {
    const lastOfBatch = `SELECT max(source_key) FROM
      (SELECT source_key FROM termbank WHERE source_key > ? ORDER BY source_key LIMIT ${BATCH})`;
    for (let after = '', last; (last = this.#sql.value<string>(lastOfBatch, after)) !== undefined; after = last) {
      yield this.#select('termbank', 'source_key > ? AND source_key <= ?', after, last).filter(isWanted);
    }
  }

  revision(): TermbankRevision {
    const of = (owner: number): number =>
      this.#sql.value<number>('SELECT max(revision) FROM termbank WHERE owner = ?', owner) ?? 0;
    return { glossaries: of(GLOSSARIES), own: of(this.#annotator) };
  }

  changedSince({ glossaries, own }: TermbankRevision): WordingKey[] {
    const select = 'SELECT source_key AS source, target_key AS target FROM termbank WHERE owner = ? AND revision > ?';
    return this.#sql.rows(`${select} UNION ${select}`, GLOSSARIES, glossaries, this.#annotator, own);
  }

  #select(from: string, where: string, ...parameters: string[]): Entry[] {
    // The plus keeps SQLite from walking all of an owner's rows by their index.
    const sql = `SELECT ${TERMBANK_COLUMNS} FROM ${from} WHERE ${where} AND +owner IN (${GLOSSARIES}, ${MINED}, ?)`;
    return toEntries(this.#sql.rows<TermbankRow>(sql, ...parameters, this.#annotator));
  }
}
