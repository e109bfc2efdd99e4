import type { Sided } from '../../../../shared/model.ts';
import type { Language } from '../../language/Language.ts';
import type { Fit } from './fits.ts';
import type { Material } from './Material.ts';
import { clashesOfNumbers } from './numbers.ts';
import { isPaired, type Step } from './path.ts';
import { SortedLists } from './SortedLists.ts';

// Chosen on the sets of the benchmark `pairing`, with and without shuffled runs, and on documents with tables.
/** The chance that a run out of order begins at a step, and that it ends. */
const RUN = { begins: 0.0003, ends: 0.2 };
/** What each kind of evidence counts. The path was chosen for its lengths, so good ones say little. */
const WEIGHT = { words: 0.2, lengths: 0.3, outdone: 2, numbers: 10 };
/** Sentences on one topic share words even if wrongly paired: about this much of a right pair's support. */
const BY_TOPIC = 0.25;
/** In a list that each language sorts for itself, no step is surer than this. */
const IN_SORTED_LIST = 0.3;
/** Evidence that proves a step even there. */
const FIRM = 1.5;
/** No step's evidence counts for more. */
const MOST = 20;

/** The chance of the first of two hidden states at each step, from the log of how much likelier it makes each. */
function smoothed(evidence: readonly number[]): number[] {
  const { begins, ends } = RUN;
  let odds = ends / begins;
  const forward = evidence.map((log) => {
    odds = (Math.exp(log) * (odds * (1 - begins) + ends)) / (odds * begins + 1 - ends);
    return odds;
  });
  for (let n = evidence.length - 1, later = 1; n >= 0; n--) {
    forward[n]! *= later;
    const ahead = later * Math.exp(evidence[n]!);
    later = (ahead * (1 - begins) + begins) / (ahead * ends + 1 - ends);
  }
  return forward.map((each) => each / (1 + each));
}

/**
 * A link's chance takes for granted that both documents say the same in the same order. Where they do not, the one path
 * that fits the outline gets all the weight. This gives the chance that they do, step by step.
 */
export class Order {
  readonly #material: Material;
  readonly #lists: SortedLists;

  constructor(material: Material, languages: Sided<Language>) {
    this.#material = material;
    this.#lists = new SortedLists(material.settled.sentences, languages);
  }

  chancesAlong(path: readonly Step[], fits: readonly Fit[]): number[] {
    const material = this.#material;
    const clashes = clashesOfNumbers(path, material.words);
    const pins = new Set(material.settled.pins.map(([source]) => source));
    const evidence = path.map((step, n) => {
      if (isPaired(step) && (pins.has(step.source[0]) || material.isCopy(step))) return MOST;
      const { words, usual, lengths, outdone } = fits[n]!;
      const clash = clashes[n]!;
      const support = WEIGHT.words * (words - BY_TOPIC * usual) + WEIGHT.lengths * lengths;
      const against = WEIGHT.outdone * outdone + WEIGHT.numbers * clash;
      // Words that are wrongly paired in table after table come to support each other.
      return Math.max(-MOST, Math.min(MOST, Math.min(support, (1 - clash) * support) - against));
    });
    const isSorted = this.#lists.along(
      path,
      evidence.map((log) => log > FIRM),
    );

    return smoothed(evidence).map((chance, n) => (isSorted[n] ? Math.min(chance, IN_SORTED_LIST) : chance));
  }
}
