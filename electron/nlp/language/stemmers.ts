import { createRequire } from 'node:module';

export type Stemmer = (foldedWord: string) => string;

/** The modules of `@orama/stemmers`, by language. */
const MODULES: Record<string, string> = {
  ar: 'arabic',
  bg: 'bulgarian',
  da: 'danish',
  de: 'german',
  el: 'greek',
  en: 'english',
  es: 'spanish',
  fi: 'finnish',
  fr: 'french',
  ga: 'irish',
  hi: 'indian',
  hu: 'hungarian',
  hy: 'armenian',
  id: 'indonesian',
  it: 'italian',
  lt: 'lithuanian',
  nb: 'norwegian',
  ne: 'nepali',
  nl: 'dutch',
  no: 'norwegian',
  pt: 'portuguese',
  ro: 'romanian',
  ru: 'russian',
  sr: 'serbian',
  sv: 'swedish',
  ta: 'tamil',
  tr: 'turkish',
  uk: 'ukrainian',
};

const LIKELY_ENDING = /(?<=^.{4,})(?:[aeiouyàáâäāąèéêëēěęìíîïīòóôöùúûüūůýаеиоуыэюяіїє]{1,2}[sšm]?|[sš])$/u;

/** Where there is no stemmer, a final vowel ending is dropped: right for much inflection, and harmless in a loose key. */
const dropEnding: Stemmer = (word) => word.replace(LIKELY_ENDING, '');

/** The Bulgarian stemmer assigns to the letters of its argument, which throws for a real string. */
function writable(word: string): string {
  const letters = word.split('');
  const substring = (start: number, end: number): string => letters.slice(start, end).join('');
  return Object.assign(letters, { substring }) as unknown as string;
}

export function stemmerFor(baseLanguage: string): Stemmer {
  const name = MODULES[baseLanguage];
  if (!name) return dropEnding;
  const { stemmer } = createRequire(import.meta.url)(`@orama/stemmers/${name}`) as { stemmer: Stemmer };
  return (word) => stemmer(name === 'bulgarian' ? writable(word) : word) || word;
}

/** For the signature of a score. */
export function stemmerName(baseLanguage: string): string {
  return MODULES[baseLanguage] ? `orama-${MODULES[baseLanguage]}` : 'vowel-ending';
}
