import type { Sided } from '../../../shared/model.ts';
import { isTransliteration, learnTransliteration } from '../similarity/transliteration.ts';
import type { AlignmentModel } from './model.ts';

/** Word pairs that are less likely than this are not learnt from. No tuning data is recorded. */
const LEAST_CHANCE = 0.05;

/** Tells whether two words in lower case are one word in two spellings, as learnt from an alignment's likely pairs. */
export function loanTestOf({ pairs, stems, translation }: AlignmentModel): (words: Sided<string>) => boolean {
  const entries = [...translation.source.keys()]
    .filter((n) => Math.max(translation.source[n]!, translation.target[n]!) > LEAST_CHANCE)
    .map((n) => ({ source: stems.source[pairs[2 * n]!]!, target: stems.target[pairs[2 * n + 1]!]! }));
  const { model } = learnTransliteration(entries);
  return (words) => model !== undefined && isTransliteration(words, model);
}
