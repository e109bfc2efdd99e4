import { bySide, type Sided } from '../../../../../shared/model.ts';
import { remembered } from '../../../../../shared/remembering.ts';
import { Aligner } from '../../../../nlp/alignment/Aligner.ts';
import type { StemPair } from '../../../../nlp/alignment/model.ts';
import { trainAligner } from '../../../../nlp/alignment/train.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { addCount } from '../../../../nlp/statistics/addCount.ts';
import type { WordPair } from './filter.ts';

/** Two stems, and how sure it is that they translate each other, from 0 to 1. */
export interface DictionaryEntry extends Sided<string> {
  chance: number;
}

/** This and the powers below belong to the term mapper's settings, which were chosen on EuroVoc's descriptors. */
const LEAST_LINK = 0.15;

/** Merges a dictionary's entries by stem. Each keeps its highest probability, softened as in `learnDictionary`. */
export function byStems(dictionary: readonly WordPair[], languages: Sided<Language>): DictionaryEntry[] {
  const entries = new Map<string, DictionaryEntry>();
  for (const pair of dictionary.toSorted((a, b) => a.probability - b.probability)) {
    const { source, target } = bySide((side) => languages[side].keysOfWord(pair[side]).stem);
    entries.set(`${source}\t${target}`, { source, target, chance: pair.probability ** 0.25 });
  }
  return [...entries.values()];
}

/** Counts the aligner's links between whole stems. */
export function learnDictionary(corpus: readonly StemPair[]): (DictionaryEntry & WordPair)[] {
  const aligner = new Aligner(trainAligner(corpus));
  const counts = new Map<string, DictionaryEntry>();
  const totals = bySide(() => new Map<string, number>());
  for (const pair of corpus) {
    aligner.alignLong(pair).forEachLink(LEAST_LINK, (i, j, link) => {
      const [source, target] = [pair.source[i]!, pair.target[j]!];
      remembered(counts, `${source}\t${target}`, () => ({ source, target, chance: 0 })).chance += link;
      addCount(totals.source, source, link);
      addCount(totals.target, target, link);
    });
  }
  return [...counts.values()].map(({ source, target, chance: count }) => {
    const rarer = Math.min(totals.source.get(source)!, totals.target.get(target)!);
    const commoner = Math.max(totals.source.get(source)!, totals.target.get(target)!);
    // The low powers are lenient: one of a word's several translations is still good evidence.
    const chance = (count / (rarer + 0.5)) ** 0.25 * (count / (commoner + 0.5)) ** 0.15;
    return { source, target, chance, probability: count / (totals.source.get(source)! + 0.5) };
  });
}
