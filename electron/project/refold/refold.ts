import type Database from 'better-sqlite3';
import {
  bySide,
  otherSide,
  type ProjectSettings,
  type Side,
  type Sided,
  type Verdict,
  type Wording,
} from '../../../shared/model.ts';
import { Language } from '../../nlp/language/Language.ts';
import { idOf, keyOf } from '../../nlp/terms/entry.ts';
import { Annotations } from '../Annotations.ts';
import { Annotators } from '../Annotators.ts';
import { Pairs } from '../Pairs.ts';
import { LARGE_CACHE, Sql } from '../Sql.ts';
import type { Step } from '../steps.ts';
import { Termbank } from '../Termbank.ts';
import { readEntryData, TERMBANK_COLUMNS, type StoredEntry, type TermbankRow } from '../termbankRows.ts';
import { unitedEntries } from '../uniteEntries.ts';
import { WordIndex } from '../WordIndex.ts';
import { MergedValues } from './MergedValues.ts';
import { keyRenewer } from './oldKeys.ts';

/** What users entered under folded keys. The keys of the first two begin with their owner. */
interface Entered {
  entries: MergedValues<StoredEntry>;
  verdicts: MergedValues<Verdict | null>;
  dismissals: MergedValues<boolean>;
}

const WEAKEST_FIRST = [null, 'skip', 'accept', 'reject'];
const firmer = (a: Verdict | null, b: Verdict | null): Verdict | null =>
  WEAKEST_FIRST.indexOf(b) > WEAKEST_FIRST.indexOf(a) ? b : a;

class Refolding {
  readonly #sql: Sql;
  readonly #languages: Sided<Language>;
  readonly #renew: Sided<(old: string) => string>;

  constructor(sql: Sql) {
    const { languages } = sql.json<ProjectSettings>(`SELECT value FROM settings WHERE key = 'project'`)!;
    this.#sql = sql;
    this.#languages = bySide((side) => Language.of(languages[side]));
    this.#renew = keyRenewer(sql, this.#languages);
  }

  read(): Entered {
    const entries = new MergedValues(unitedEntries, ({ stance }) => stance, {});
    // An entry keeps the spelling that has a listing, or else the most marks.
    const rows = `SELECT ${TERMBANK_COLUMNS} FROM termbank ORDER BY owner, listed DESC, marks DESC, revision`;
    for (const row of this.#sql.rows<TermbankRow>(rows)) {
      const wording = { source: row.source, target: row.target };
      entries.add(`${row.owner}\t${this.#idOf(wording)}`, { wording, stance: readEntryData(row) });
    }
    const verdicts = new MergedValues(firmer, (verdict) => verdict, null);
    for (const row of this.#sql.rows<{ annotator: number; key: string; verdict: Verdict }>(
      'SELECT * FROM found_verdicts',
    )) {
      const [source, target] = row.key.split('\t') as [string, string];
      verdicts.add(`${row.annotator}\t${this.#renew.source(source)}\t${this.#renew.target(target)}`, row.verdict);
    }
    const dismissals = new MergedValues<boolean>((a, b) => a || b, Boolean, false);
    for (const key of this.#sql.values<string>('SELECT key FROM dismissed_variants'))
      dismissals.add(this.#dismissalKey(key), true);
    return { entries, verdicts, dismissals };
  }

  /** Undo goes back from the present, and redo forward from it. */
  rewriteHistory(entered: Entered, direction: 'undo' | 'redo'): void {
    const [entry, verdict, dismissal] = [
      entered.entries.player(),
      entered.verdicts.player(),
      entered.dismissals.player(),
    ];
    const [from, to] = direction === 'undo' ? (['after', 'before'] as const) : (['before', 'after'] as const);
    const where = direction === 'undo' ? 'undone = 0 ORDER BY id DESC' : 'undone = 1 ORDER BY id';
    for (const id of this.#sql.values<number>(`SELECT id FROM history WHERE ${where}`)) {
      const steps = this.#sql.json<Step[]>('SELECT steps FROM history WHERE id = ?', id)!;
      for (const step of direction === 'undo' ? steps.toReversed() : steps) {
        if (step.kind === 'stance') {
          [step[from], step[to]] = entry(
            `${step.annotator.id}\t${this.#idOf(step.before.wording)}`,
            step[from],
            step[to],
          );
        } else if (step.kind === 'found') {
          [step[from], step[to]] = verdict(`${step.annotator.id}\t${this.#idOf(step.wording)}`, step[from], step[to]);
        } else if (step.kind === 'dismissal') {
          step.key = this.#dismissalKey(step.key);
          [step[from], step[to]] = dismissal(step.key, step[from], step[to]);
        }
      }
      this.#sql.run('UPDATE history SET steps = ? WHERE id = ?', JSON.stringify(steps), id);
    }
  }

  write({ entries, verdicts, dismissals }: Entered): void {
    const sql = this.#sql;
    const emptied = [
      'termbank',
      'termbank_stems',
      'occurrences',
      'found_verdicts',
      'dismissed_variants',
      'word_forms',
      'models',
    ];
    for (const table of emptied) sql.run(`DELETE FROM ${table}`);
    sql.run(`INSERT INTO pair_words (pair_words) VALUES ('delete-all')`);

    const index = new WordIndex(sql, this.#languages);
    const pairs = new Pairs(sql, index);
    for (const batch of pairs.batches()) for (const pair of batch) index.add(index.slotOf(pair.no), pair);

    const termbank = new Termbank(sql, this.#languages);
    for (const [key, entry] of entries.merged()) termbank.setEntry(Number.parseInt(key), entry);
    const annotations = new Annotations(sql, termbank, this.#languages);
    for (const annotator of new Annotators(sql).all()) annotations.countAgain(annotator, (no) => pairs.get(no));

    for (const [key, verdict] of verdicts.merged()) {
      sql.run(
        'INSERT INTO found_verdicts VALUES (?, ?, ?)',
        Number.parseInt(key),
        key.slice(key.indexOf('\t') + 1),
        verdict,
      );
    }
    for (const pair of sql.rows<Wording & { id: number }>('SELECT rowid AS id, source, target FROM found_pairs')) {
      sql.run('UPDATE found_pairs SET key = ? WHERE rowid = ?', this.#idOf(pair), pair.id);
    }
    for (const [key] of dismissals.merged()) sql.run('INSERT INTO dismissed_variants VALUES (?)', key);
  }

  #idOf(wording: Wording): string {
    return idOf(keyOf(wording, this.#languages));
  }

  #dismissalKey(old: string): string {
    const [into, source, ...translations] = old.split('\t') as [Side, string, ...string[]];
    return [into, this.#renew[otherSide(into)](source), ...translations.map(this.#renew[into])].join('\t');
  }
}

/**
 * Rebuilds all that holds folded forms or stems, by today's rules. Entries that now fold alike become one. It writes
 * through today's classes, so it must be the last step of a migration that changes their tables.
 */
export function refold(database: Database.Database): void {
  const sql = new Sql(database);
  sql.configure(LARGE_CACHE);
  const refolding = new Refolding(sql);
  const entered = refolding.read();
  refolding.rewriteHistory(entered, 'undo');
  refolding.rewriteHistory(entered, 'redo');
  refolding.write(entered);
}
