import { createRequire } from 'node:module';
import { remembering } from '../../../shared/remembering.ts';
import { baseLanguage, scriptOf } from '../../../shared/text/languages.ts';

/**
 * The small words that only the other language has must be this share of all words, this many different ones, and so
 * many times as frequent as those that only the expected language has. Checked on the translations of Open Source Guides.
 */
const LEAST = { share: 0.08, different: 10, ratio: 3 };
const MOST_WORDS = 3000;
/** In letters. The longer words of the lists are often ordinary nouns, which other languages borrow. */
const SMALL_WORD = 5;
const LISTED_AS: Record<string, string> = { nb: 'no', nn: 'no', fil: 'tl' };
/** Their small words are too alike for the lists to tell. */
const ALIKE = [['id', 'ms'], ['da', 'no']]; // prettier-ignore

const stopLists = (): Record<string, string[]> =>
  createRequire(import.meta.url)('stopwords-iso') as Record<string, string[]>;
const smallWordsOf = remembering(
  (code: string) => new Set(stopLists()[code]!.filter((word) => word.length <= SMALL_WORD)),
);

function hanLanguageOf(text: string): string | undefined {
  const [han, kana] = [/\p{sc=Han}/gu, /\p{sc=Hiragana}/gu].map((script) => text.match(script)?.length ?? 0);
  if (han! + kana! < 200) return undefined;
  return kana === 0 ? 'zh' : kana! > han! / 2 ? 'ja' : undefined;
}

/** The language that running text is plainly in, if that is not `tag` but another of the same script. */
export function otherLanguageOf(text: string, tag: string): string | undefined {
  const base = baseLanguage(tag);
  if (base === 'zh' || base === 'ja') return [hanLanguageOf(text)].find((seen) => seen !== base);
  const own = LISTED_AS[base] ?? base;
  const words = (text.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []).slice(0, MOST_WORDS);
  if (words.length < 4 * LEAST.different || !stopLists()[own]) return undefined;
  const onlyIn = (code: string, other: string): string[] =>
    words.filter((word) => smallWordsOf(code).has(word) && !smallWordsOf(other).has(word));
  const rivals = Object.keys(stopLists()).filter(
    (code) =>
      code !== own &&
      scriptOf(code) === scriptOf(tag) &&
      !ALIKE.some((both) => both.includes(code) && both.includes(own)),
  );
  const likelier = rivals.filter((code) => {
    const found = onlyIn(code, own);
    return (
      found.length >= Math.max(LEAST.share * words.length, LEAST.ratio * onlyIn(own, code).length) &&
      new Set(found).size >= LEAST.different
    );
  });
  const hits = (code: string): number => words.filter((word) => smallWordsOf(code).has(word)).length;
  return likelier.toSorted((a, b) => hits(b) - hits(a))[0];
}
