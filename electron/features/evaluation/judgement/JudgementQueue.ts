import { hash } from 'node:crypto';
import type { JudgedClass } from '../../../../shared/evaluation.ts';
import { SIDES, type Place } from '../../../../shared/model.ts';
import { samePlace } from '../../../../shared/text/spans.ts';
import type { Annotator } from '../../../project/Annotators.ts';
import type { Translation } from '../../../project/Judgements.ts';
import type { Project } from '../../../project/Project.ts';
import { ProjectCache } from '../../../project/ProjectCache.ts';
import type { ReadContext } from '../../context.ts';
import { contributors, ruleOf } from '../../gold/goldSet.ts';
import { projectGold } from '../projectGold.ts';
import type { GoldPair } from '../terms/core/gold.ts';
import { placeNow } from './core/carry.ts';

const SEED = 1;

/** A distinct output of one sentence. Its terms are judged one after another, so that it is read only once. */
export interface QueuedOutput extends Translation {
  key: string;
  gold: GoldPair;
  /** The terms that have both sides, in reading order. `index` points into `gold.terms`. */
  terms: { index: number; place: Place }[];
  systems: string[];
  /** The position of its first term in the queue's `items`. */
  first: number;
}

/** What one judge has decided so far. */
export interface JudgeWork {
  /** By item. */
  classes: Map<number, JudgedClass>;
  /** By output: how many judgements fit no term of the gold set. */
  leftOut: Map<string, number>;
  revision: number;
}

/** A hash, so sorting by it shuffles the outputs, and adding or removing some leaves the others in order. */
function keyOf({ no, into, output }: Translation): string {
  return hash('sha256', `${SEED} ${no} ${into} ${output}`).slice(0, 20);
}

function termsOf({ terms }: GoldPair): QueuedOutput['terms'] {
  return terms
    .flatMap(({ source, target }, index) =>
      source?.spans && target?.spans ? [{ index, place: { source: source.spans, target: target.spans } }] : [],
    )
    .toSorted((a, b) => a.place.source[0]![0] - b.place.source[0]![0]);
}

function stampOf(project: Project): string {
  const work = contributors(project).map((each) => [each.id, project.annotations.revision(each)]);
  return JSON.stringify([
    project.outputs.systems().map(({ id, name }) => [id, name]),
    ruleOf(project),
    project.rulings.revision(),
    work,
  ]);
}

const cache = new ProjectCache<JudgementQueue>();

/** All that there is to judge, in its shuffled order. It is kept until the gold set or the systems change. */
export class JudgementQueue {
  readonly items: { of: QueuedOutput; term: number }[] = [];
  readonly outputs = new Map<string, QueuedOutput>();
  readonly #project: Project;
  readonly #workByJudge = new Map<number, JudgeWork>();

  static of({ project, progress }: ReadContext): JudgementQueue {
    return cache.get(project, { stamp: stampOf(project) }, () => new JudgementQueue(project, progress));
  }

  private constructor(project: Project, progress: ReadContext['progress']) {
    this.#project = project;
    for (const into of SIDES) {
      const systems = project.outputs.systems().filter((system) => system.into === into);
      const pairs = systems.length > 0 ? projectGold(project, into, progress) : [];
      for (const [n, gold] of pairs.entries()) {
        progress('Shuffling the translations', n / pairs.length);
        const terms = termsOf(gold);
        if (terms.length === 0) continue;
        for (const [output, alike] of Map.groupBy(systems, (system) => project.outputs.text(system, gold.no))) {
          if (output === undefined) continue;
          const { no } = gold;
          const key = keyOf({ no, into, output });
          this.outputs.set(key, {
            no,
            into,
            output,
            key,
            gold,
            terms,
            systems: alike.map(({ name }) => name),
            first: 0,
          });
        }
      }
    }
    for (const key of [...this.outputs.keys()].toSorted()) {
      const of = this.outputs.get(key)!;
      of.first = this.items.length;
      for (const term of of.terms.keys()) this.items.push({ of, term });
    }
  }

  keyAt(item: number): string {
    const { of, term } = this.items[item]!;
    return `${of.key}:${term}`;
  }

  itemAt(key: string): number | undefined {
    const [outputKey, term] = key.split(':');
    const found = this.outputs.get(outputKey!);
    return found?.terms[Number(term)] ? found.first + Number(term) : undefined;
  }

  /**
   * Reads only judgements saved since the last call. `changed` is the last item they changed, except on a first call.
   */
  workOf(judge: Annotator): { work: JudgeWork; changed: number | undefined } {
    const known = this.#workByJudge.get(judge.id);
    const work: JudgeWork = known ?? { classes: new Map(), leftOut: new Map(), revision: 0 };
    this.#workByJudge.set(judge.id, work);
    let changed: number | undefined;
    for (const row of this.#project.judgements.changedSince(judge, work.revision)) {
      const key = keyOf(row);
      const found = this.outputs.get(key);
      const places = found ? row.judgements.map((judgement) => placeNow(judgement, found.gold)) : [];
      let leftOut = row.judgements.length;
      for (const [term, { place }] of found?.terms.entries() ?? []) {
        const item = found!.first + term;
        const judged = row.judgements[places.findIndex((each) => samePlace(each, place))]?.class;
        if (known && judged !== work.classes.get(item)) changed = item;
        if (judged) {
          work.classes.set(item, judged);
          leftOut--;
        } else work.classes.delete(item);
      }
      work.leftOut.set(key, leftOut);
      work.revision = row.revision;
    }
    return { work, changed };
  }
}
