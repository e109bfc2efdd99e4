import { canonicalLanguage, LANGUAGE_NAMES, languageName } from '../../../shared/text/languages.ts';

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

/** The tag of a language typed as its English name or as a tag; null if it is neither. */
export function parseLanguage(text: string): string | null {
  return namedTags().get(text.trim().toLowerCase()) ?? canonicalLanguage(text) ?? null;
}

/** The language's name, unless only its tag would be read back as the same language. */
export function spellLanguage(tag: string): string {
  const name = languageName(tag);
  return parseLanguage(name) === tag ? name : tag;
}
