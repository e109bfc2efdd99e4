import { baseLanguage, canonicalLanguage } from '../../../shared/text/languages.ts';

const ENGLISH = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
let byName: Map<string, string> | undefined;

function plain(text: string): string {
  return text.normalize().trim().toLowerCase();
}

function nameIn(language: string, tag: string): string {
  return plain(new Intl.DisplayNames(language, { type: 'language' }).of(baseLanguage(tag)) ?? tag);
}

/** The tag, if `text` is the code of a language that has a two-letter one: `EN-gb`, `deu`. */
export function languageByCode(text: string): string | undefined {
  const tag = /^[a-z]{2,3}([-_]([a-z]{4}|[a-z]{2}|\d{3})){0,2}$/i.test(text) ? canonicalLanguage(text) : undefined;
  return tag && baseLanguage(tag).length === 2 && ENGLISH.of(baseLanguage(tag)) ? tag : undefined;
}

/** The tag of the language that a cell names: by code, in English, or in one of the `expected` languages. */
export function languageNamed(cell: string, expected: readonly string[]): string | undefined {
  const text = plain(cell);
  const exact = expected.find((tag) => tag.toLowerCase() === text.replaceAll('_', '-'));
  const name = text.replace(/\s*\([^)]*\)$/, '');
  const named = expected.find((tag) => ['en', ...expected].some((language) => nameIn(language, tag) === name));
  return exact ?? named ?? languageByCode(text) ?? englishNames().get(name);
}

function englishNames(): Map<string, string> {
  if (byName) return byName;
  byName = new Map();
  const letters = 'abcdefghijklmnopqrstuvwxyz'.split('');
  for (const code of letters.flatMap((first) => letters.map((second) => first + second))) {
    const name = ENGLISH.of(code);
    if (name && canonicalLanguage(code) === code) byName.set(plain(name), code);
  }
  return byName;
}
