import { createRequire } from 'node:module';
import { remembering } from '../../../shared/remembering.ts';
import { englishSingular } from './english/singular.ts';
import { englishFrequencies } from './english/spokenRate.ts';
import { englishTagger } from './english/tagger.ts';
import { writtenRate } from './english/writtenRate.ts';
import { tagHindi } from './hindi/tagger.ts';
import type { Language } from './Language.ts';
import { listed, type Profile } from './Profile.ts';
import type { Tagger } from './tokens.ts';

/** What is known of a language's words beyond their stems. */
export interface Lexis {
  /** Folded. Some lists are generous, and hold common nouns too. */
  stopWords: ReadonlySet<string>;
  tag?: Tagger;
  /** Occurrences of a folded word in a million words of general language; 0 for one that is not found there. */
  perMillion?: (form: string) => number;
  /** The same for a lemma or a set phrase in written language; undefined for one that the dictionary lacks. */
  writtenRate?: (lemma: string) => number | undefined;
  /** A noun's dictionary form. */
  singular?: (noun: string) => string;
}

/** Each part reads its data when it is first used. */
const RESOURCES: Record<NonNullable<Profile['lexis']>, () => Omit<Lexis, 'stopWords'>> = {
  english() {
    const perMillion = englishFrequencies();
    return { tag: englishTagger(), perMillion, writtenRate, singular: (noun) => englishSingular(noun, perMillion) };
  },
  hindi: () => ({ tag: tagHindi }),
};

/** Reads the tagger and the word lists now, so that their first use does not have to. */
export function preloadLexis(language: Language): void {
  const { tag, perMillion } = lexisOf(language);
  tag?.('', []);
  perMillion?.('');
}

export const lexisOf = remembering((language: Language): Lexis => {
  const { stopList = language.base, stopWords, lexis } = language.profile;
  const lists = createRequire(import.meta.url)('stopwords-iso') as Record<string, string[] | undefined>;
  const words = [...(lists[stopList] ?? []), ...listed(stopWords)];
  return { stopWords: new Set(words.map((word) => language.keysOfWord(word).form)), ...(lexis && RESOURCES[lexis]()) };
});

/** With no word list, length stands in for rarity (Zipf's law of abbreviation). A Han character is worth three letters. */
function generalRateByLength(form: string): number {
  const letters = form.length * (/\p{sc=Han}/u.test(form) ? 3 : 1);
  // No tuning data is recorded for these figures.
  return Math.max(1.5, 7 - 0.55 * letters);
}

/** The logarithm of a word's rate in a million words of general language, given what a word list says of it. */
export function generalLogRate(form: string, perMillion: number | undefined): number {
  return perMillion === undefined ? generalRateByLength(form) : Math.log(perMillion + 0.1);
}
