import type { Annotation, Place, Sided, Verdict } from '../../../../shared/model.ts';
import { scratch } from '../../../../shared/scratch.ts';
import { placeOf } from '../../../../shared/text/spans.ts';
import { sameRuns, type AnalysedPair } from '../../../nlp/phrases/AnalysedPair.ts';
import type { Phrase } from '../../../nlp/phrases/AnalysedSentence.ts';
import { Tallies, type Trace } from '../../../nlp/phrases/Tallies.ts';
import { fitTrees } from '../../../nlp/statistics/boosting.ts';
import { dot, fitLogistic, type Examples } from '../../../nlp/statistics/logistic.ts';
import { seededRandom } from '../../../nlp/statistics/random.ts';
import { PRIOR_WEIGHTS, WIDTH } from './features.ts';
import { remember } from './memory.ts';
import { describeCandidates, HEAD_START, type KnownPair, type RankerData } from './Ranker.ts';

/** A pair that the annotator has worked on. `listed` must not come from their own marks, or it would give the answer away. */
export interface TrainingExample {
  pair: AnalysedPair;
  annotation: Annotation;
  listed: KnownPair[];
}

// The data that these were tuned on, if any, is not recorded.
/** A small training set is gone through in several shuffled orders, until about this many examples have been seen. */
const EXAMPLES_WANTED = 1300;
const MOST_ORDERS = 4;
const LEAST_EXAMPLES_FOR_TREES = 20;
/** Undo reaches the latest examples, so what these added to the memory can be taken back without training. */
const EXAMPLES_TRACED = 50;
const PRIOR_STRENGTH = 3;
/** Of the unmarked candidates below this prior logit, only the share `kept` is used, weighted to stand for all. */
const EASY = { logit: -4, kept: 0.15 };
/** A skipped or rejected suggestion is a stronger negative than a candidate that was merely left unmarked. */
const WEIGHT_OF: Record<Verdict, number> = { accept: 1, skip: 1.5, reject: 3 };

class CandidateRows {
  #features = new Float32Array(1024 * WIDTH);
  readonly #labels: number[] = [];
  readonly #weights: number[] = [];

  add(features: Float32Array, label: boolean, weight: number): void {
    const at = this.#labels.length * WIDTH;
    if (at === this.#features.length) {
      const old = this.#features;
      (this.#features = scratch(Float32Array, 2 * at)).set(old);
    }
    this.#features.set(features, at);
    this.#labels.push(Number(label));
    this.#weights.push(weight);
  }

  done(): Examples {
    const features = this.#features.subarray(0, this.#labels.length * WIDTH);
    return { width: WIDTH, features, labels: Uint8Array.from(this.#labels), weights: Float32Array.from(this.#weights) };
  }
}

/** A finished pair labels all its candidates; an unfinished one only those that were marked or declined. */
function addRows(
  rows: CandidateRows,
  memory: Tallies,
  example: TrainingExample,
  weight: number,
  random: () => number,
): void {
  const { pair, annotation, listed } = example;
  const phrasesAt = ({ source, target }: Place): Sided<Phrase>[] => {
    const phrases = source && target && pair.phrasesAt({ source, target });
    return phrases ? [phrases] : [];
  };
  const marked = annotation.terms.flatMap((term) => phrasesAt(placeOf(term)));
  const decided = annotation.decisions.flatMap(({ about, place, verdict }) =>
    about === 'pair' ? phrasesAt(place).map((phrases) => ({ ...phrases, verdict })) : [],
  );
  for (const [candidate, features] of describeCandidates(memory, pair, listed)) {
    const verdict = decided.find((phrases) => sameRuns(phrases, candidate))?.verdict;
    if (marked.some((phrases) => sameRuns(phrases, candidate))) rows.add(features, true, weight);
    else if (verdict) rows.add(features, false, weight * WEIGHT_OF[verdict]);
    else if (annotation.status === 'done') {
      const kept = dot(PRIOR_WEIGHTS, features) < EASY.logit ? EASY.kept : 1;
      if (random() < kept) rows.add(features, false, weight / kept);
    }
  }
}

/**
 * Each example's features come from the memory of the examples before it, as they will for a new sentence. The later a
 * example comes, the more that memory is like today's, and the more it weighs. `traces` are by the example's index.
 */
export function trainRanker(
  examples: readonly (() => TrainingExample)[],
  progress?: (fraction: number) => void,
): RankerData & { traces: Map<number, Trace> } {
  const random = seededRandom(1);
  const orders = Math.max(1, Math.min(MOST_ORDERS, Math.floor(EXAMPLES_WANTED / examples.length)));
  // An example is large, so it is kept only if it is needed for another order.
  const kept = orders > 1 ? examples.map((load) => load()) : undefined;
  const rows = new CandidateRows();
  let memory = new Tallies();
  const traces = new Map<number, Trace>();
  // The order that the work was done in comes last, so that its memory is the one that is returned.
  for (let left = orders - 1; left >= 0; left--) {
    const places = examples.map((_, n) => (left > 0 ? random() : n));
    memory = new Tallies();
    for (const [n, index] of [...places.keys()].toSorted((a, b) => places[a]! - places[b]!).entries()) {
      const example = kept?.[index] ?? examples[index]!();
      progress?.((0.5 * (orders - 1 - left + n / examples.length)) / orders);
      addRows(rows, memory, example, (0.4 + (1.2 * n) / examples.length) / orders, random);
      if (example.annotation.status !== 'done') continue;
      const add = (): void => remember(memory, example.pair, example.annotation.terms);
      if (left === 0 && index >= examples.length - EXAMPLES_TRACED) traces.set(index, memory.traced(add));
      else add();
    }
  }
  const table = rows.done();
  const weights = fitLogistic(table, PRIOR_WEIGHTS, PRIOR_STRENGTH);
  if (examples.length < LEAST_EXAMPLES_FOR_TREES || table.labels.length === 0)
    return { weights, trees: [], memory: memory.data, traces };
  const logits = Float64Array.from(table.labels, (_, n) => HEAD_START * dot(weights, table.features, n * WIDTH));
  // Each further order is some new evidence, though less than new sentences would be.
  const heavier = { ...table, weights: table.weights.map((weight) => weight * Math.sqrt(orders)) };
  const trees = fitTrees(heavier, logits, random, (done) => progress?.(0.5 + done / 2));
  return { weights, trees, memory: memory.data, traces };
}
