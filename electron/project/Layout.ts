import { randomUUID } from 'node:crypto';
import type { Pairing } from '../../shared/documents.ts';
import type { Ruling } from '../../shared/gold.ts';
import { isBlank, type Annotation, type Pair, type Side } from '../../shared/model.ts';
import type { Annotator } from './Annotators.ts';
import type { Judgement } from './Judgements.ts';
import type { Project } from './Project.ts';
import type { Sql } from './Sql.ts';

/** A sentence pair with all that the project holds on it. */
export interface WholePair {
  pair: Omit<Pair, 'no'>;
  pairing?: Pairing | undefined;
  work: [Annotator, Annotation][];
  rulings: Ruling[];
  outputs: { system: number; into: Side; text: string }[];
  judged: { judge: Annotator; into: Side; output: string; judgements: Judgement[] }[];
}

/** The tables that name a pair by its number, each with what lets a search for some pairs use its key. */
const BY_ANNOTATOR = 'annotator IN (SELECT id FROM annotators)';
const BY_PAIR = {
  originals: 'true',
  pairings: 'true',
  rulings: 'true',
  annotations: BY_ANNOTATOR,
  time_spent: BY_ANNOTATOR,
  occurrences: BY_ANNOTATOR,
  judgements: BY_ANNOTATOR,
  outputs: 'system IN (SELECT id FROM systems)',
};

/** How the text is divided into pairs. Changing that gives all later pairs other numbers. */
export class Layout {
  readonly #sql: Sql;
  readonly #project: Project;

  constructor(sql: Sql, project: Project) {
    this.#sql = sql;
    this.#project = project;
  }

  /** Changes whenever pairs are replaced. Whatever is kept by pair number is then out of date. */
  stamp(): string {
    return this.#project.stored('layout') ?? '';
  }

  whole(no: number): WholePair {
    const { annotators, annotations, judgements, outputs, pairings, pairs, rulings } = this.#project;
    const { no: _, ...pair } = pairs.get(no);
    const people = annotators.all();
    const texts = outputs.of(no);
    const translations = new Map(texts.map(({ into, text }) => [`${into} ${text}`, { into, output: text }]));
    return {
      pair,
      pairing: pairings.get(no),
      work: people.map((one): WholePair['work'][0] => [one, annotations.get(one, no)]).filter(([, it]) => !isBlank(it)),
      rulings: rulings.get(no),
      outputs: texts,
      judged: people
        .flatMap((judge) =>
          [...translations.values()].map((it) => ({ judge, ...it, judgements: judgements.get(judge, { no, ...it }) })),
        )
        .filter((it) => it.judgements.length > 0),
    };
  }

  /** Puts other pairs in the place of `count` pairs from number `first`. Run it inside `Project.renumbering`. */
  replace(first: number, count: number, others: readonly WholePair[]): void {
    const { annotations, annotators, former, pairs } = this.#project;
    const last = first + count - 1;
    const old = pairs.range(first, last);
    const people = annotators.all().map((annotator) => ({
      annotator,
      seconds: annotators.timeIn(annotator, first, last),
      turns: annotations.remove(annotator, old),
    }));
    for (const [table, narrowing] of Object.entries(BY_PAIR)) {
      this.#sql.run(`DELETE FROM ${table} WHERE ${narrowing} AND pair BETWEEN ? AND ?`, first, last);
      this.#shift(table, narrowing, last, others.length - count);
    }
    const made = pairs.replace(
      old,
      first,
      others.map(({ pair }) => pair),
    );
    former.note(old, first, made);
    annotators.followPairs(first, last, others.length - count, pairs.count());
    for (const [n, whole] of others.entries()) this.#fill(first + n, whole);
    for (const { annotator, seconds, turns } of people) {
      const changes = others.flatMap(({ work }, n) =>
        work.filter(([{ id }]) => id === annotator.id).map(([, annotation]) => ({ pair: made[n]!, annotation })),
      );
      annotations.put(annotator, changes);
      const numbers = changes.map(({ pair }) => pair.no);
      annotations.setTurns(annotator, numbers, turns);
      const timed = numbers.length > 0 ? numbers : made.slice(0, 1).map(({ no }) => no);
      for (const no of timed) annotators.addTime(annotator, no, seconds / timed.length);
    }
    this.#project.store('layout', randomUUID());
  }

  #fill(no: number, { pairing, rulings, outputs, judged }: WholePair): void {
    const project = this.#project;
    project.pairings.put(no, pairing);
    if (rulings.length > 0) project.rulings.put(no, rulings);
    for (const { system, text } of outputs) project.outputs.putBack(system, no, text);
    for (const { judge, judgements, ...translation } of judged) {
      const at = { no, ...translation };
      if (project.judgements.isOffered(at)) project.judgements.put(judge, at, judgements);
    }
  }

  /** By way of negative numbers, since SQLite checks a unique key after each row. */
  #shift(table: string, narrowing: string, after: number, by: number): void {
    if (by === 0) return;
    this.#sql.run(`UPDATE ${table} SET pair = -(pair + ?) WHERE ${narrowing} AND pair > ?`, by, after);
    this.#sql.run(`UPDATE ${table} SET pair = -pair WHERE ${narrowing} AND pair < 0`);
  }
}
