import { bySide, SIDES, type Side, type Sided } from '../../shared/model.ts';
import { BoundedCache } from '../../shared/remembering.ts';
import { hasLetterOrDigit } from '../../shared/text/tokens.ts';
import { keysAnswered, type Keys } from '../nlp/language/keys.ts';
import type { Language } from '../nlp/language/Language.ts';
import type { TypedWord } from '../nlp/language/typedWords.ts';
import { isWord } from '../nlp/terms/occurrences.ts';
import type { Sql } from './Sql.ts';

/** An FTS5 expression for `pair_words MATCH`. Only this file makes them, so users' text never becomes syntax. */
export type WordQuery = string & { readonly brand: 'WordQuery' };

/** The index knows a pair by its slot. Slots are in the pairs' order, with room between them for pairs that are split. */
export const SLOTS_APART = 8;
/** The number of the pair that a row of `pair_words` stands for. Until pairs are split or merged, it needs no look-up. */
export const PAIR_OF_MATCH = `iif((SELECT 1 FROM settings WHERE key = 'layout'),
  (SELECT no FROM pairs WHERE slot = pair_words.rowid), pair_words.rowid / ${SLOTS_APART})`;
const MATCHING = 'FROM pair_words WHERE pair_words MATCH ?';

const MOST_RUNS_KEPT = 50_000;
/** A longer run, as in a script without spaces, is unlikely to come again. */
const LONGEST_RUN_KEPT = 30;
const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** Caches the words already in `word_forms`, and the indexed text of each run of characters between spaces. */
function nothingStored(): { words: WeakSet<Keys>; runs: BoundedCache<string, string> } {
  return { words: new WeakSet(), runs: new BoundedCache(MOST_RUNS_KEPT) };
}

/** The full-text index of the pairs. It only narrows a search down: callers must check the candidates. */
export class WordIndex {
  readonly #sql: Sql;
  readonly #languages: Sided<Language>;
  #stored = bySide(nothingStored);

  constructor(sql: Sql, languages: Sided<Language>) {
    this.#sql = sql;
    this.#languages = languages;
  }

  /** The slot of a pair, or of the last one if there is no such pair. */
  slotOf(no: number): number {
    return this.#sql.value<number>('SELECT slot FROM pairs WHERE no <= ? ORDER BY no DESC LIMIT 1', no) ?? 0;
  }

  add(slot: number, texts: Sided<string>): void {
    const { source, target } = bySide((side) => this.#forms(side, texts[side]));
    this.#sql.run('INSERT INTO pair_words (rowid, source, target) VALUES (?, ?, ?)', slot, source, target);
  }

  remove(slot: number, texts: Sided<string>): void {
    const { source, target } = bySide((side) => this.#forms(side, texts[side]));
    const sql = `INSERT INTO pair_words (pair_words, rowid, source, target) VALUES ('delete', ?, ?, ?)`;
    this.#sql.run(sql, slot, source, target);
  }

  /** After a rollback, the forms that were stored may be gone again. */
  forget(): void {
    this.#stored = bySide(nothingStored);
  }

  /** Pairs whose side holds all the words of any of these terms, in any inflection. Null if no pair can. */
  anyOf(side: Side, terms: readonly string[]): WordQuery | null {
    const choices = terms
      .flatMap((term) => this.#languages[side].spellings(term))
      .flatMap((term) => {
        const words = this.#languages[side].keys(term).filter(isWord);
        const forms = words.map(({ stem }) => this.#formsOfStem(side, stem));
        if (forms.length === 0 || forms.some((list) => list.length === 0)) return [];
        return `(${forms.map((list) => `(${list.map(quoted).join(' OR ')})`).join(' AND ')})`;
      });
    return choices.length > 0 ? (`(${side} : (${choices.join(' OR ')}))` as WordQuery) : null;
  }

  /**
   * The pairs, up to number `last`, that may hold a term of each list, each on its side. Signs such as § are not
   * indexed, so narrow nothing.
   */
  mayHold(terms: Sided<readonly string[]>, last: number): number[] | 'all' {
    const queries = this.#queries(terms);
    if (queries.length === 0) return 'all';
    const sql = `SELECT ${PAIR_OF_MATCH} ${MATCHING} AND rowid <= CAST(? AS INTEGER)`;
    return queries.includes(null) ? [] : this.#sql.values(sql, queries.join(' AND '), this.slotOf(last));
  }

  /** The same for the first few such pairs from number `first` to `last`, in order. An empty list narrows nothing. */
  nextHolding(terms: Sided<readonly string[]>, [first, last]: [number, number], limit: number): number[] {
    const queries = this.#queries(terms);
    if (queries.length === 0) return Array.from({ length: Math.min(limit, last - first + 1) }, (_, n) => first + n);
    const sql = `SELECT ${PAIR_OF_MATCH} ${MATCHING}
      AND rowid BETWEEN CAST(? AS INTEGER) AND CAST(? AS INTEGER) ORDER BY rowid LIMIT ?`;
    if (queries.includes(null)) return [];
    return this.#sql.values(sql, queries.join(' AND '), this.slotOf(first - 1) + 1, this.slotOf(last), limit);
  }

  /** The pairs, up to number `last`, that hold every typed word on either side. */
  holdingTyped(typed: readonly TypedWord[], last = Number.MAX_SAFE_INTEGER): number[] {
    const conditions = typed.map(({ forms, isUnfinished }) => {
      const { source, target } = bySide((side) => quoted(forms[side].join(' ')) + (isUnfinished ? ' *' : ''));
      // The two languages mostly fold a word alike, and one look-up then serves both.
      return source === target ? source : `(source : ${source} OR target : ${target})`;
    });
    // One JSON list is several times quicker to fetch than a row for each pair.
    const sql = `SELECT json_group_array(${PAIR_OF_MATCH}) ${MATCHING} AND rowid <= CAST(? AS INTEGER)`;
    return this.#sql.json<number[]>(sql, conditions.join(' AND '), this.slotOf(last))!;
  }

  count(query: WordQuery): number {
    return this.#sql.value<number>(`SELECT count(*) ${MATCHING}`, query)!;
  }

  matches(query: WordQuery, limit = -1): number[] {
    const sql = `SELECT ${PAIR_OF_MATCH} ${MATCHING} ORDER BY rowid LIMIT ?`;
    return this.#sql.values(sql, query, limit);
  }

  #queries(terms: Sided<readonly string[]>): (WordQuery | null)[] {
    const narrows = (side: Side): boolean => terms[side].length > 0 && terms[side].every(hasLetterOrDigit);
    return SIDES.filter(narrows).map((side) => this.anyOf(side, terms[side]));
  }

  #formsOfStem(side: Side, stem: string): string[] {
    return this.#sql.values('SELECT form FROM word_forms WHERE side = ? AND stem = ?', side, stem);
  }

  #forms(side: Side, text: string): string {
    const { runs } = this.#stored[side];
    let forms = '';
    for (const run of text.split(' ')) forms += runs.get(run) ?? this.#store(side, run);
    return forms;
  }

  #store(side: Side, run: string): string {
    const { runs, words } = this.#stored[side];
    let forms = '';
    for (const word of this.#languages[side].keys(run)) {
      if (!words.has(word)) {
        for (const stem of keysAnswered(word, 'stem')) {
          this.#sql.run('INSERT OR IGNORE INTO word_forms VALUES (?, ?, ?)', side, stem, word.form);
        }
        words.add(word);
      }
      // FTS5's ASCII tokeniser would take a sign such as । or « for a word.
      if (word.form.length > 1 || isWord(word)) forms += `${word.form} `;
    }
    // A copy, since a run cut from a file's text would keep all that text in memory.
    if (run.length <= LONGEST_RUN_KEPT) runs.makeRoom().set(structuredClone(run), forms);
    return forms;
  }
}
