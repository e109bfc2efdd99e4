// From our own table and not from `Intl`, which knows fewer languages in Electron than in Node.
import { remembering } from '../remembering.ts';
import json from './languages.json' with { type: 'json' };

const TABLE: Record<keyof typeof json, Record<string, string>> = json;
const RIGHT_TO_LEFT = new Set(['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg', 'Mand', 'Samr']);

/** BCP 47's grammar also admits any word of five to eight letters, such as "english", though none is registered. */
const TAG =
  /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)((?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*(?:-x(?:-[a-z\d]{1,8})+)?)$/;

interface Subtags {
  language: string;
  script: string | undefined;
  region: string | undefined;
  variants: string[];
  extensions: string;
}

function subtagsOf(tag: string): Subtags | undefined {
  const [, language, script, region, listed = '', extensions = ''] =
    TAG.exec(tag.trim().replaceAll('_', '-').toLowerCase()) ?? [];
  const variants = listed.split('-').slice(1).toSorted();
  if (!language || new Set(variants).size < variants.length) return undefined;
  // A code may stand for several subtags, as `sh` does for `sr-Latn`.
  const alias = TABLE.languageAliases[language];
  const meant = alias ? subtagsOf(alias) : undefined;
  return {
    language: meant?.language ?? language,
    script: script ? script[0]!.toUpperCase() + script.slice(1) : meant?.script,
    region: region ? (TABLE.regionAliases[region.toUpperCase()] ?? region.toUpperCase()) : meant?.region,
    variants,
    extensions,
  };
}

/** The canonical spelling of a BCP 47 tag (`EN_gb` gives `en-GB`), or undefined if it is none. */
export function canonicalLanguage(tag: string): string | undefined {
  const subtags = subtagsOf(tag);
  if (!subtags) return undefined;
  const { language, script, region, variants, extensions } = subtags;
  return [language, script, region, ...variants].filter(Boolean).join('-') + extensions;
}

export function baseLanguage(tag: string): string {
  return tag.toLowerCase().split(/[-_]/)[0]!;
}

export function regionOf(tag: string): string | undefined {
  return subtagsOf(tag)?.region;
}

/** The ISO 15924 code of the script that the language is most likely written in. */
export const scriptOf = remembering((tag: string): string | undefined => {
  const subtags = subtagsOf(tag);
  if (!subtags) return undefined;
  const { language, script, region } = subtags;
  return (
    script ??
    TABLE.regionalScripts[`${language}-${region}`] ??
    Object.entries(TABLE.languagesByScript).find(([, codes]) => ` ${codes} `.includes(` ${language} `))?.[0]
  );
});

export function directionOf(tag: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.has(scriptOf(tag) ?? '') ? 'rtl' : 'ltr';
}

/** The English names of languages and their dialects, by tag. */
export const LANGUAGE_NAMES: Readonly<Record<string, string>> = TABLE.languages;
/** The English names of countries and other regions, by code. */
export const REGION_NAMES: Readonly<Record<string, string>> = TABLE.regions;
/** The English names of scripts, by code. */
export const SCRIPT_NAMES: Readonly<Record<string, string>> = TABLE.scripts;

function nameOf(tag: string, style: 'dialect' | 'full'): string {
  const subtags = subtagsOf(tag);
  if (!subtags) return tag;
  const { language, script, region, variants } = subtags;
  const subtag = style === 'dialect' ? (region ?? script) : undefined;
  const dialect = subtag && LANGUAGE_NAMES[`${language}-${subtag}`];
  const name = dialect ?? LANGUAGE_NAMES[language] ?? language;
  const details = [script, region, ...variants]
    .flatMap((one) => (one && !(dialect && one === subtag) ? (TABLE.scripts[one] ?? REGION_NAMES[one] ?? one) : []))
    .join(', ');
  return details ? `${name} (${details.replaceAll('(', '[').replaceAll(')', ']')})` : name;
}

/** In English, such as "British English". */
export const languageName = (tag: string): string => nameOf(tag, 'dialect');

/** In English, such as "English (United Kingdom)". */
export const fullLanguageName = (tag: string): string => nameOf(tag, 'full');
