import type { Annotation, Pair } from '../../../shared/model.ts';
import type { Entry } from '../../nlp/terms/entry.ts';
import { findMatches } from '../../nlp/terms/matches.ts';
import type { Annotator } from '../../project/Annotators.ts';
import type { Project } from '../../project/Project.ts';
import { ProjectCache } from '../../project/ProjectCache.ts';
import { countNested, isHabit } from './core/stretches.ts';
import { chancesBy, trialsIn, type Trial } from './core/termbankRecord.ts';

const LATEST_PAIRS = 100;
/** In characters. The termbank is tried on the latest pairs up to this much source text, so that no key waits long. */
const MOST_TRIED = 8000;

interface Finished {
  annotation: Annotation;
  nested: number;
  tried?: { length: number; trials: Trial[] };
}

const cache = new ProjectCache<Habits>();

/** What an annotator's latest finished pairs show, with no model. */
export class Habits {
  readonly #project: Project;
  readonly #annotator: Annotator;
  /** Oldest first. */
  readonly #finished = new Map<number, Finished>();
  #revision = 0;

  static of(project: Project, annotator: Annotator): Habits {
    const habits = cache.get(project, { key: annotator.id }, () => new Habits(project, annotator));
    habits.#catchUp();
    return habits;
  }

  private constructor(project: Project, annotator: Annotator) {
    this.#project = project;
    this.#annotator = annotator;
  }

  /** Whether they mark terms inside other terms. */
  get nests(): boolean {
    let [nested, all] = [0, 0];
    for (const finished of this.#finished.values()) {
      nested += finished.nested;
      all += finished.annotation.terms.length;
    }
    return isHabit(nested, all);
  }

  /** Gives the chance that they want a match of a termbank entry. */
  chancesOfEntries(): (entry: Entry) => number {
    const trials: Trial[] = [];
    let left = MOST_TRIED;
    for (const [no, finished] of [...this.#finished].toReversed()) {
      finished.tried ??= this.#try(this.#project.pairs.get(no), finished.annotation);
      trials.push(...finished.tried.trials);
      if ((left -= finished.tried.length) <= 0) break;
    }
    return chancesBy(trials);
  }

  #try(pair: Pair, annotation: Annotation): Finished['tried'] & object {
    const termbank = this.#project.termbankOf(this.#annotator);
    const matches = findMatches(pair, termbank, this.#project.settings.tokenizer);
    return { length: pair.source.length, trials: trialsIn(annotation, matches, termbank) };
  }

  #catchUp(): void {
    const { annotations } = this.#project;
    const revision = annotations.revision(this.#annotator);
    if (revision === this.#revision) return;
    const changed = this.#revision > 0 ? annotations.changedSince(this.#annotator, this.#revision).length : Infinity;
    if (changed === 0 || changed >= LATEST_PAIRS) this.#finished.clear();
    for (const [no, annotation] of annotations.latest(this.#annotator, Math.min(changed || Infinity, LATEST_PAIRS))) {
      this.#finished.delete(no);
      if (annotation.status === 'done') this.#finished.set(no, { annotation, nested: countNested(annotation.terms) });
    }
    for (const no of [...this.#finished.keys()].slice(0, -LATEST_PAIRS)) this.#finished.delete(no);
    this.#revision = revision;
  }
}
