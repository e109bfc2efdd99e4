import { firstWhere } from '../../../shared/firstWhere.ts';
import { anchorsOf, type Anchor } from '../alignment/anchors.ts';
import { findWords, withStem } from '../language/findWords.ts';
import type { Keys } from '../language/keys.ts';

/** In words, or in characters of a script without spaces. A text up to this length is searched as a whole. */
export const LONGEST_SEARCHED_WHOLE = 250;

/** In words. Chosen on WMT23's German-English terms, joined into documents. */
const LEAST_REACH = 25;
// These are judgements, not tuned on data.
/** Commoner words are too easily out of step. */
const MOST_REPEATS = 3;
const CHANCE_OF_LANDMARK = 0.9;
/** How much the reach grows with each word of distance from the nearest landmark. */
const REACH_PER_WORD = 0.2;

/** Tells where a word of a long text is to be expected in its translation. */
export class Landmarks {
  readonly #anchors: Anchor[];

  /** It goes by sentence ends, by rare words that both texts have, and by the `translations` of some stems. */
  constructor(from: readonly Keys[], to: readonly Keys[], translations: ReadonlyMap<string, ReadonlySet<string>>) {
    const stems = (words: readonly Keys[]): string[] => words.map(({ stem }) => stem);
    const translationsOf = (stem: string): { key: string; chance: number }[] => {
      const isRare = findWords(from, [withStem(stem)], 'stem').length <= MOST_REPEATS;
      const keys = new Set([...(isRare ? [stem] : []), ...(translations.get(stem) ?? [])]);
      return Array.from(keys, (key) => ({ key, chance: CHANCE_OF_LANDMARK }));
    };
    this.#anchors = anchorsOf({ source: stems(from), target: stems(to) }, { keyOf: (stem) => stem, translationsOf });
  }

  /** The likeliest index in the second text, and how many words from it the counterpart may lie. */
  expect(word: number): { at: number; reach: number } {
    const next = firstWhere(this.#anchors, ({ source }) => source > word);
    const [before, after] = [this.#anchors[next - 1]!, this.#anchors[next]!];
    const at =
      before.target + ((word - before.source) / (after.source - before.source)) * (after.target - before.target);
    return { at, reach: LEAST_REACH + REACH_PER_WORD * Math.min(at - before.target, after.target - at) };
  }
}
