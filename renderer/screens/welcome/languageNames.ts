import {
  canonicalLanguage,
  LANGUAGE_NAMES,
  languageName,
  REGION_NAMES,
  SCRIPT_NAMES,
} from '../../../shared/text/languages.ts';

/** Offered beside every language with a two-letter tag. Any other can be typed as its tag. */
const FURTHER_TAGS = 'bho brx ceb ckb doi fil haw hmn kok mai mni sat yue en-GB en-US pt-BR pt-PT zh-Hans zh-Hant';

let tagsByName: Map<string, string> | undefined;

function namedTags(): Map<string, string> {
  tagsByName ??= new Map(
    [...Object.keys(LANGUAGE_NAMES).filter((tag) => tag.length === 2), ...FURTHER_TAGS.split(' ')].map((tag) => [
      languageName(tag).toLowerCase(),
      tag,
    ]),
  );
  return tagsByName;
}

export function languageNames(): string[] {
  return [...namedTags().values()].map(languageName).toSorted((a, b) => a.localeCompare(b, 'en'));
}

function codeNamed(name: string, names: Readonly<Record<string, string>>): string | undefined {
  return Object.keys(names).find((code) => names[code]!.toLowerCase() === name);
}

/** A name that is not on offer, such as "Austrian German" or "Chinese (Simplified, China)". */
function tagOfRarerName(text: string): string | undefined {
  const [, name = '', details] = /^(.+?)(?: \((.+)\))?$/.exec(text) ?? [];
  const language = namedTags().get(name) ?? codeNamed(name, LANGUAGE_NAMES);
  const subtags = details
    ?.split(', ')
    .map((detail) => codeNamed(detail, REGION_NAMES) ?? codeNamed(detail, SCRIPT_NAMES));
  const parts = [language, ...(subtags ?? [])];
  return parts.includes(undefined) ? undefined : canonicalLanguage(parts.join('-'));
}

/** The tag of a language typed as its English name or as a tag; null if it is neither. */
export function parseLanguage(text: string): string | null {
  const name = text.trim().toLowerCase();
  return namedTags().get(name) ?? canonicalLanguage(text) ?? tagOfRarerName(name) ?? null;
}

/** The language's name, unless only its tag would be read back as the same language. */
export function spellLanguage(tag: string): string {
  const name = languageName(tag);
  return parseLanguage(name) === tag ? name : tag;
}
