import { bySide, type Sided } from '../../../../../shared/model.ts';
import { remembered } from '../../../../../shared/remembering.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { levenshteinSimilarity } from '../../../../nlp/similarity/editDistance.ts';
import { trigrams } from '../../../../nlp/similarity/spelling.ts';

interface InvalidMapping extends Sided<string> {
  similarity: number;
}

/** One edit in five letters. */
const LEAST_SIMILARITY = 0.8;
const LETTERS_OF_SHORTER_PER_EDIT = 4;

const paddedTrigrams = (word: string): string[] => [...new Set(trigrams(`^^${word}$$`))];

/**
 * Words of a filtered dictionary that are spelt alike but do not translate each other (Pinnis, 2015, 3.3.2). Other
 * forms of an entry's words count as translations.
 */
export function invalidMappings(dictionary: readonly Sided<string>[], languages: Sided<Language>): InvalidMapping[] {
  const stemsOf = (pair: Sided<string>): string =>
    `${languages.source.keysOfWord(pair.source).stem}\t${languages.target.keysOfWord(pair.target).stem}`;
  const valid = new Set(dictionary.map(stemsOf));
  const words = bySide((side) =>
    [...new Set(dictionary.map((entry) => languages[side].lowerCase(entry[side])))].filter((word) =>
      /\p{L}/u.test(word),
    ),
  );
  const index = new Map<string, string[]>();
  for (const word of words.target)
    for (const trigram of paddedTrigrams(word)) remembered(index, trigram, () => []).push(word);

  return words.source.flatMap((source) => {
    const edits = Math.floor(source.length / LETTERS_OF_SHORTER_PER_EDIT);
    // An edit spoils at most three trigrams, so a near word has one of any `3 * edits + 1`: the rarest will do.
    const rarest = paddedTrigrams(source)
      .map((trigram) => index.get(trigram) ?? [])
      .toSorted((a, b) => a.length - b.length)
      .slice(0, 3 * edits + 1);
    return [...new Set(rarest.flat())]
      .filter((target) => Math.abs(target.length - source.length) <= edits)
      .map((target) => ({ source, target, similarity: levenshteinSimilarity(source, target) }))
      .filter((pair) => pair.similarity >= LEAST_SIMILARITY && !valid.has(stemsOf(pair)));
  });
}
