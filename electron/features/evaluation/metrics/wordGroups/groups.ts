import { standsAt } from '../../../../nlp/language/findWords.ts';
import { wordGroups } from '../../../../nlp/language/hindi/chunker.ts';
import type { TaggedWord } from '../../../../nlp/language/hindi/model.ts';
import { hindiWords } from '../../../../nlp/language/hindi/spelling.ts';
import { analyseHindi } from '../../../../nlp/language/hindi/tagger.ts';
import type { Group } from './matching.ts';

/** Gives the word groups of plain or tagged Hindi. */
type Grouper = (sentence: string | readonly TaggedWord[]) => Group[];

/** Each set of synonyms is a sense. Where one of its words or phrases stands, in any form, each word takes that sense. */
export function grouper(synonyms: readonly (readonly string[])[] = []): Grouper {
  const phrases = synonyms.flatMap((set, sense) => set.map((text) => ({ sense, keys: hindiWords(text) })));
  const byFirstStem = Map.groupBy(phrases, ({ keys }) => keys[0]?.stem);
  return (sentence) => {
    const words = analyseHindi(sentence).map((word) => ({ ...word, senses: [] as number[] }));
    // By lemma too, since the stemmer does not take किया to करना.
    const lemmas = words.map(({ form, lemma }) => ({ form, stem: lemma }));
    for (const view of [words, lemmas]) {
      for (const [at, { stem }] of view.entries()) {
        for (const { sense, keys } of byFirstStem.get(stem) ?? []) {
          if (!standsAt(view, at, keys, 'stem')) continue;
          for (const word of words.slice(at, at + keys.length)) word.senses.push(sense);
        }
      }
    }
    return wordGroups(words);
  };
}
