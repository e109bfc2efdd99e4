import { crc32 } from 'node:zlib';
import { UserError } from '../../shared/errors.ts';
import type { Pair, Sided } from '../../shared/model.ts';
import { BATCH, type Sql } from './Sql.ts';
import { SLOTS_APART, type WordIndex } from './WordIndex.ts';

export type Texts = Pick<Pair, 'source' | 'target' | 'original'>;

interface Row extends Omit<Pair, 'original' | 'document'> {
  document: string | null;
  originalSource: string | null;
  originalTarget: string | null;
}

const SELECT = `SELECT no, id, document, pairs.source, pairs.target, originals.source AS originalSource,
  originals.target AS originalTarget FROM pairs LEFT JOIN originals ON pair = no`;
const BY_NUMBER = `${SELECT} WHERE no = ?`;
const BY_ID = `${SELECT} WHERE id = ?`;

function toPair({ no, id, document, source, target, originalSource, originalTarget }: Row): Pair {
  const pair: Pair = { no, id, source, target };
  if (document !== null) pair.document = document;
  if (originalSource !== null) pair.original = { source: originalSource, target: originalTarget! };
  return pair;
}

export function digest({ source, target }: Sided<string>): number {
  return crc32(target, crc32(source)) | 0;
}

export function sameTexts(a: Sided<string>, b: Sided<string>): boolean {
  return a.source === b.source && a.target === b.target;
}

/** The corpus. Pairs are added and corrected, never removed, so their numbers have no gaps. */
export class Pairs {
  readonly #sql: Sql;
  readonly #index: WordIndex;

  constructor(sql: Sql, index: WordIndex) {
    this.#sql = sql;
    this.#index = index;
  }

  count(): number {
    return this.#sql.value<number>('SELECT max(no) FROM pairs') ?? 0;
  }

  /** Changes when a pair is corrected, or a correction is undone. */
  correctionsStamp(): number {
    const sql = "SELECT group_concat(no || ':' || pairs.digest) FROM originals CROSS JOIN pairs ON pair = no";
    return crc32(this.#sql.value<string>(sql) ?? '');
  }

  get(no: number): Pair {
    const row = this.#sql.row<Row>(BY_NUMBER, no);
    if (!row) throw new UserError('not-found', `The project has no sentence pair number ${no}.`);
    return toPair(row);
  }

  withId(id: string): Pair | undefined {
    const row = this.#sql.row<Row>(BY_ID, id);
    return row && toPair(row);
  }

  /** The pairs that have these texts, or had them before a correction, in order. */
  withTexts(texts: Sided<string>): Pair[] {
    const where =
      'no IN (SELECT no FROM pairs WHERE digest = @key UNION SELECT pair FROM originals WHERE digest = @key)';
    return this.#sql
      .rows<Row>(`${SELECT} WHERE ${where} ORDER BY no`, { key: digest(texts) })
      .map(toPair)
      .filter((pair) => sameTexts(pair, texts) || (pair.original && sameTexts(pair.original, texts)));
  }

  /** From `first` to `last`, both included. */
  range(first: number, last: number): Pair[] {
    return this.#sql.rows<Row>(`${SELECT} WHERE no BETWEEN ? AND ? ORDER BY no`, first, last).map(toPair);
  }

  /** Every pair in order, a few thousand at a time. */
  *batches(): Generator<Pair[]> {
    for (let first = 1, count = this.count(); first <= count; first += BATCH) {
      yield this.range(first, Math.min(first + BATCH - 1, count));
    }
  }

  /** Appends a pair, whose id must be new. Gives its number. */
  add(pair: Omit<Pair, 'no'>): number {
    const slot = (this.#sql.value<number>('SELECT max(slot) FROM pairs') ?? 0) + SLOTS_APART;
    const sql = 'INSERT INTO pairs (id, source, target, digest, document, slot) VALUES (?, ?, ?, ?, ?, ?)';
    const no = this.#sql.insert(sql, pair.id, pair.source, pair.target, digest(pair), pair.document ?? null, slot);
    this.#index.add(slot, pair);
    if (pair.original) this.#keepOriginal(no, pair.original);
    return no;
  }

  /** Marks are not moved: that is the caller's part. */
  setTexts(no: number, texts: Texts): void {
    const slot = this.#index.slotOf(no);
    this.#index.remove(slot, this.get(no));
    const sql = 'UPDATE pairs SET source = ?, target = ?, digest = ? WHERE no = ?';
    this.#sql.run(sql, texts.source, texts.target, digest(texts), no);
    this.#index.add(slot, texts);
    this.#sql.run('DELETE FROM originals WHERE pair = ?', no);
    if (texts.original) this.#keepOriginal(no, texts.original);
  }

  #keepOriginal(no: number, original: Sided<string>): void {
    this.#sql.run('INSERT INTO originals VALUES (?, ?, ?, ?)', no, original.source, original.target, digest(original));
  }
}
