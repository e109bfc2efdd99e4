import type { ExtraText } from '../../shared/commands/mining.ts';
import type { Assistance, StampedModel } from '../../shared/commands/suggestions.ts';
import type { Sided } from '../../shared/model.ts';
import type { Annotator } from './Annotators.ts';
import type { Sql } from './Sql.ts';

type ExtraPair = Sided<string> & { id: number; origin: string };

const USUAL_ASSISTANCE: Assistance = { offer: 'normal', order: 'corpus' };

/** What the suggestions learn from besides the corpus, what they have learnt, and how much help each annotator wants. */
export class Learning {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  assistance({ id }: Annotator): Assistance {
    return this.#sql.json<Assistance>('SELECT assistance FROM annotators WHERE id = ?', id) ?? USUAL_ASSISTANCE;
  }

  setAssistance({ id }: Annotator, assistance: Assistance): void {
    this.#sql.run('UPDATE annotators SET assistance = ? WHERE id = ?', JSON.stringify(assistance), id);
  }

  model(name: string): StampedModel | undefined {
    return this.#sql.row('SELECT stamp, data FROM models WHERE name = ?', name);
  }

  keepModel(name: string, { stamp, data }: StampedModel): void {
    this.#sql.run('INSERT OR REPLACE INTO models VALUES (?, ?, ?)', name, stamp, data);
  }

  /** Changes whenever the extra text does. */
  extraTextStamp(): string {
    return this.#sql.value<string>(`SELECT count(*) || '/' || coalesce(max(id), 0) FROM extra_pairs`)!;
  }

  extraCount(): number {
    return this.#sql.value<number>('SELECT count(*) FROM extra_pairs')!;
  }

  extraTexts(): ExtraText[] {
    return this.#sql.rows('SELECT origin AS name, count(*) AS pairs FROM extra_pairs GROUP BY origin ORDER BY min(id)');
  }

  addExtra(origin: string, { source, target }: Sided<string>): void {
    this.#sql.run('INSERT INTO extra_pairs (origin, source, target) VALUES (?, ?, ?)', origin, source, target);
  }

  /** Gives whether there was any. */
  removeExtra(origin: string): boolean {
    return this.#sql.run('DELETE FROM extra_pairs WHERE origin = ?', origin) > 0;
  }

  extraBatches(): Generator<ExtraPair[]> {
    return this.#sql.batches<ExtraPair>('SELECT id, origin, source, target FROM extra_pairs WHERE id > ?', 'id');
  }
}
