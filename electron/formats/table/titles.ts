import type { Side } from '../../../shared/model.ts';
import { baseLanguage } from '../../../shared/text/languages.ts';
import { languageNamed } from '../languages/names.ts';
import { KIND_WORDS, LANGUAGE_WORDS, SOURCE_WORDS, TARGET_WORDS } from './titleWords.ts';

/** What each side may have a column for. `text` is the sentence or, in a glossary, the term. */
export type SidedKind = 'text' | 'term' | 'variants' | 'deprecated' | 'position' | 'status';
export type PlainKind = 'id' | 'note' | 'definition' | 'marks' | 'category' | 'unsure' | 'term note' | 'reason';
/**
 * "Source language" may head codes or text, and "label" a class or a translation, so the cells decide. A `detail`,
 * such as a part of speech, is never text.
 */
type OpenKind = 'language' | 'label' | 'detail';

/** What a column's title says: "English synonyms" has a kind and a language. Empty if the title is unknown. */
export interface Title {
  kind?: SidedKind | PlainKind | OpenKind;
  language?: string;
  side?: Side;
}

/** Chinese, Japanese and Korean titles need no space between their words. */
const GAP = String.raw`(?:[ _:.-]+|(?<=[\u3040-\u9fff\uac00-\ud7af]))`;
const PATTERNS = Object.entries(KIND_WORDS).map(([kind, words]) => ({
  kind: kind as keyof typeof KIND_WORDS,
  alone: new RegExp(`^(?:${words})$`),
  before: new RegExp(String.raw`^(.+?)${GAP}\(?(?:${words})\)?(?: ?\d+)?$`),
  after: new RegExp(String.raw`^(?:${words})${GAP}\(?(.+?)\)?(?: \d+)?$`),
  compound: new RegExp(`^(${SOURCE_WORDS}|${TARGET_WORDS})(?:${words})$`),
  numbered: new RegExp(String.raw`^(?:${words}) ?\d+$`),
}));
const SIDE_FIRST = new RegExp(String.raw`^(?:(${SOURCE_WORDS})|${TARGET_WORDS})(?:${GAP}\(?(.+?)\)?)?$`);
const SIDE_LAST = new RegExp(String.raw`^(.+?)${GAP}\(?(?:(${SOURCE_WORDS})|${TARGET_WORDS})\)?$`);
const LANGUAGES = Object.entries(LANGUAGE_WORDS).map(([tag, words]) => ({ tag, name: new RegExp(`^(?:${words})$`) }));
/** These name a side only before "language", as in "FromLanguage". */
const ENDS = new Map<string, Side>([['from', 'source'], ['to', 'target']]); // prettier-ignore
const LONGEST_TITLE = 60;

export function parseTitle(cell: string, expected: readonly string[]): Title {
  if (cell.length > 2 * LONGEST_TITLE) return {};
  const whole = parse(cell, expected);
  const parted = cell.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return whole.kind || parted === cell ? whole : parse(parted, expected);
}

function parse(cell: string, expected: readonly string[]): Title {
  const text = cell
    .normalize('NFKC')
    .trim()
    .toLowerCase()
    .replaceAll('i\u0307', 'i')
    .replace(/ ?[[(](.*)[\])]$/, ' ($1)')
    .replace(/\s+/g, ' ');
  if (text === '' || text.length > LONGEST_TITLE) return {};
  const words = text.replace(/[_-]/g, ' ');
  const owner = ownerNamed(text, expected);
  const alone = PATTERNS.find(
    ({ kind, alone: whole, numbered }) => whole.test(words) || (kind === 'variants' && numbered.test(words)),
  );
  // "id" is also the code of Indonesian, and "no" of Norwegian.
  if (alone && !expected.includes(owner?.language ?? '')) return { kind: alone.kind };
  for (const { kind, before, after, compound } of PATTERNS) {
    for (const pattern of [before, after, compound]) {
      const rest = pattern.exec(text)?.[1];
      if (rest === undefined) continue;
      const end = kind === 'language' ? ENDS.get(rest) : undefined;
      const named = end ? { side: end } : ownerNamed(rest, expected);
      // In "no-NO" the first part is no title.
      if (named && !(owner && kind === 'id')) return { kind, ...named };
    }
  }
  return owner ? { kind: 'text', ...owner } : {};
}

function ownerNamed(text: string, expected: readonly string[]): Pick<Title, 'language' | 'side'> | undefined {
  const first = SIDE_FIRST.exec(text);
  const last = first ? null : SIDE_LAST.exec(text);
  const side = (first?.[1] ?? last?.[2]) ? 'source' : 'target';
  const rest = first?.[2] ?? last?.[1];
  if (first && !rest) return { side };
  const language = languageIn(rest ?? text, expected);
  if (!language) return undefined;
  return rest ? { side, language } : { language };
}

/** The language that a title or a cell names, as in "de", "Deutsch" or "en allemand". */
export function languageIn(cell: string, expected: readonly string[]): string | undefined {
  const text = cell.normalize().trim().toLowerCase();
  if (text === '' || text.length > LONGEST_TITLE) return undefined;
  const name = text.replace(/^(?:in|en|em|auf|на) (?=.{4})|^ب(?:اللغة )?(?=ال)/, '');
  const named = languageNamed(name, expected);
  if (named) return named;
  const tag = LANGUAGES.find((language) => language.name.test(name))?.tag;
  const own = expected.filter((one) => tag && baseLanguage(one) === baseLanguage(tag));
  return own.length === 1 && !tag?.includes('-') ? own[0] : tag;
}
