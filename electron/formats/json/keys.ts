import { SIDES, type Sided } from '../../../shared/model.ts';
import { languageByCode, languageNamed } from '../languages/names.ts';
import { parseTitles, sidesInHeader } from '../table/header.ts';
import { isProvenance } from '../table/likeness.ts';
import { childrenOf, textOf, type JsonNode } from './parse.ts';

/** A record's values by key. A nested key is joined to its parent's, as in "source text". */
export type Fields = Map<string, JsonNode>;

const TEXT = '(?:text|term|sentence|segment|string|phrase|word|value|content)s?';
const TRANSLATION = `translations?(?: ${TEXT})?|translated(?: ${TEXT})?|equivalents?`;
/** The keys of the two sides, likeliest first. Beside "text" and "translation", "source" says where a text is from. */
const SIDE_KEYS = [
  [`(?:source|src) ?${TEXT}`, `(?:target|tgt|trg) ?${TEXT}`],
  ['sources?|src', 'targets?|tgt|trg'],
  [`${TEXT}|headword|original(?: ${TEXT})?`, TRANSLATION],
  [`(?:source|src|original)(?: ?${TEXT})?`, `(?:target|tgt|trg|ref|reference|dst|dest)(?: ?${TEXT})?|${TRANSLATION}`],
  [`${TEXT}|headword`, `(?:target|tgt|trg)(?: ?${TEXT})?`],
  ['msgid', 'msgstr'],
  ['from', 'to'],
].map((sides) => sides.map((words) => new RegExp(`^(?:${words})$`)));

/** "source text" for `sourceText` and `source_text`. */
export function wordsOfKey(key: string): string {
  return key
    .replace(/(?<=\p{Ll})(?=\p{Lu})|[_.-]/gu, ' ')
    .trim()
    .toLowerCase();
}

export function isTextKey(key: string): boolean {
  return /^(text|sentence|segment|term|original|input)$/i.test(key);
}

export function fieldsOf(record: JsonNode, onRepeat?: (key: string) => void): Fields {
  const fields: Fields = new Map();
  const add = (node: JsonNode, parent: string): void => {
    for (const child of childrenOf(node)) {
      const key = `${parent} ${child.key}`.trim();
      // Data sets keep the languages under "translation", and their servers keep each record under "row".
      if (child.type === 'object')
        add(child, /^(translations?|row|data|fields)$/i.test(child.key) && !hasText(child) ? parent : key);
      else if (fields.has(key)) onRepeat?.(key);
      else fields.set(key, child);
    }
  };
  add(record, '');
  return fields;
}

function hasText(node: JsonNode): boolean {
  return /^translation/i.test(node.key) && childrenOf(node).some(({ key }) => key === 'text');
}

/** The strings and numbers that a value is or lists. */
export function textsOf(node: JsonNode | undefined): string[] {
  return (node?.type === 'list' ? node.children : [node]).map(textOf).filter((text) => text.trim() !== '');
}

/** Whether the keys, taken as a table's header, name the two sides. */
export function namesSides(keys: string[], languages: Sided<string> | undefined): boolean {
  return sidesInHeader(parseTitles(keys, languages), languages) !== undefined;
}

/** The keys that hold the pair, where they are not the project's languages but usual words for the two sides. */
export function sideKeys(
  keys: string[],
  sample: Fields[],
  languages: Sided<string> | undefined,
): Sided<string> | undefined {
  const expected = Object.values(languages ?? {});
  // "src" is also an old code of Sardinian.
  if (
    namesSides(
      keys.filter((key) => key !== 'src' && languageNamed(key, expected)),
      languages,
    )
  )
    return undefined;
  const isCode = (fields: Fields, key: string): boolean => textsOf(fields.get(key)).every(languageByCode);
  const ofText = keys.filter((key) => !sample.every((fields) => isCode(fields, key)));
  const column = (key: string): { cells: string[] } => ({
    cells: sample.flatMap((fields) => textsOf(fields.get(key))),
  });
  for (const patterns of SIDE_KEYS) {
    const [source, target] = SIDES.map((_, n) => ofText.filter((key) => patterns[n]!.test(wordsOfKey(key))));
    if (source!.length !== 1 || target!.length !== 1) continue;
    const sides = { source: source![0]!, target: target![0]! };
    const text = /^source$/i.test(sides.source) ? ofText.find(isTextKey) : undefined;
    return text && isProvenance(column(sides.source), column(text), column(sides.target))
      ? { ...sides, source: text }
      : sides;
  }
  return undefined;
}
