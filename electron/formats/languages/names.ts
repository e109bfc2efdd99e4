import {
  baseLanguage,
  canonicalLanguage,
  fullLanguageName,
  LANGUAGE_NAMES,
  languageName,
  REGION_NAMES,
} from '../../../shared/text/languages.ts';
import { namesIn } from './foreignNames.ts';

let byName: Map<string, string> | undefined;
let byOwn: Map<string, string> | undefined;

function plain(text: string): string {
  // Turkish capitals do not come back as they were: İ gains a dot, and I stands for ı.
  return text
    .normalize()
    .trim()
    .toLowerCase()
    .replace(/i\u0307|ı/g, 'i');
}

/** Languages whose own names, such as "Deutsch", are known even where the project's are not. */
const WIDESPREAD = 'ar cs da de el es fi fr he hi hu it ja ko nl pl pt ro ru sv th tr uk vi zh'.split(' ');

function nameIn(language: string, tag: string): string {
  return plain(namesIn(language)[baseLanguage(tag)] ?? tag);
}

function fullNames(tag: string): string[] {
  return [languageName(tag), fullLanguageName(tag)].map(plain);
}

function byOwnName(name: string): string | undefined {
  byOwn ??= new Map(WIDESPREAD.map((tag) => [nameIn(tag, tag), tag]));
  return byOwn.get(name);
}

/** The tag, if `text` is the code of a language that has a two-letter one: `EN-gb`, `deu`. */
export function languageByCode(text: string): string | undefined {
  const tag = /^[a-z]{2,3}([-_]([a-z]{4}|[a-z]{2}|\d{3})){0,2}$/i.test(text) ? canonicalLanguage(text) : undefined;
  return tag && baseLanguage(tag).length === 2 && LANGUAGE_NAMES[baseLanguage(tag)] ? tag : undefined;
}

/** The tag of the language that a cell names: by code, in English, or in one of the `expected` languages. */
export function languageNamed(cell: string, expected: readonly string[]): string | undefined {
  const text = plain(cell);
  const exact = expected.find((tag) => tag.toLowerCase() === text.replaceAll('_', '-'));
  const name = text.replace(/\s*\([^)]*\)$/, '');
  // As in "English (en-GB)" and "English (United Kingdom)", where the project has two kinds of English.
  const inBrackets = /\(([^)]*)\)$/.exec(text)?.[1];
  const variety = expected.find((tag) => tag.toLowerCase() === inBrackets || fullNames(tag).includes(text));
  const named = expected.find((tag) => ['en', ...expected].some((language) => nameIn(language, tag) === name));
  return (
    exact ?? variety ?? named ?? languageByCode(text) ?? englishNames().get(name) ?? byOwnName(name) ?? withRegion(text)
  );
}

/** As memoQ and others title a column: "English_United_States", "German_DE". */
function withRegion(text: string): string | undefined {
  const [, name = '', region = ''] = /^(\p{L}+)_(.+)$/u.exec(text) ?? [];
  const language = englishNames().get(name);
  if (!language) return undefined;
  const wanted = region.replaceAll('_', ' ');
  const regions = Object.entries(REGION_NAMES).filter(([code]) => code.length === 2);
  const spelt = canonicalLanguage(`und-${wanted}`)?.slice('und-'.length);
  const [code] = regions.find(([one, full]) => (wanted.length === 2 && one === spelt) || plain(full) === wanted) ?? [];
  return code && canonicalLanguage(`${language}-${code}`);
}

function englishNames(): Map<string, string> {
  byName ??= new Map(
    Object.entries(LANGUAGE_NAMES)
      .filter(([code]) => code.length === 2)
      .map(([code, name]) => [plain(name), code]),
  );
  return byName;
}
