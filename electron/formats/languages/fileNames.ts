import { baseLanguage } from '../../../shared/text/languages.ts';
import { languageByCode, languageNamed } from './names.ts';

const EXTENSIONS = /(\.(docx?|odt|x?html?|md|markdown|pdf|rtf|txt|text|srt|vtt|sbv|jsonl?|ndjson|tok|gz))+$/i;
const WORD = /(?<![\p{L}\p{M}])[\p{L}\p{M}]+/gu;
/** What may follow a language in its tag, as in `zh-cn`, `es-419` and `sr_Latn`. */
const SUBTAGS = /^(?:[-_](?:hans|hant|latn|cyrl))?(?:[-_](?:[a-z]{2}|419))?(?![\p{L}\p{M}])/iu;
const SIDE_WORD = /^(source|src|original|orig|target|tgt|trg|translation|translated)$/i;
const SEPARATORS = /[\s._()[\]–-]+/g;

export function withoutExtension(path: string): string {
  return path.normalize().replace(EXTENSIONS, '') || path;
}

/** Whether a word is the code or the name of one of these languages. If none is known, any language will do. */
function namesLanguage(word: string, languages: readonly string[]): boolean {
  const tag = languageNamed(word, languages);
  if (!tag) return false;
  return languages.length === 0 || languages.some((language) => baseLanguage(language) === baseLanguage(tag));
}

export function mentions(path: string, language: string): boolean {
  return (withoutExtension(path).match(WORD) ?? []).some((word) => namesLanguage(word, [language]));
}

/** A word of a name, and the text around it. Subtags that follow the word are in neither. */
interface Place {
  word: string;
  before: string;
  after: string;
}

function placesIn(name: string): Place[] {
  return Array.from(name.matchAll(WORD), ({ 0: word, index }) => ({
    word,
    before: name.slice(0, index),
    after: name.slice(index + word.length).replace(SUBTAGS, ''),
  }));
}

function withoutTags(name: string, isTag: (word: string) => boolean): string {
  const place = placesIn(name).find(({ word }) => isTag(word));
  return place ? place.before + withoutTags(place.after, isTag) : name;
}

/** What is left of a path when all that may differ between a document and its translation is taken out. */
export function keyOf(path: string, languages: readonly string[], withRegions: boolean): string {
  const stem = withoutExtension(path);
  const marksSide = (word: string): boolean => SIDE_WORD.test(word) || namesLanguage(word, languages);
  const bare = withRegions ? withoutTags(stem, marksSide) : stem.replace(WORD, (word) => (marksSide(word) ? '' : word));
  const parts = bare.toLowerCase().split('/');
  return parts
    .map((part) =>
      part
        .replace(SEPARATORS, ' ')
        .trim()
        .replace(/(?<!\d)0+(?=\d)/g, ''),
    )
    .filter(Boolean)
    .join('/');
}

/** The language that a name ends in, as in `guide_en.docx` and `guide.zh-cn.pdf`, or a folder's name, as in `German`. */
export function languageInName(name: string): string | undefined {
  const stem = withoutExtension(name).replace(/[)\]]$/, '');
  const tag = /(?:^|[\s._([-])([a-z]{2}[-_](?:[a-z]{2}|hans|hant|latn|cyrl))$/i.exec(stem)?.[1];
  // "en-de" is a pair of languages, but "de-de" and "zh-cn" are one each.
  const [language = '', region = ''] = tag?.toLowerCase().split(/[-_]/) ?? [];
  const isOne = language === region || /^(br|ca|ch|be|tw|ar)$/.test(region) || !languageByCode(region);
  const last = /[\p{L}\p{M}]+$/u.exec(stem)?.[0] ?? '';
  return (tag && isOne ? languageByCode(tag) : undefined) ?? languageNamed(last, []);
}

/** The name that a linguist knows a document by: its path, without the extension and the code of its language. */
export function documentName(path: string, languages: readonly string[]): string {
  const stem = withoutExtension(path);
  const parts = stem.split('/').map((part) => {
    const tags = placesIn(part).filter(({ word, before, after }) => {
      if (!namesLanguage(word, languages)) return false;
      // Between spaces, "de", "it" or "English" is more likely a word.
      const isSetOff = /(^|[._([-])$/.test(before) && /^[._)\]-]/.test(after);
      return (
        /^[)\]]?$/.test(after) || (languageByCode(word) !== undefined && (isSetOff || word === word.toUpperCase()))
      );
    });
    // In "de-DE" and "en-de", the first word takes the second with it.
    const tag = tags.find(({ after }) => after === tags.at(-1)!.after);
    if (!tag) return part;
    const [before, after] = [tag.before.replace(/[\s._([–-]+$/, ''), tag.after.replace(/^[)\]]/, '')];
    return before ? before + after : after.replace(/^[\s._–-]+/, '');
  });
  return parts.filter(Boolean).join('/') || stem;
}
