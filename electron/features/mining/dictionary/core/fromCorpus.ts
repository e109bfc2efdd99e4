import { bySide, type Sided } from '../../../../../shared/model.ts';
import { tokenTexts } from '../../../../../shared/text/tokens.ts';
import { inSentences } from '../../../../nlp/alignment/train.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { addCount } from '../../../../nlp/statistics/addCount.ts';
import type { Rarity, WordPair } from './filter.ts';
import { learnDictionary } from './learn.ts';

/** A probabilistic dictionary of a parallel corpus's words, in lower case, and how rare each word's stem is in it. */
export function dictionaryOfCorpus(
  corpus: readonly Sided<string>[],
  languages: Sided<Language>,
): { entries: WordPair[]; rarity: Rarity } {
  const words = inSentences(
    corpus.map((pair) => bySide((side) => tokenTexts(languages[side].lowerCase(pair[side]), 'unicode'))),
  );
  const rarity = bySide((side) => {
    const stemOf = (word: string): string => languages[side].keysOfWord(word).stem;
    const sentenceCounts = new Map<string, number>();
    for (const pair of words) for (const stem of new Set(pair[side].map(stemOf))) addCount(sentenceCounts, stem);
    return (word: string): number => Math.log10(words.length / (sentenceCounts.get(stemOf(word)) ?? 1));
  });
  const entries = learnDictionary(words).filter(({ source, target }) => /\p{L}/u.test(source) && /\p{L}/u.test(target));
  return { entries, rarity };
}
