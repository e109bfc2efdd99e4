import { remembering } from '../../../../shared/remembering.ts';
import type { Language } from '../Language.ts';
import { lexisOf } from '../lexis.ts';
import { listed } from '../Profile.ts';

/** How often an abbreviation ends a sentence. `SentenceRules` says what follows from each. */
type Place = 'neverLast' | 'seldomLast' | 'oftenLast';
const PLACES: Place[] = ['neverLast', 'seldomLast', 'oftenLast'];

/** Found in text of any language, with foreign names and in references. A profile overrules them. */
const INTERNATIONAL: Record<Place, string> = {
  neverLast: 'Mr Mrs Ms Dr Prof vs e.g i.e cf',
  seldomLast: 'St Jr Sr Inc Ltd Co Corp Bros',
  oftenLast: 'etc No nr Art Fig Vol pp tel',
};

const LAST_WORD = /(?<![\p{L}\p{M}\p{N}])[\p{L}\p{M}\p{N}](?:[\p{L}\p{M}\p{N}\u200C\u200D]|\.-?|-(?=\p{L}+-))*$/u;
/** The first parts of an abbreviation with spaces, such as "z. " in "z. B.". */
const SPACED_PARTS = /(?<![\p{L}\p{N}])(?:\p{L}{1,2}\.\s){1,3}$/u;
const NEXT_WORD = /^[\p{L}\p{M}]+/u;
/** Such as 5, IV, A1 or L. 12. */
const REFERENCE = /^(?:\p{N}|[IVX]+(?![\p{L}\p{M}'’])(?! \p{Ll})|[IVX]{2,}\b|\p{Lu}[.-]? ?\p{N})/u;
const ROMAN = /^(?=[IVX])X{0,3}(?:IX|IV|V?I{0,3})$/;
const INITIALS = /^(?:\p{L}\p{Ll}?\.-?)+\p{L}$/u;
/** One letter with its signs, or a conjunct. A Han, kana or Hangul letter is a word or a syllable, and no initial. */
const ONE_LETTER =
  /^(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}])\p{L}(?:[\u094D\u09CD\u0ACD]\p{L})?\p{M}*$/u;
const LOOKS_CUT_SHORT = /^(?:\p{Lu}\p{Ll}{1,2}|[b-df-hj-np-tv-xzбвгджзклмнпрстфхцчшщ]{2,4})$/u;
/** What stands before the last number of a score, a time, a range or a sum. */
const IN_FIGURE = /(?:\p{N}[:,/–-]|[$€£#+§]\s?|\p{L}-)$/u;
/** A preposition or a name, as in "na 52. Festivalu" and "Tallinna 21. Kool". */
const BEFORE_NUMBERED_NAME = /(?<!\p{L})(?:\p{L}{1,3}|\p{Lu}\p{L}+)\s$/u;
const YEAR_FIRST_DATE = /(?<![\d.])(?:1\d|20)\d\d\.\s?(?:\d\d?|[IVX]{1,4})\.\s?\d\d?$/;
const STARTS_CASED = /^\p{Lu}/u;

const rulesOf = remembering((language: Language) => {
  const rules = language.profile.sentences ?? {};
  const places = new Map<string, Place>();
  for (const lists of [INTERNATIONAL, rules]) {
    for (const place of PLACES) for (const word of listed(lists[place])) places.set(word, place);
  }
  return {
    places,
    hasLists: PLACES.some((place) => rules[place]),
    shortWords: new Set(listed(rules.shortWords)),
    firstWords: rules.firstWords ? new Set(listed(rules.firstWords)) : undefined,
  };
});

function listedPlace(word: string, language: Language): Place | undefined {
  const { places } = rulesOf(language);
  // In capitals, it is more likely an acronym: ST, MS, CA.
  return places.get(word) ?? (/^\p{Lu}{2,3}$/u.test(word) ? undefined : places.get(language.lowerCase(word)));
}

function placeOf(word: string, before: string, language: Language): Place | undefined {
  const { hasLists, shortWords } = rulesOf(language);
  const parts = SPACED_PARTS.exec(before)?.[0].replace(/\s/g, '');
  const spaced = parts && listedPlace(parts + word, language);
  if (spaced) return spaced;
  const last = word.slice(word.lastIndexOf('.') + 1);
  if (shortWords.has(last)) return undefined;
  // After an elided article, as in "l'art. 5".
  if (word.length > 2 && /\p{L}['’]$/u.test(before)) return listedPlace(word, language);
  // The end of "Trump's", "km/h" or "5 °C".
  if (/(?:[\p{L}\p{N}]['’/]|°)$/u.test(before)) return undefined;
  const isInitial = ONE_LETTER.test(last) && !/\p{N}/u.test(word);
  if (isInitial && STARTS_CASED.test(word) && word === last) return rulesOf(language).places.get(word) ?? 'seldomLast';
  const place = listedPlace(word, language) ?? (word === last ? undefined : listedPlace(last, language));
  if (place) return place;
  // A unit, as in "5 m.".
  if (isInitial && word === last && /\p{N}\s?$/u.test(before)) return 'oftenLast';
  return isInitial || INITIALS.test(word) || (!hasLists && LOOKS_CUT_SHORT.test(word)) ? 'seldomLast' : undefined;
}

/** Whether the text starts with a word that would have no capital inside a sentence. */
export function startsSentence(text: string, language: Language): boolean {
  const word = NEXT_WORD.exec(text)?.[0];
  if (!word || !STARTS_CASED.test(word) || /^\p{Lu}{2}/u.test(word)) return false;
  if (word.length === 1 && /^[.-]/.test(text.slice(1))) return false;
  const { firstWords } = rulesOf(language);
  if (firstWords) return firstWords.has(language.lowerCase(word));
  return lexisOf(language).stopWords.has(language.keysOfWord(word).form);
}

function numberEnds(number: string, before: string, next: string, language: Language): boolean {
  // The last dot of "2020. 3. 5." belongs to the date.
  if (YEAR_FIRST_DATE.test(before + number)) return startsSentence(next, language);
  const ordinals = language.profile.sentences?.dottedOrdinals;
  if (!ordinals) return true;
  const isDate = /^\d\d?\.\d\d?$/.test(number);
  if (!isDate && !/^\d{1,3}$/.test(number) && !ROMAN.test(number)) return true;
  if (/^\p{N}/u.test(next)) return false;
  if (IN_FIGURE.test(before) && !/\.[/–-]$/.test(before)) return true;
  // After "Art." or "No." it counts, and is no ordinal.
  const counted = /(\p{L}+)\.\s?$/u.exec(before)?.[1];
  if (counted && listedPlace(counted, language) === 'oftenLast') return true;
  const mayLeadToName = ROMAN.test(number) || BEFORE_NUMBERED_NAME.test(before) || /^\p{Lu}{2}/u.test(next);
  return (ordinals === 'before-names' && !mayLeadToName) || startsSentence(next, language);
}

/**
 * Whether a dot ends its sentence. `sentence` is the end of what stands before it, and `next` is what follows, from its
 * first letter or digit, which is not in lower case.
 */
export function dotEnds(sentence: string, next: string, language: Language): boolean {
  const word = LAST_WORD.exec(sentence)?.[0];
  if (!word) return true;
  const before = sentence.slice(0, -word.length);
  if (/^[\d.]+$/.test(word) || (word.length > 1 && ROMAN.test(word))) return numberEnds(word, before, next, language);
  const place = placeOf(word, before, language);
  if (place === undefined) return true;
  if (place === 'neverLast') return false;
  if (place === 'seldomLast') return startsSentence(next, language);
  if (REFERENCE.test(next)) return false;
  if (startsSentence(next, language)) return true;
  // A letter with no number before it leads to a name, as in "в г. Москве". So does a date that opens the sentence.
  const isLeading = word.length === 1 && !/(?:\p{N}|[IVX])\.?\s?$/u.test(before);
  return !isLeading && !/^\s*(?:\S+\s+){0,2}\p{N}+\s?$/u.test(before);
}

/** Whether a dot with no space after it ends a sentence. Only scripts without capitals are often written so. */
export function tightDotEnds(sentence: string, next: string, language: Language): boolean {
  const word = LAST_WORD.exec(sentence)?.[0] ?? '';
  const following = NEXT_WORD.exec(next)?.[0] ?? '';
  if (!/^\p{Lo}[\p{Lo}\p{M}]+$/u.test(word) || !/^\p{Lo}./u.test(following)) return false;
  if (rulesOf(language).shortWords.has(word)) return true;
  return next[following.length] !== '.' && placeOf(word, '', language) === undefined;
}
