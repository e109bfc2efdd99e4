import type { CorpusReader, GlossaryReader, Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { isObject, parseJson } from '../io/json.ts';
import { firstLines } from '../io/lines.ts';
import { recordReader } from '../jsonl.ts';
import { isReversed } from '../languages/direction.ts';
import { languageByCode } from '../languages/names.ts';
import { badInput } from '../notices.ts';
import { corpusFromTable } from '../table/corpusTable.ts';
import { glossaryFromTable } from '../table/glossaryTable.ts';
import { wmt25Reader } from '../wmt/wmt25.ts';
import { asTable } from './asTable.ts';
import { openItems, type Items } from './items.ts';
import { isTextKey } from './keys.ts';
import { childrenOf, plainValue } from './parse.ts';

const info = { name: 'json', title: 'JSON', extensions: ['json'], files: 1 as const, recognises };
/** Stricter than a bracket, with which a sentence or a table's first cell may start. */
const JSON_START = /^\s*(?:(?:\[\s*)*\{\s*"(?:[^"\\\n]|\\.)*"\s*:|\[\s*\[\s*["\d]|\[\s*"(?:[^"\\\n]|\\.)*"\s*,\s*")/;

/** Termloom's own JSON Lines have readers that keep all their fields. */
function isOwnJsonLines(input: Input): boolean {
  const lines = firstLines(input, 20);
  if (!/^\s*\{\s*"/.test(lines[0] ?? '') || /[[{,]$/.test(lines[0]!.trim())) return false;
  const records = lines.map(parseJson).filter(isObject);
  // The first line may be longer than the part of the file that is judged.
  if (records.length === 0) return /^\s*\{("id":[^,]*,)?"source":"(?![\w-]{2,5}")/.test(lines[0]!);
  // Beside "text", "source" may say where the text is from.
  const mayCite = (record: Record<string, unknown>): boolean =>
    !('terms' in record) &&
    !('status' in record) &&
    Object.keys(record).some((key) => isTextKey(key) && typeof record[key] === 'string');
  if (records.every(mayCite)) return false;
  return records.some(({ source, target }) => {
    if (typeof source !== 'string' || typeof target !== 'string') return false;
    return !(languageByCode(source) && languageByCode(target) && Object.keys(records[0]!).length > 2);
  });
}

function recognises(inputs: Input[]): boolean {
  return inputs.some((input) => {
    const start = /^json[c5]?$/.test(input.extension) ? /\S/ : /^\s*[[{]/;
    const isNamed = /^(json[lc5]?|ndjson)$/.test(input.extension) && start.test(input.head);
    return input.kind === 'text' && (isNamed || JSON_START.test(input.head)) && !isOwnJsonLines(input);
  });
}

/** That reader keeps the terms of lines with two languages. But "id", "src", "mt" and "to" are language codes too. */
function isForWmt25(inputs: Input[]): boolean {
  if (!wmt25Reader.recognises(inputs)) return false;
  const first = parseJson(firstLines(inputs[0]!, 1)[0] ?? '');
  return !isObject(first) || !('src' in first || ('from' in first && 'to' in first));
}

/** Undefined unless the object around the list names its languages. */
function statedReversed({ stated }: Items, input: Input, reading: Reading): boolean | undefined {
  if (!stated?.source && !stated?.target) return undefined;
  return isReversed([stated.source, stated.target], input.name, reading);
}

/** Whether these are the records of Termloom's JSON Lines, gathered in a list. */
async function isAnnotated(items: Items): Promise<boolean> {
  for await (const batch of items.read()) {
    const has = ({ node }: (typeof batch)[number], key: string, type: string): boolean =>
      childrenOf(node).some((child) => child.key === key && child.type === type);
    return batch.some(
      (item) => has(item, 'source', 'string') && has(item, 'target', 'string') && has(item, 'terms', 'list'),
    );
  }
  return false;
}

export const jsonCorpusReader: CorpusReader = {
  ...info,
  recognises: (inputs) => recognises(inputs) && !isForWmt25(inputs),
  description: 'A list of records or of pairs, or doccano’s texts and their translations.',
  async *read([input], reading) {
    const items = await openItems(input!, reading);
    if (!reading.table?.columns && (await isAnnotated(items))) {
      const read = recordReader(reading.notices);
      for await (const batch of items.read()) {
        yield batch.map(({ at, node }) => read(plainValue(node), at));
      }
      return;
    }
    const { table, settings } = await asTable(items, input!, reading, 'corpus');
    const turned = { ...reading, ...settings, reverse: statedReversed(items, input!, reading) };
    yield* corpusFromTable(table, turned);
  },
};

export const jsonGlossaryReader: GlossaryReader = {
  ...info,
  description: 'A list of records or of pairs, or an object that gives each term its translations.',
  async *read([input], reading) {
    const items = await openItems(input!, reading);
    if ((await isAnnotated(items)) || /^\s*\{.*"proper": ?\{/.test(firstLines(input!, 1)[0] ?? '')) {
      throw badInput(input!.name, 'this seems to be a corpus, not a glossary. Import it as a corpus.');
    }
    const { table, settings } = await asTable(items, input!, reading, 'glossary');
    const reverse = statedReversed(items, input!, reading) ?? reading.reverse;
    yield* glossaryFromTable(table, { ...reading, ...settings, reverse });
  },
};
