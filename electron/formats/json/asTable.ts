import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import type { Batches, Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { badInput } from '../notices.ts';
import { firstRecords } from '../preview.ts';
import { doubt } from '../table/ambiguity.ts';
import { joinList } from '../table/lists.ts';
import type { Row, Table } from '../table/table.ts';
import { parseTitle } from '../table/titles.ts';
import { doccanoKeys } from './doccano.ts';
import type { Item, Items } from './items.ts';
import { fieldsOf, namesSides, sideKeys, textsOf, wordsOfKey, type Fields } from './keys.ts';
import { childrenOf, textOf } from './parse.ts';
import { listKeys } from './shapes.ts';

const RECORDS_JUDGED = 200;
/** Keeps a file whose every record has keys of its own from becoming a huge table. */
const MOST_KEYS = 500;

interface Tabled {
  table: Table;
  /** What to read the table with. */
  settings: Pick<Reading, 'table' | 'describeTable'>;
}

/** Lists become a table's rows. Records become a table whose header is their keys. */
export async function asTable(
  items: Items,
  input: Input,
  reading: Reading,
  holds: 'corpus' | 'glossary',
): Promise<Tabled> {
  const first = (await firstRecords(items.read(), RECORDS_JUDGED)).slice(0, RECORDS_JUDGED);
  if (first.length > 0 && first.every(({ node }) => 'text' in node)) {
    throw badInput(input.name, 'this is a plain list of values, which holds one language and no pairs.');
  }
  if (first[0]?.node.type !== 'object') {
    const table = { rows: rowsOfLists(items), delimited: false };
    return { table, settings: {} };
  }

  const { keys, listing } = await surveyKeys(items, reading);
  const sample = first.map(({ node }) => fieldsOf(node));
  if (!reading.table?.columns && sample.some(hasLabelStudioResults) && !namesSides(keys, reading.languages)) {
    const cause =
      "this seems to be Label Studio's full export, which is not read. Export the project as JSON-MIN or CSV.";
    throw badInput(input.name, cause);
  }
  const sides = chooseSides(keys, sample, input, reading);
  const titles = keys.map((key) => titleOf(key, sides));
  const chosen = reading.table?.columns;
  if (!chosen && !namesSides(titles, reading.languages)) {
    const seen = keys.length > 0 ? `the keys of its records are ${listKeys(keys)}` : 'its records are empty';
    if (keys.length < 2) throw badInput(input.name, `${seen}, so it holds no pairs.`);
    doubt(reading, input.name, `${seen}, which does not say where the two languages are`, '--columns');
  }

  const isList = titles.map((title) => /^(variants|deprecated|note)$/.test(parseTitle(title, []).kind ?? ''));
  // Of several translations, the first is the pair's and the others are its variants.
  const split = [...keys.keys()].filter((n) => listing.has(keys[n]!) && !isList[n]);
  const extra = holds === 'glossary' ? split : [];
  const rowOf = ({ at, node }: Item): Row => {
    const fields = fieldsOf(node);
    const texts = keys.map((key) => textsOf(fields.get(key)));
    for (const n of holds === 'corpus' ? split : []) {
      if (texts[n]!.length > 1)
        reading.notices.add(`Where "${keys[n]}" lists several texts, only the first was read`, at);
    }
    const cells = texts.map((list, n) => (isList[n] && list.length > 1 ? joinList(list) : (list[0] ?? '')));
    return { at, cells: [...cells, ...extra.map((n) => joinList(texts[n]!.slice(1)))], unguarded: true };
  };
  const numberOf = (name: string): string => (keys.includes(name) ? String(keys.indexOf(name) + 1) : name);
  const columns = chosen && bySide((side) => numberOf(chosen[side]));
  const ownerOf = (n: number): string =>
    SIDES.find((side) => !sides && columns?.[side] === String(n + 1)) ?? titles[n]!;
  async function* rows(): Batches<Row> {
    yield [{ at: input.name, cells: [...titles, ...extra.map((n) => `${ownerOf(n)} variants`)] }];
    for await (const batch of items.read()) yield batch.map(rowOf);
  }
  const choice = { header: true, ...(columns && { columns }) };
  // Keys are no row that the user could take for text, so the preview offers no choice of header.
  const describeTable: Reading['describeTable'] = ({ header: _, ...layout }) => reading.describeTable?.(layout);
  return { table: { rows: rows(), delimited: false }, settings: { table: choice, describeTable } };
}

function hasLabelStudioResults(fields: Fields): boolean {
  const annotations = childrenOf(fields.get('annotations') ?? fields.get('completions'));
  return annotations.some((annotation) => childrenOf(annotation).some(({ key }) => key === 'result'));
}

function chooseSides(keys: string[], sample: Fields[], input: Input, reading: Reading): Sided<string> | undefined {
  const chosen = reading.table?.columns;
  const usual = sideKeys(keys, sample, reading.languages);
  if (usual || chosen || namesSides(keys, reading.languages)) return usual;
  return doccanoKeys(keys, sample, input.name);
}

/** The title under which a table would hold what the key does. */
function titleOf(key: string, sides: Sided<string> | undefined): string {
  const side = SIDES.find((one) => sides?.[one] === key);
  if (side) return side;
  return sides && /^(source|target|term|text)$/.test(wordsOfKey(key)) ? `${key} field` : key;
}

/** Every key, since a record far down may be the first to have one, and those that list several texts. */
async function surveyKeys(items: Items, { notices }: Reading): Promise<{ keys: string[]; listing: Set<string> }> {
  const keys = new Set<string>();
  const listing = new Set<string>();
  for await (const batch of items.read()) {
    for (const { at, node } of batch) {
      if (node.type !== 'object') throw badInput(at, 'this is not an object, as the records before it are.');
      const onRepeat = (key: string): never => {
        throw badInput(at, `the record has the key "${key}" twice.`);
      };
      for (const [key, value] of fieldsOf(node, onRepeat)) {
        if (keys.add(key).size > MOST_KEYS)
          throw badInput(at, `the records have more than ${MOST_KEYS} different keys.`);
        const listed = childrenOf(value);
        if (listed.length > 1) listing.add(key);
        if (listed.some((item) => 'children' in item))
          notices.add(`The lists and objects in "${key}" were left out`, at);
      }
    }
  }
  return { keys: [...keys], listing };
}

async function* rowsOfLists(items: Items): Batches<Row> {
  for await (const batch of items.read()) {
    yield batch.map(({ at, node }) => {
      if (node.type === 'list' && node.children.every((cell) => 'text' in cell))
        return { at, cells: node.children.map(textOf) };
      throw badInput(at, 'this is not a list of texts, such as ["fee", "Gebühr"].');
    });
  }
}
