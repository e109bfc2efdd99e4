import { SIDES, type Sided } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import type { Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { languagesInNames } from '../languages/guess.ts';
import { languageByCode, languageNamed } from '../languages/names.ts';
import { badInput } from '../notices.ts';
import { parseTitle } from '../table/titles.ts';
import { fieldsOf, namesSides, sideKeys, wordsOfKey } from './keys.ts';
import { childrenOf, textOf, type JsonNode } from './parse.ts';

/** The items of a document, and the languages that the object around them states. */
export interface Listed {
  items: JsonNode[];
  stated?: Partial<Sided<string | undefined>>;
}

const MOST_KEYS_NAMED = 12;
const WRAPPER = /^(data|glossary|dictionary|terms|terminology|entries|items|translations|pairs|records|results?)$/i;
/** `menu.open`, `save_as`, `saveAs` or a number. */
const IDENTIFIER = /^(?:\d+|[\w-]*(?:[a-z]{2}\.[a-z]{2}|\w_\w)[\w.-]*|[a-z]{2,}[A-Z][a-z]\w*)$/;
const LANGUAGE_KEYS: Sided<RegExp> = {
  source: /^(source|src|from)( ?lang(uage)?( code)?| locale)?$/,
  target: /^(target|tgt|trg|to)( ?lang(uage)?( code)?| locale)?$/,
};

export function listKeys(keys: string[]): string {
  const names = keys.slice(0, MOST_KEYS_NAMED).map((key) => JSON.stringify(key.slice(0, 40)));
  return new Intl.ListFormat('en-GB').format(keys.length > names.length ? [...names, 'others'] : names);
}

function recordOf(line: number, children: JsonNode[]): JsonNode {
  return { type: 'object', line, key: '', children };
}

function keyAsTerm({ line, key }: JsonNode): JsonNode {
  return { type: 'string', line, key: 'source', text: key };
}

function isTexts(node: JsonNode): boolean {
  if (node.type === 'list') return node.children.every(({ type }) => type === 'string');
  return node.type === 'string' || (node.type === 'literal' && textOf(node) === '');
}

function hasSides(record: JsonNode, { languages }: Reading): boolean {
  const fields = fieldsOf(record);
  const keys = [...fields.keys()];
  return namesSides(keys, languages) || sideKeys(keys, [fields], languages) !== undefined;
}

/** Brings the shapes that a glossary or a corpus has in JSON down to one: a list of records or of pairs. */
export function listIn(node: JsonNode, input: Input, reading: Reading): Listed {
  const members = childrenOf(node);
  const keys = members.map(({ key }) => key);
  if (node.type === 'list') {
    // As in [{"fee":"Gebühr"},{"lien":"Pfandrecht"}].
    const sole = members.flatMap((item) => (item.type === 'object' && item.children.length === 1 ? item.children : []));
    const isMap =
      sole.length === members.length && new Set(sole.map(({ key }) => key)).size > Math.max(2, sole.length) / 2;
    return { items: isMap && sole.every(isTexts) ? ofTerms(sole, input) : members };
  }
  if (members.length === 0) return { items: [] };
  const expected = Object.values(reading.languages ?? {});
  const containers = members.filter((member) => 'children' in member);
  const lists = members.filter(
    (member) => member.type === 'list' && member.children.some((item) => 'children' in item),
  );
  const columns = containers.filter((member) => childrenOf(member).every((cell) => 'text' in cell));
  const named = (member: JsonNode): JsonNode => ({ type: 'string', line: member.line, key: member.key, text: '…' });
  // "source", "term" and "it" may be terms too, but then they are among others.
  const allTitles = keys.every((key) => parseTitle(wordsOfKey(key), expected).kind ?? languageNamed(key, expected));

  if (allTitles && columns.length === members.length && hasSides(recordOf(1, columns.map(named)), reading)) {
    return { items: ofColumns(columns, input) };
  }
  if (hasSides(node, reading) && (allTitles || keys.includes('terms')) && !statedLanguages(members).source) {
    return { items: [node] };
  }
  const [inner, other] =
    lists.length > 0 ? lists : containers.filter(({ key, type }) => type === 'object' && WRAPPER.test(key));
  if (inner && other) {
    const names = listKeys((lists.length > 0 ? lists : containers).map(({ key }) => key));
    throw badInput(input.name, `it holds several lists, under ${names}. Save the one to import in a file of its own.`);
  }
  const areRecords = members.every(({ type }) => type === 'object');
  if (inner && !(areRecords && members.length > 2)) {
    for (const { key } of containers.filter((member) => member !== inner)) {
      reading.notices.add(`Only what stands under "${inner.key}" was read, and other fields were left out`, `"${key}"`);
    }
    const listed = listIn(inner, input, reading);
    return { ...listed, stated: { ...languagesInNames([inner.key]), ...statedLanguages(members), ...listed.stated } };
  }
  if (members.every(isTexts)) {
    if (keys.length > 1 && keys.every(languageByCode) && expected.some((tag) => keys.includes(tag)))
      return { items: [node] };
    return { items: ofTerms(members, input) };
  }
  if (!areRecords) return { items: [node] };
  // Each key is either a record's id, or the term that the record translates.
  if (members.slice(0, 20).some((member) => hasSides(member, reading))) return { items: members };
  const records = members.map((member) => recordOf(member.line, [keyAsTerm(member), ...childrenOf(member)]));
  if (!hasSides(records[0]!, reading)) return { items: members };
  refuseIdentifiers(members, input);
  return { items: records };
}

function statedLanguages(members: JsonNode[]): Partial<Sided<string>> {
  return Object.fromEntries(
    SIDES.flatMap((side) => {
      const stating = members.filter(({ key }) => LANGUAGE_KEYS[side].test(wordsOfKey(key)));
      return stating.map((member) => [side, languageNamed(textOf(member), [])]).filter(([, tag]) => tag);
    }),
  );
}

function refuseIdentifiers(members: JsonNode[], input: Input): void {
  const ids = members.map(({ key }) => key).filter((key) => IDENTIFIER.test(key));
  if (ids.length < members.length / 2) return;
  const cause = `its keys, such as ${listKeys(ids.slice(0, 2))}, are ids and not text`;
  throw badInput(input.name, `this seems to hold one language, as a program's messages do: ${cause}.`);
}

/** Each key is a term, and its value is one translation or several. */
function ofTerms(members: JsonNode[], input: Input): JsonNode[] {
  refuseIdentifiers(members, input);
  return members.map((member) => recordOf(member.line, [keyAsTerm(member), { ...member, key: 'target' }]));
}

/** Each key is a column: a list, or an object whose keys are the rows' ids. */
function ofColumns(columns: JsonNode[], input: Input): JsonNode[] {
  const lists = columns.filter(({ type }) => type === 'list');
  if (new Set(lists.map((list) => childrenOf(list).length)).size > 1) {
    const counts = lists.map((list) => `"${list.key}" has ${plural(childrenOf(list).length, 'item')}`);
    throw badInput(input.name, `its lists are not of one length, so they cannot be paired: ${counts.join(', ')}.`);
  }
  const cells = columns.flatMap((column) =>
    childrenOf(column).map((cell, n) => ({
      row: column.type === 'list' ? String(n) : cell.key,
      cell: { ...cell, key: column.key },
    })),
  );
  const rows = [...Map.groupBy(cells, ({ row }) => row).values()];
  return rows.map((row) =>
    recordOf(
      row[0]!.cell.line,
      row.map(({ cell }) => cell),
    ),
  );
}
