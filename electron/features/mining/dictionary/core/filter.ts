import { bySide, otherSide, SIDES, type Sided } from '../../../../../shared/model.ts';
import { Language } from '../../../../nlp/language/Language.ts';
import { lexisOf } from '../../../../nlp/language/lexis.ts';
import { learnTransliteration } from '../../../../nlp/similarity/transliteration.ts';
import { structureCheck } from './structure.ts';

export interface WordPair extends Sided<string> {
  probability: number;
}

/** The step that settled an entry's fate. */
export type DecidingStep =
  | 'structure'
  | 'transliteration'
  | 'frequency'
  | 'threshold'
  | 'containment'
  | 'heuristic'
  | 'passed';

/** A word's inverse document frequency, to base 10, in each language. */
export type Rarity = Sided<(word: string) => number>;

const MOST_RARITY_GAP = 0.9;
// The thesis gives no figures for the rest. They are judgements: the filter's precision has not been measured.
const LEAST_PROBABILITY = { plain: 0.1, besideTransliteration: 0.4 };
const LONGEST_FUNCTION_WORD = 3;
/** A target that holds a transliteration and this many more letters is a compound. Fewer may be an ending. */
const SHORTEST_OTHER_MEMBER = 4;

/** Stands in for the frequencies where there is no corpus: a function word does not translate a content word. */
function mixesWordClasses(pair: Sided<string>, languages: Sided<Language>): boolean {
  const isShort = bySide((side) => pair[side].length <= LONGEST_FUNCTION_WORD);
  const isStop = bySide((side) => lexisOf(languages[side]).stopWords.has(languages[side].keysOfWord(pair[side]).form));
  return SIDES.some((side) => isShort[side] && isStop[side] && !isShort[otherSide(side)] && !isStop[otherSide(side)]);
}

/** Judges each entry of a probabilistic dictionary by the steps of Pinnis (2015, 3.3.1). */
export function judgeEntries(entries: readonly WordPair[], tags: Sided<string>, rarity?: Rarity): DecidingStep[] {
  const languages = bySide((side) => Language.of(tags[side]));
  const isWellFormed = structureCheck(tags);
  const lowered = entries.map((entry) =>
    isWellFormed(entry) ? { ...entry, ...bySide((side) => languages[side].lowerCase(entry[side])) } : undefined,
  );
  const wellFormed = lowered.filter((entry) => entry !== undefined);
  const { found } = learnTransliteration(wellFormed);
  const hypotheses = Map.groupBy(wellFormed, ({ source }) => source);
  const transliterations = Map.groupBy(found, ({ source }) => source);

  return lowered.map((entry): DecidingStep => {
    if (!entry) return 'structure';
    if (found.has(entry)) return 'transliteration';
    const { source, target, probability } = entry;
    const differ = rarity
      ? Math.abs(rarity.source(source) - rarity.target(target)) > MOST_RARITY_GAP
      : mixesWordClasses(entry, languages);
    if (differ) return 'frequency';
    const own = transliterations.get(source);
    if (probability < LEAST_PROBABILITY[own ? 'besideTransliteration' : 'plain']) return 'threshold';
    const holds = ({ target: part }: WordPair): boolean =>
      target.length >= part.length + SHORTEST_OTHER_MEMBER && target.includes(part);
    if (own?.some(holds)) return 'containment';
    const hasRivals = hypotheses.get(source)!.some((other) => other.target !== target);
    return hasRivals && (probability === 1 || source === target) ? 'heuristic' : 'passed';
  });
}

interface FilteredDictionary {
  kept: WordPair[];
  /** Those of the kept entries that are transliterations. */
  transliterations: WordPair[];
}

export function filterDictionary(
  entries: readonly WordPair[],
  tags: Sided<string>,
  rarity?: Rarity,
): FilteredDictionary {
  const verdicts = judgeEntries(entries, tags, rarity);
  return {
    kept: entries.filter((_, n) => verdicts[n] === 'passed' || verdicts[n] === 'transliteration'),
    transliterations: entries.filter((_, n) => verdicts[n] === 'transliteration'),
  };
}
