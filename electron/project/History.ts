import type { HistoryResult, HistoryState } from '../../shared/commands/annotation.ts';
import { UserError } from '../../shared/errors.ts';
import type { Annotator } from './Annotators.ts';
import type { Project } from './Project.ts';
import type { Sql } from './Sql.ts';
import { apply, fits, forKeeping, invert, renumbered, sameData, type Step } from './steps.ts';

type Direction = 'undo' | 'redo';

const MOST_ACTIONS_KEPT = 1000;
const NEXT = {
  undo: 'FROM history WHERE annotator = ? AND undone = 0 ORDER BY id DESC LIMIT 1',
  redo: 'FROM history WHERE annotator = ? AND undone = 1 ORDER BY id LIMIT 1',
};

function whyNot(step: Step | undefined): string {
  if (!step) return 'its pair has been split or merged since';
  if (step.kind === 'judgements') return 'its system has been removed since';
  return 'an import or another annotator has changed the same thing since';
}

/** Each annotator's undo and redo. It is in the project, so it outlasts a restart. */
export class History {
  readonly #sql: Sql;
  readonly #project: Project;

  constructor(sql: Sql, project: Project) {
    this.#sql = sql;
    this.#project = project;
  }

  /**
   * Carries out an action as one transaction and one undo step. Each step takes effect when it is yielded, so a
   * generator can read what its earlier steps wrote.
   */
  perform({ id }: Annotator, label: string, steps: Iterable<Step>): void {
    this.#project.transaction(() => {
      const done: Step[] = [];
      for (const step of steps) {
        if (sameData(step.before, step.after)) continue;
        apply(this.#project, step);
        done.push(forKeeping(this.#project, step));
      }
      if (done.length === 0) return;
      this.#sql.run('DELETE FROM history WHERE annotator = ? AND undone = 1', id);
      const insert = 'INSERT INTO history (annotator, undone, label, steps) VALUES (?, 0, ?, ?)';
      this.#sql.run(insert, id, label, JSON.stringify(done));
      this.#sql.run(
        `DELETE FROM history WHERE id IN (SELECT id FROM history WHERE annotator = ? AND undone = 0
          ORDER BY id DESC LIMIT -1 OFFSET ${MOST_ACTIONS_KEPT})`,
        id,
      );
    });
  }

  /** Makes the project as it stands the beginning, for every annotator. */
  clear(): void {
    this.#sql.run('DELETE FROM history');
  }

  state({ id }: Annotator): HistoryState {
    const label = (direction: Direction): string | null =>
      this.#sql.value<string>(`SELECT label ${NEXT[direction]}`, id) ?? null;
    return { undo: label('undo'), redo: label('redo') };
  }

  /** An action that no longer fits the project is refused and dropped, so that the ones before it stay in reach. */
  travel(annotator: Annotator, direction: Direction): HistoryResult {
    let action: { id: number; label: string; steps: string } | undefined;
    const step = (): HistoryResult => {
      action = this.#sql.row(`SELECT id, label, steps ${NEXT[direction]}`, annotator.id);
      if (!action) return { label: null, no: null, history: this.state(annotator) };
      const recorded = JSON.parse(action.steps) as Step[];
      const taken = (direction === 'undo' ? invert(recorded) : recorded).map((kept) => {
        const now = renumbered(this.#project, kept);
        if (!now || !fits(this.#project, now)) {
          throw new UserError('conflict', `"${action!.label}" cannot be ${direction}ne: ${whyNot(now)}.`);
        }
        apply(this.#project, now);
        return now;
      });
      this.#sql.run('UPDATE history SET undone = ? WHERE id = ?', direction === 'undo' ? 1 : 0, action.id);
      const first = (direction === 'undo' ? taken.toReversed() : taken).find((each) => 'no' in each);
      const no = (first?.kind === 'annotation' ? first.from : undefined) ?? first?.no;
      const shown = no === undefined ? null : Math.min(no, this.#project.pairs.count());
      return { label: action.label, no: shown, history: this.state(annotator) };
    };
    const reshapes = this.#sql.value(`SELECT instr(steps, '"kind":"reshape"') ${NEXT[direction]}`, annotator.id);
    try {
      return reshapes ? this.#project.renumbering(step) : this.#project.transaction(step);
    } catch (error) {
      if (action && error instanceof UserError && error.code === 'conflict') {
        this.#sql.run('DELETE FROM history WHERE id = ?', action.id);
      }
      throw error;
    }
  }
}
