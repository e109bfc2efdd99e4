import type { Sided } from '../../../shared/model.ts';
import { romanise } from '../language/romanise.ts';
import { levenshteinSimilarity } from './editDistance.ts';
import { LetterModel } from './LetterModel.ts';
import { plainSpelling } from './spelling.ts';

interface Transliterations<Entry> {
  /** Absent where there were too few examples to learn from. */
  model: LetterModel | undefined;
  /** The entries that are transliterations. */
  found: Set<Entry>;
}

// The data that these were tuned on, if any, is not recorded.
const LEAST_SIMILARITY = 0.7;
/** Learnt edits are cheaper than plain ones, so the threshold is higher. */
const LEAST_LEARNT_SIMILARITY = 0.75;
const SHORTEST = 3;
const [FEWEST_EXAMPLES, MOST_EXAMPLES] = [10, 2000];
const MOST_ROUNDS = 4;
const LEAST_GROWTH = 1.05;

const isComparable = (text: string): boolean => text.length >= SHORTEST && /^[\p{L}\p{M}]+$/u.test(text);

export function isTransliteration({ source, target }: Sided<string>, model: LetterModel): boolean {
  if (!isComparable(source) || !isComparable(target)) return false;
  return model.similarity(model.piecesOf('source', source), model.piecesOf('target', target)) > LEAST_LEARNT_SIMILARITY;
}

/** Bootstraps from the entries that are alike once romanised (Pinnis, 2015, 3.4.1). Words come in lower case. */
export function learnTransliteration<Entry extends Sided<string>>(entries: readonly Entry[]): Transliterations<Entry> {
  // Equal words are often text that was left untranslated.
  const candidates = entries.filter(
    ({ source, target }) => source !== target && isComparable(source) && isComparable(target),
  );
  const found = new Set<Entry>();
  for (const entry of candidates) {
    const by = (spell: (word: string) => string): number =>
      levenshteinSimilarity(spell(entry.source), spell(entry.target));
    if (Math.max(by(romanise), by(plainSpelling)) > LEAST_SIMILARITY) found.add(entry);
  }
  let model: LetterModel | undefined;
  for (let round = 0; round < MOST_ROUNDS && found.size >= FEWEST_EXAMPLES; round++) {
    const known = found.size;
    model = new LetterModel([...found].filter((_, n) => n % Math.ceil(known / MOST_EXAMPLES) === 0));
    for (const entry of candidates) {
      if (!found.has(entry) && isTransliteration(entry, model)) found.add(entry);
    }
    if (found.size < LEAST_GROWTH * known) break;
  }
  return { model, found };
}
