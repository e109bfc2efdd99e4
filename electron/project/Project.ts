import { basename, extname } from 'node:path';
import type { ProjectInfo } from '../../shared/commands/project.ts';
import type { UserError } from '../../shared/errors.ts';
import type { MatchSettings } from '../../shared/evaluation.ts';
import type { GoldRule } from '../../shared/gold.ts';
import { bySide, type ProjectSettings, type Sided } from '../../shared/model.ts';
import { Language } from '../nlp/language/Language.ts';
import { Annotations } from './Annotations.ts';
import { Annotators, type Annotator } from './Annotators.ts';
import { Documents } from './Documents.ts';
import { errorCode, explainSqlite, logLeft, readOnly } from './failures.ts';
import { connect, connectOrCopy, type Access } from './file.ts';
import { FormerPairs } from './FormerPairs.ts';
import { FoundPairs } from './FoundPairs.ts';
import { History } from './History.ts';
import { Judgements } from './Judgements.ts';
import { Layout } from './Layout.ts';
import { Learning } from './Learning.ts';
import { Outputs } from './Outputs.ts';
import { PairedDocuments } from './PairedDocuments.ts';
import { Pairings } from './Pairings.ts';
import { Pairs } from './Pairs.ts';
import { removePrivateCopy } from './privateCopy.ts';
import { Rulings } from './Rulings.ts';
import { LARGE_CACHE, SMALL_CACHE, WAIT_FOR_WRITERS, type Sql } from './Sql.ts';
import { Statuses } from './Statuses.ts';
import { Termbank } from './Termbank.ts';
import { TermbankView } from './TermbankView.ts';
import { WordIndex } from './WordIndex.ts';

/** What the `settings` table holds, as JSON. */
interface Stored {
  project: ProjectSettings;
  goldRule: GoldRule;
  matching: MatchSettings;
  lastAnnotator: string;
  guidelines: string;
  sample: true;
  layout: string;
}

export function projectName(path: string): string {
  return basename(path, extname(path));
}

/** An open project file. Write only inside `transaction` or `longTransaction`. */
export class Project {
  readonly path: string;
  /** What SQLite has open: `path`, or a private copy if the project is read-only. */
  readonly file: string;
  readonly settings: ProjectSettings;
  readonly languages: Sided<Language>;
  readonly index: WordIndex;
  readonly pairs: Pairs;
  readonly documents: Documents;
  readonly pairings: Pairings;
  readonly former: FormerPairs;
  readonly layout: Layout;
  readonly pairedDocuments: PairedDocuments;
  readonly annotators: Annotators;
  readonly annotations: Annotations;
  readonly statuses: Statuses;
  readonly termbank: Termbank;
  readonly rulings: Rulings;
  readonly judgements: Judgements;
  readonly found: FoundPairs;
  readonly history: History;
  readonly outputs: Outputs;
  readonly learning: Learning;
  readonly #sql: Sql;
  readonly #ownsCopy: boolean;

  /** A further connection, with the access `read`, is given the first one's `file`. */
  constructor(path: string, access: Access = 'write', opened = path) {
    const { sql, file } = access === 'write' ? connectOrCopy(path) : { sql: connect(opened, access), file: opened };
    this.path = path;
    this.file = file;
    this.#sql = sql;
    this.#ownsCopy = file !== opened;
    this.#guardCopy(true);
    try {
      this.settings = this.stored('project')!;
    } catch (error) {
      this.close();
      throw explainSqlite(error, path);
    }
    this.languages = bySide((side) => Language.of(this.settings.languages[side]));
    this.index = new WordIndex(sql, this.languages);
    this.pairs = new Pairs(sql, this.index);
    this.documents = new Documents(sql);
    this.pairings = new Pairings(sql);
    this.former = new FormerPairs(sql);
    this.layout = new Layout(sql, this);
    this.pairedDocuments = new PairedDocuments(sql);
    this.annotators = new Annotators(sql);
    this.termbank = new Termbank(sql, this.languages);
    this.annotations = new Annotations(sql, this.termbank, this.languages);
    this.statuses = new Statuses(sql, this.pairs, this.annotations, this.index);
    this.rulings = new Rulings(sql);
    this.judgements = new Judgements(sql);
    this.found = new FoundPairs(sql, this.languages);
    this.history = new History(sql, this);
    this.outputs = new Outputs(sql);
    this.learning = new Learning(sql);
  }

  get isReadOnly(): boolean {
    return this.file !== this.path;
  }

  requireWritable(): void {
    if (this.isReadOnly) throw readOnly(this.path);
  }

  info(): ProjectInfo {
    return {
      ...this.settings,
      path: this.path,
      name: projectName(this.path),
      pairs: this.pairs.count(),
      annotators: this.annotators.all().map(({ name }) => name),
      lastAnnotator: this.stored('lastAnnotator') ?? null,
      readOnly: this.isReadOnly || undefined,
      sample: this.stored('sample'),
      onlyGlossary: (this.pairs.count() === 0 && this.found.hasSearches()) || undefined,
    };
  }

  /** Whether it holds nothing that a backup could save. If that cannot be read, the backup will say why. */
  isEmpty(): boolean {
    const holdsAny = `SELECT 1 FROM pairs UNION ALL SELECT 1 FROM termbank UNION ALL SELECT 1 FROM extra_pairs
      UNION ALL SELECT 1 FROM found_pairs UNION ALL SELECT 1 FROM settings WHERE key = 'guidelines' LIMIT 1`;
    try {
      return !this.#sql.value(holdsAny);
    } catch {
      return false;
    }
  }

  termbankOf({ id }: Annotator): TermbankView {
    return new TermbankView(this.#sql, this.languages, id);
  }

  stored<Key extends keyof Stored>(key: Key): Stored[Key] | undefined {
    return this.#sql.json('SELECT value FROM settings WHERE key = ?', key);
  }

  store<Key extends keyof Stored>(key: Key, value: Stored[Key]): void {
    this.#sql.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', key, JSON.stringify(value));
  }

  /** Changes with every write to the project, by whomever. */
  stamp(): string {
    return this.#sql.value<string>(`SELECT data_version || ' ' || total_changes() FROM pragma_data_version`)!;
  }

  /** All of `work` or none, on disk when this returns. Inside another transaction it is part of that one. */
  transaction<T>(work: () => T): T {
    if (this.#sql.inTransaction) return work();
    this.#sql.run('BEGIN IMMEDIATE');
    try {
      const before = this.#changes();
      const result = work();
      this.#signLog(before);
      this.#sql.run('COMMIT');
      return result;
    } finally {
      this.#endTransaction();
    }
  }

  /**
   * A transaction that may split or merge pairs; it cannot lie inside another. Foreign keys are not checked in it, as
   * SQLite would search every table that refers to a pair once for each pair that gets a new number.
   */
  renumbering<T>(work: () => T): T {
    this.#sql.configure(`PRAGMA foreign_keys = OFF; ${LARGE_CACHE}`);
    try {
      return this.transaction(work);
    } finally {
      this.#sql.configure(`PRAGMA foreign_keys = ON; ${SMALL_CACHE}`);
    }
  }

  /**
   * Writes if it can, for trivia such as the current pair: a locked project or a full disk must not prevent reading.
   * A read-only project keeps them in its private copy, until it is closed.
   */
  ifWritable(work: () => void): void {
    try {
      this.#sql.configure('PRAGMA busy_timeout = 0');
      this.#guardCopy(false);
      this.transaction(work);
    } catch (error) {
      if (!/^SQLITE_(BUSY|FULL|IOERR|READONLY)/.test(errorCode(error))) throw error;
    } finally {
      this.#sql.configure(WAIT_FOR_WRITERS);
      this.#guardCopy(true);
    }
  }

  /** For work that waits on files. The engine runs no other command on this connection meanwhile. */
  longTransaction<T>(work: () => Promise<T>): Promise<T> {
    return this.#inBulk(async () => {
      const before = this.#changes();
      const result = await work();
      this.#signLog(before);
      return result;
    }, 'COMMIT');
  }

  /** Like `longTransaction`, but all that `work` wrote is taken back. */
  rehearsal<T>(work: () => Promise<T>): Promise<T> {
    this.#guardCopy(false);
    return this.#inBulk(work, 'ROLLBACK').finally(() => this.#guardCopy(true));
  }

  /** Reads the project as it is at one moment, whatever others write meanwhile. */
  snapshot<T>(work: () => T | Promise<T>): Promise<T> {
    return this.#during('BEGIN', work);
  }

  /** Moves the log into the file. Closing does so too, but says nothing if there is no room; this gives the failure. */
  foldLog(): UserError | undefined {
    if (this.isReadOnly) return undefined;
    try {
      this.#sql.row('PRAGMA wal_checkpoint(PASSIVE)');
      return undefined;
    } catch (error) {
      return /^SQLITE_(FULL|IOERR)/.test(errorCode(error)) ? logLeft(this.path) : undefined;
    }
  }

  close(): void {
    this.#sql.close();
    if (this.#ownsCopy) removePrivateCopy(this.file);
  }

  /** Work written to the private copy would seem saved, so SQLite itself is told to refuse it. */
  #guardCopy(isOn: boolean): void {
    if (this.#ownsCopy) this.#sql.configure(`PRAGMA query_only = ${isOn}`);
  }

  #changes(): number {
    return this.#sql.value<number>('SELECT total_changes()')!;
  }

  /** Puts the page with the project's identity into the log with every change, for `refuseForeignLog` to find. */
  #signLog(changesBefore: number): void {
    if (this.#changes() === changesBefore) return;
    // SQLite would skip an update that changes nothing.
    const settings = this.#sql.value<string>(`DELETE FROM settings WHERE key = 'project' RETURNING value`)!;
    this.#sql.run(`INSERT INTO settings VALUES ('project', ?)`, settings);
  }

  async #inBulk<T>(work: () => Promise<T>, end: string): Promise<T> {
    if (this.#sql.inTransaction) return work();
    this.#sql.configure(LARGE_CACHE);
    try {
      return await this.#during('BEGIN IMMEDIATE', work, end);
    } finally {
      this.#sql.configure(SMALL_CACHE);
    }
  }

  async #during<T>(begin: string, work: () => T | Promise<T>, end = 'COMMIT'): Promise<T> {
    if (this.#sql.inTransaction) return work();
    this.#sql.run(begin);
    try {
      const result = await work();
      this.#sql.run(end);
      return result;
    } finally {
      this.#endTransaction();
    }
  }

  #endTransaction(): void {
    // SQLite has rolled back by itself after some errors, such as a full disk.
    if (this.#sql.inTransaction) this.#sql.run('ROLLBACK');
    this.index.forget();
  }
}
