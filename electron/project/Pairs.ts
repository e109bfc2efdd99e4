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

/** The corpus. The pairs' numbers have no gaps. */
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
    return this.#insert(null, slot, pair);
  }

  /** Replaces consecutive pairs from number `first`, and renumbers the later ones. `Layout` sees to the other tables. */
  replace(old: readonly Pair[], first: number, others: readonly Omit<Pair, 'no'>[]): Pair[] {
    for (const pair of old) this.#index.remove(this.#index.slotOf(pair.no), pair);
    this.#sql.run('DELETE FROM pairs WHERE no >= ? AND no < ?', first, first + old.length);
    const by = others.length - old.length;
    const later = by === 0 ? [] : this.#sql.values<number>('SELECT no FROM pairs WHERE no >= ? ORDER BY no', first);
    // One by one, each into a number that is free by then: SQLite would take the rows in any order.
    for (const no of by > 0 ? later.toReversed() : later)
      this.#sql.run('UPDATE pairs SET no = ? WHERE no = ?', no + by, no);
    const slots = this.#freeSlots(first, others.length);
    return others.map((pair, n) => ({ ...pair, no: this.#insert(first + n, slots[n]!, pair) }));
  }

  /** Slots for the missing pairs from number `first`. Where there is no room, the next pairs get other slots too. */
  #freeSlots(first: number, count: number): number[] {
    const below = this.#index.slotOf(first - 1);
    const slotAt = (no: number): number | undefined => this.#sql.value('SELECT slot FROM pairs WHERE no = ?', no);
    let end = first + count;
    // Taking more room than is needed keeps the next split nearby from moving them all again.
    const isTight = (): boolean => (slotAt(end) ?? Infinity) - below <= (end - first) * (end > first + count ? 2 : 1);
    while (isTight()) end++;
    const room = (slotAt(end) ?? below + (end - first + 1) * SLOTS_APART) - below;
    const slotFor = (no: number): number => below + Math.floor(((no - first + 1) * room) / (end - first + 1));
    const moved = this.range(first + count, end - 1);
    for (const pair of moved) {
      this.#index.remove(slotAt(pair.no)!, pair);
      this.#sql.run('UPDATE pairs SET slot = -slot WHERE no = ?', pair.no);
    }
    for (const pair of moved) {
      this.#sql.run('UPDATE pairs SET slot = ? WHERE no = ?', slotFor(pair.no), pair.no);
      this.#index.add(slotFor(pair.no), pair);
    }
    return Array.from({ length: count }, (_, n) => slotFor(first + n));
  }

  #insert(at: number | null, slot: number, pair: Omit<Pair, 'no'>): number {
    const sql = 'INSERT INTO pairs (no, id, source, target, digest, document, slot) VALUES (?, ?, ?, ?, ?, ?, ?)';
    const no = this.#sql.insert(sql, at, pair.id, pair.source, pair.target, digest(pair), pair.document ?? null, slot);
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
