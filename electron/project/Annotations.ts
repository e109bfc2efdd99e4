import {
  emptyAnnotation,
  STATUSES,
  type Annotation,
  type Pair,
  type Sided,
  type Status,
  type Term,
} from '../../shared/model.ts';
import { remembered } from '../../shared/remembering.ts';
import type { Language } from '../nlp/language/Language.ts';
import { noUsage, type WordingKey } from '../nlp/terms/entry.ts';
import { addUsage, tally, type Tally } from '../nlp/terms/usage.ts';
import type { Annotator } from './Annotators.ts';
import type { Sql } from './Sql.ts';
import type { Termbank } from './Termbank.ts';

export interface AnnotationChange {
  pair: Pair;
  annotation: Annotation;
}

interface Outline {
  no: number;
  revision: number;
  status: Status;
  remarked: Annotation | undefined;
}

const REMARK_FIELDS = ['note', 'category', 'unsure', 'reason'] satisfies (keyof Annotation | keyof Term)[];

interface Row {
  pair: number;
  status: Status;
  body: string;
}

/** Saved with each edit, so that no key press waits for a count. Valid while `revision` is the annotator's latest. */
interface KeptCounts {
  revision: number;
  counts: Record<Status, number>;
}

const countsKey = ({ id }: Annotator): string => `statuses ${id}`;

function toAnnotation({ status, body }: Row): Annotation {
  return { status, ...(JSON.parse(body) as Omit<Annotation, 'status'>) };
}

/** Each annotator's work on each pair. Writing it keeps the termbank and the other derived tables in step. */
export class Annotations {
  readonly #sql: Sql;
  readonly #termbank: Termbank;
  readonly #languages: Sided<Language>;

  constructor(sql: Sql, termbank: Termbank, languages: Sided<Language>) {
    this.#sql = sql;
    this.#termbank = termbank;
    this.#languages = languages;
  }

  get(annotator: Annotator, no: number): Annotation {
    return this.#stored(annotator, no) ?? emptyAnnotation();
  }

  /** By pair number, from `first` to `last`. Pairs that were never touched are absent. */
  range({ id }: Annotator, first: number, last: number): Map<number, Annotation> {
    const sql = 'SELECT pair, status, body FROM annotations WHERE annotator = ? AND pair BETWEEN ? AND ? ORDER BY pair';
    return new Map(this.#sql.rows<Row>(sql, id, first, last).map((row) => [row.pair, toAnnotation(row)]));
  }

  /** All of an annotator's work, in the order it was begun. */
  *inWorkingOrder({ id }: Annotator): Generator<[no: number, annotation: Annotation], undefined> {
    const sql = 'SELECT id, pair, status, body FROM annotations WHERE +annotator = ? AND id > ?';
    for (const rows of this.#sql.batches<Row & { id: number }>(sql, 'id', id)) {
      for (const row of rows) yield [row.pair, toAnnotation(row)];
    }
  }

  /**
   * The annotations that were changed last, in the order they were. Unfinished ones that hold only carried marks are
   * left out, or one term marked in a thousand pairs would stand for all recent work.
   */
  latest({ id }: Annotator, count: number): [no: number, annotation: Annotation][] {
    const sql = `SELECT pair, status, body FROM annotations
      WHERE annotator = ? AND (status = 'done' OR body ->> '$.carried' IS NULL) ORDER BY revision DESC LIMIT ?`;
    return this.#sql
      .rows<Row>(sql, id, count)
      .toReversed()
      .map((row) => [row.pair, toAnnotation(row)]);
  }

  /** Saves annotations, without an undo step. Give many at once where you can: the termbank is then updated once. */
  put(annotator: Annotator, changes: readonly AnnotationChange[]): void {
    if (changes.length === 0) return;
    const net = new Map<string, Tally>();
    let revision = this.revision(annotator);
    const counts = this.statusCounts(annotator);
    for (const { pair, annotation } of changes) {
      const old = this.#stored(annotator, pair.no);
      if (old) {
        counts[old.status]--;
        this.#derive(annotator, { pair, annotation: old }, -1, net);
      }
      // A row's id is its place in the working order, which carried marks do not settle.
      if (old?.carried && !annotation.carried)
        this.#sql.run('DELETE FROM annotations WHERE annotator = ? AND pair = ?', annotator.id, pair.no);
      counts[annotation.status]++;
      this.#derive(annotator, { pair, annotation }, 1, net);
      const { status, ...body } = annotation;
      this.#sql.run(
        `INSERT INTO annotations (annotator, pair, status, revision, body) VALUES (?, ?, ?, ?, ?)
          ON CONFLICT DO UPDATE SET status = excluded.status, revision = excluded.revision, body = excluded.body`,
        annotator.id,
        pair.no,
        status,
        ++revision,
        JSON.stringify(body),
      );
    }
    for (const change of net.values()) this.#termbank.addUsage(annotator.id, change);
    const kept = JSON.stringify({ revision, counts } satisfies KeptCounts);
    this.#sql.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', countsKey(annotator), kept);
  }

  /** Removes the annotator's work on pairs that are being replaced. Gives the turns that it had in the working order. */
  remove(annotator: Annotator, pairs: readonly Pair[]): number[] {
    const stored = pairs.filter(({ no }) => this.#stored(annotator, no));
    const sql = 'SELECT id FROM annotations WHERE annotator = ? AND pair = ?';
    const turns = stored.map(({ no }) => this.#sql.value<number>(sql, annotator.id, no)!);
    this.put(
      annotator,
      stored.map((pair) => ({ pair, annotation: emptyAnnotation() })),
    );
    for (const { no } of stored)
      this.#sql.run('DELETE FROM annotations WHERE annotator = ? AND pair = ?', annotator.id, no);
    this.#sql.run('DELETE FROM settings WHERE key = ?', countsKey(annotator));
    return turns;
  }

  /** Gives the work on these pairs the turns that `remove` freed, as far as they go. */
  setTurns({ id }: Annotator, numbers: readonly number[], turns: readonly number[]): void {
    const sql = 'UPDATE OR IGNORE annotations SET id = ? WHERE annotator = ? AND pair = ?';
    for (const [n, no] of numbers.slice(0, turns.length).entries()) this.#sql.run(sql, turns[n]!, id, no);
  }

  /** Fills the termbank's counts and the occurrences, which must be empty. Entries keep their spelling. */
  countAgain(annotator: Annotator, pairOf: (no: number) => Pair): void {
    const net = new Map<string, Tally>();
    for (const [no, annotation] of this.inWorkingOrder(annotator))
      this.#count(annotator, { pair: pairOf(no), annotation }, 1, net);
    for (const change of net.values()) {
      this.#termbank.addUsage(annotator.id, {
        ...change,
        wording: this.#termbank.entry(annotator.id, change.wording).wording,
      });
    }
  }

  /** Counts everyone's work on a pair as changed, since its texts have. */
  touch(no: number): void {
    const sql = `UPDATE annotations
      SET revision = 1 + (SELECT max(revision) FROM annotations AS own WHERE own.annotator = annotations.annotator)
      WHERE annotator IN (SELECT id FROM annotators) AND pair = ?`;
    this.#sql.run(sql, no);
  }

  /** How many pairs the annotator has touched. */
  count({ id }: Annotator): number {
    return this.#sql.value<number>('SELECT count(*) FROM annotations WHERE annotator = ?', id)!;
  }

  /** The highest number among the pairs that they have touched. */
  lastPair({ id }: Annotator): number {
    return this.#sql.value<number>('SELECT max(pair) FROM annotations WHERE annotator = ?', id) ?? 0;
  }

  /** How many of the pairs that they have touched have each status. */
  statusCounts(annotator: Annotator): Record<Status, number> {
    const kept = this.#sql.json<KeptCounts>('SELECT value FROM settings WHERE key = ?', countsKey(annotator));
    if (kept?.revision === this.revision(annotator)) return kept.counts;
    const sql = 'SELECT count(*) FROM annotations WHERE annotator = ? AND status = ?';
    const counts = STATUSES.map((status) => [status, this.#sql.value(sql, annotator.id, status)]);
    return Object.fromEntries(counts) as Record<Status, number>;
  }

  revision({ id }: Annotator): number {
    return this.#sql.value<number>('SELECT max(revision) FROM annotations WHERE annotator = ?', id) ?? 0;
  }

  changedSince({ id }: Annotator, revision: number): number[] {
    const sql = 'SELECT pair FROM annotations WHERE annotator = ? AND revision > ? ORDER BY revision';
    return this.#sql.values(sql, id, revision);
  }

  /**
   * The statuses of what changed after a revision, oldest first. Parsing is slow, so the annotation comes too, as
   * `remarked`, only if it may hold a note, a category, a doubt or a reason for rejection.
   */
  *outlinesSince({ id }: Annotator, revision: number): Generator<Outline, undefined> {
    const mayBeRemarked = REMARK_FIELDS.map((field) => `instr(body, '"${field}":')`).join(' OR ');
    const sql = `SELECT pair, revision, status, iif(${mayBeRemarked}, body, '') AS body FROM annotations
      WHERE annotator = ? AND revision > max(?, ?)`;
    for (const rows of this.#sql.batches<Row & { revision: number }>(sql, 'revision', id, revision)) {
      for (const row of rows) {
        const remarked = row.body ? toAnnotation(row) : undefined;
        yield { no: row.pair, revision: row.revision, status: row.status, remarked };
      }
    }
  }

  /** The pairs where a wording is marked, in order. */
  marking({ id }: Annotator, key: WordingKey): number[] {
    const sql = 'SELECT pair FROM occurrences WHERE (annotator, source_key, target_key) = (?, ?, ?) ORDER BY pair';
    return this.#sql.values(sql, id, key.source, key.target);
  }

  categories({ id }: Annotator): string[] {
    return this.#sql.values('SELECT name FROM categories WHERE annotator = ? AND uses > 0 ORDER BY uses DESC', id);
  }

  #stored({ id }: Annotator, no: number): Annotation | undefined {
    const row = this.#sql.row<Row>('SELECT status, body FROM annotations WHERE annotator = ? AND pair = ?', id, no);
    return row && toAnnotation(row);
  }

  #count({ id }: Annotator, { pair, annotation }: AnnotationChange, sign: 1 | -1, net: Map<string, Tally>): void {
    for (const [wordingId, { key, wording, usage }] of tally(pair, annotation, this.#languages)) {
      addUsage(remembered(net, wordingId, () => ({ key, wording, usage: noUsage() })).usage, usage, sign);
      if (usage.marks === 0) continue;
      const sql =
        sign > 0
          ? 'INSERT INTO occurrences VALUES (?, ?, ?, ?)'
          : 'DELETE FROM occurrences WHERE (annotator, source_key, target_key, pair) = (?, ?, ?, ?)';
      this.#sql.run(sql, id, key.source, key.target, pair.no);
    }
  }

  #derive(annotator: Annotator, change: AnnotationChange, sign: 1 | -1, net: Map<string, Tally>): void {
    this.#count(annotator, change, sign, net);
    for (const { category } of change.annotation.terms) {
      const sql = 'INSERT INTO categories VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET uses = uses + excluded.uses';
      if (category) this.#sql.run(sql, annotator.id, category, sign);
    }
  }
}
