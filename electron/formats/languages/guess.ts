import { bySide, type Sided, type Tokenizer } from '../../../shared/model.ts';
import { baseLanguage, scriptOf } from '../../../shared/text/languages.ts';
import { languageByCode } from './names.ts';

/** Scripts, and the language most likely to be written in each. Kana comes first, as Japanese also uses Han. */
const BY_SCRIPT = Object.entries({
  ja: 'Hiragana', zh: 'Han', ko: 'Hangul', hi: 'Devanagari', bn: 'Bengali', pa: 'Gurmukhi', gu: 'Gujarati',
  ta: 'Tamil', te: 'Telugu', kn: 'Kannada', ml: 'Malayalam', ar: 'Arabic', he: 'Hebrew', th: 'Thai', el: 'Greek',
  ru: 'Cyrillic', ka: 'Georgian', hy: 'Armenian',
}).map(([language, script]) => ({ language, pattern: new RegExp(String.raw`\p{sc=${script}}`, 'gu') })); // prettier-ignore

/** Frequent words that are rare in the other languages listed. */
const BY_WORDS = Object.entries({
  en: 'the of and that with this shall',
  de: 'der die und das nicht ist mit von den',
  fr: 'les et des est une dans pour du au',
  es: 'el los las y por del',
  it: 'il di che della per è gli',
  pt: 'não uma os da em ao',
  nl: 'het een van niet zijn voor',
}).map(([language, words]) => ({ language, words: new Set(words.split(' ')) }));

/** As in `laws.en` and `laws_hi.txt`, or for one file `laws.en-hi.tsv`. */
export function languagesInNames(names: string[]): Sided<string> | undefined {
  const [first = '', second] = names.map((name) =>
    name.replace(/(\.(txt|tsv|tab|csv|xlsx|ods|jsonl?|srt|vtt|sbv|tok|gz))+$/i, ''),
  );
  const codes =
    second === undefined
      ? (/(?:^|[._-])([a-z]{2})[_-]([a-z]{2})$/i.exec(first)?.slice(1) ?? [])
      : [first, second].map((name) => /(?:^|[._-])([a-z]{2}(?:[_-][A-Z]{2})?|[A-Z]{2})$/.exec(name)?.[1] ?? '');
  const [source, target] = codes.map(languageByCode);
  return source && target && source !== target ? { source, target } : undefined;
}

/** A guess for the user to correct; null if the text gives too little to go by. The thresholds are judgements. */
export function guessLanguage(text: string): string | null {
  const letters = count(text, /\p{L}/gu);
  const byScript = BY_SCRIPT.find(({ pattern }) => count(text, pattern) > letters / 5);
  if (byScript) return byScript.language;
  const words = text.toLowerCase().match(/\p{L}+/gu) ?? [];
  const [best, next] = BY_WORDS.map(({ language, words: known }) => ({
    language,
    hits: words.filter((word) => known.has(word)).length,
  })).toSorted((a, b) => b.hits - a.hits);
  return best!.hits >= Math.max(2, words.length / 25, 2 * next!.hits) ? best!.language : null;
}

/** Whether `guessLanguage` would not give `guess` for both languages, as it gives "ru" for Russian and Ukrainian. */
export function canTellApart(guess: string, languages: Sided<string>): boolean {
  const tags = Object.values(languages);
  if (scriptOf(guess) !== 'Latn') return tags.some((tag) => scriptOf(tag) === 'Latn');
  const isListed = (tag: string): boolean => BY_WORDS.some(({ language }) => language === baseLanguage(tag));
  return guess === 'en' || tags.every((tag) => isListed(tag) || scriptOf(tag) !== 'Latn');
}

/** Whether each side reads as the language, or at least the script, that the other side should have. */
export function looksReversed(pairs: Sided<string>[], languages: Sided<string>): boolean {
  const guessed = bySide((side) => guessLanguage(pairs.map((pair) => pair[side]).join('\n')));
  const fits = (guess: string | null, tag: string): number =>
    guess === null ? 0 : Number(tag.split('-')[0] === guess) + Number(scriptOf(guess) === scriptOf(tag));
  const asGiven = fits(guessed.source, languages.source) + fits(guessed.target, languages.target);
  return fits(guessed.source, languages.target) + fits(guessed.target, languages.source) >= asGiven + 2;
}

/** Tokenised text has a space before nearly every comma and full stop. */
export function guessTokenizer(text: string): Tokenizer {
  const apart = count(text, /(?<= )[,.।](?=\s|$)/gu);
  const attached = count(text, /(?<=\S)[,.।](?=\s|$)|[，。]/gu);
  return apart > 4 * attached ? 'whitespace' : 'unicode';
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
