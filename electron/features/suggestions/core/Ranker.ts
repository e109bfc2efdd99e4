import type { Sided } from '../../../../shared/model.ts';
import { sameRuns, type Candidate, type AnalysedPair } from '../../../nlp/phrases/AnalysedPair.ts';
import type { Phrase } from '../../../nlp/phrases/AnalysedSentence.ts';
import { Tallies } from '../../../nlp/phrases/Tallies.ts';
import { sumOfTrees, type Tree } from '../../../nlp/statistics/boosting.ts';
import { dot, sigmoid } from '../../../nlp/statistics/logistic.ts';
import { featureWriter, WIDTH } from './features.ts';
import { candidatesWith } from './memory.ts';

/** What one annotator's work has taught, as plain data. */
export interface RankerData {
  weights: Float64Array;
  trees: Tree[];
  memory: Int32Array;
}

/** Two phrases that match a termbank entry. `listed` if it is from a glossary or was typed in, not just marked. */
export interface KnownPair extends Sided<Phrase> {
  listed: boolean;
}

// The data that these were tuned on, if any, is not recorded.
/** The trees go on from this share of the linear model's logit, which leaves them room to disagree. */
export const HEAD_START = 0.5;
const SHARE_OF_TREES = 0.7;
/** Most candidates have a linear logit below this, too low for the trees to matter, so the trees are not run. */
const HOPELESS_LOGIT = -6;

/** Every candidate of a pair, each with its features, which are overwritten for the next. */
export function* describeCandidates(
  memory: Tallies,
  pair: AnalysedPair,
  known: readonly KnownPair[],
): Generator<[Candidate, Float32Array]> {
  const candidates = candidatesWith(memory, pair);
  for (const phrases of known) {
    if (!candidates.some((candidate) => sameRuns(candidate, phrases))) candidates.push(pair.candidateOf(phrases));
  }
  const write = featureWriter(memory, pair);
  const features = new Float32Array(WIDTH);
  for (const candidate of candidates) {
    const listed = known.some((phrases) => phrases.listed && sameRuns(phrases, candidate));
    write(candidate, listed, features);
    yield [candidate, features];
  }
}

/** Gives each candidate the chance that this annotator would mark it. */
export class Ranker {
  readonly memory: Tallies;
  readonly #weights: Float64Array;
  readonly #trees: Tree[];

  constructor({ weights, trees, memory }: RankerData) {
    this.memory = new Tallies(memory);
    this.#weights = weights;
    this.#trees = trees;
  }

  rank(pair: AnalysedPair, known: readonly KnownPair[]): { candidate: Candidate; chance: number }[] {
    return Array.from(describeCandidates(this.memory, pair, known), ([candidate, features]) => {
      const linear = dot(this.#weights, features);
      if (this.#trees.length === 0 || linear < HOPELESS_LOGIT) return { candidate, chance: sigmoid(linear) };
      const boosted = HEAD_START * linear + sumOfTrees(this.#trees, features);
      return { candidate, chance: sigmoid(SHARE_OF_TREES * boosted + (1 - SHARE_OF_TREES) * linear) };
    });
  }
}
