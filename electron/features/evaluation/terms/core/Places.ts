import { firstWhere } from '../../../../../shared/firstWhere.ts';
import { remembered } from '../../../../../shared/remembering.ts';
import type { Word } from '../../../../nlp/language/keys.ts';
import { LONGEST_SEARCHED_WHOLE } from '../../../../nlp/terms/Landmarks.ts';
import type { Expected, Reference } from './gold.ts';

/** Words from `first` up to `end`. */
export type Stretch = [first: number, end: number];

// These are judgements, not tuned on data.
/** Commoner words are too easily out of step. */
const MOST_REPEATS = 2;
const LANDMARKS_ASKED = 5;
/** In words: a sentence or two, and more where the landmarks are far away. */
const REACH = { least: 50, perWord: 0.5 };

type Landmark = [inReference: number, inOutput: number];

/** The two ends, and the rare words that both texts have equally often. */
function landmarksOf(reference: readonly Word[], output: readonly Word[]): Landmark[] {
  const [inReference, inOutput] = [reference, output].map((words) => Map.groupBy(words.keys(), (n) => words[n]!.stem));
  const shared = reference.flatMap((word, n): Landmark[] => {
    const [own, others] = [inReference!.get(word.stem)!, inOutput!.get(word.stem)];
    return own.length <= MOST_REPEATS && others?.length === own.length ? [[n, others[own.indexOf(n)]!]] : [];
  });
  return [[-1, -1], ...shared, [reference.length, output.length]];
}

/** Where the terms of a reference are to be expected in an output. In a document, that is far from everywhere. */
export class Places {
  readonly #reference: Reference;
  readonly #output: readonly Word[];
  /** In the order of the reference. Undefined where all of the output is searched. */
  readonly #landmarks: Landmark[] | undefined;
  readonly #positions = new Map<Expected, Expected['position']>();

  constructor(reference: Reference, output: readonly Word[]) {
    this.#reference = reference;
    this.#output = output;
    if (reference.words.length <= LONGEST_SEARCHED_WHOLE || output.length === 0) return;
    const landmarks = landmarksOf(reference.words, output);
    // In an output that does not follow the reference's order, a term's place says nothing.
    const rising = landmarks.filter(([, to], n) => n === 0 || to > landmarks[n - 1]![1]);
    if (rising.length > landmarks.length / 2) this.#landmarks = landmarks;
  }

  /** From 0 to 1, in the output's characters. */
  positionOf(term: Expected): Expected['position'] {
    if (!this.#landmarks || term.words.length === 0) return term.position;
    return remembered(this.#positions, term, () => {
      const wordAt = (n: number): Word => {
        const at = Math.round(this.#expect(n).at);
        return this.#output[Math.max(0, Math.min(this.#output.length - 1, at))]!;
      };
      const { end } = this.#output.at(-1)!;
      return [wordAt(term.words[0]!).start / end, wordAt(term.words.at(-1)!).end / end];
    });
  }

  /** The word at which a term's translation is expected, and the stretches of both texts that bear on it. */
  around(term: Expected): { expectedAt: number; inOutput: Stretch; inReference: Stretch } {
    const [own, others, first] = [this.#reference.words.length, this.#output.length, term.words[0]];
    if (!this.#landmarks || first === undefined) {
      return { expectedAt: term.position[0] * others, inOutput: [0, others], inReference: [0, own] };
    }
    const { at, reach } = this.#expect(first);
    const stretch = (middle: number, length: number): Stretch => [
      Math.max(0, Math.round(middle - reach)),
      Math.max(0, Math.min(length, Math.round(middle + reach))),
    ];
    return { expectedAt: at, inOutput: stretch(at, others), inReference: stretch(first, own) };
  }

  /** The nearest landmarks vote on a word's place, so a passage that has moved is followed too. */
  #expect(word: number): { at: number; reach: number } {
    const next = firstWhere(this.#landmarks!, ([n]) => n > word);
    const nearest = this.#landmarks!.slice(Math.max(0, next - LANDMARKS_ASKED), next + LANDMARKS_ASKED)
      .toSorted((a, b) => Math.abs(a[0] - word) - Math.abs(b[0] - word))
      .slice(0, LANDMARKS_ASKED);
    const scale = this.#output.length / this.#reference.words.length;
    const votes = nearest.map(([from, to]) => to + (word - from) * scale).toSorted((a, b) => a - b);
    return { at: votes[votes.length >> 1]!, reach: REACH.least + REACH.perWord * Math.abs(nearest[0]![0] - word) };
  }
}
