import type { Sided } from '../../../shared/model.ts';
import type { Batches, CorpusReader, GlossaryReader, Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { isObject, parseJson } from '../io/json.ts';
import { firstLines } from '../io/lines.ts';
import { corpusRecordOf } from '../jsonl.ts';
import { isReversed } from '../languages/direction.ts';
import { REVERSED } from '../languages/matcher.ts';
import { languageByCode } from '../languages/names.ts';
import { badInput } from '../notices.ts';
import { corpusFromTable } from '../table/corpusTable.ts';
import { glossaryFromTable } from '../table/glossaryTable.ts';
import { asTable } from './asTable.ts';
import { openItems, type Items } from './items.ts';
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
  return records.some(({ source, target }) => {
    if (typeof source !== 'string' || typeof target !== 'string') return false;
    return !(languageByCode(source) && languageByCode(target) && Object.keys(records[0]!).length > 2);
  });
}

function recognises(inputs: Input[]): boolean {
  return inputs.some((input) => {
    const isNamed = /^(jsonl?|ndjson)$/.test(input.extension) && /^\s*[[{]/.test(input.head);
    return input.kind === 'text' && (isNamed || JSON_START.test(input.head)) && !isOwnJsonLines(input);
  });
}

/** Undefined unless the object around the list names its languages. */
function statedReversed({ stated }: Items, input: Input, reading: Reading): boolean | undefined {
  if (!stated?.source && !stated?.target) return undefined;
  const reversed = isReversed([stated.source, stated.target], input.name, reading);
  if (reversed) reading.notices.add(REVERSED, input.name);
  return reversed;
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

async function* swapped<Pair extends Sided<string>>(batches: Batches<Pair>): Batches<Pair> {
  for await (const batch of batches) yield batch.map((pair) => ({ ...pair, source: pair.target, target: pair.source }));
}

export const jsonCorpusReader: CorpusReader = {
  ...info,
  description: 'A list of records or of pairs, or doccano’s texts and their translations.',
  async *read([input], reading) {
    const items = await openItems(input!, reading);
    if (await isAnnotated(items)) {
      const known = new Set<string>();
      for await (const batch of items.read()) {
        yield batch.map(({ at, node }) => corpusRecordOf(plainValue(node), at, reading.notices, known));
      }
      return;
    }
    const { table, choice, namesLanguages } = await asTable(items, input!, reading, 'corpus');
    const records = corpusFromTable(table, { ...reading, table: choice });
    yield* !namesLanguages && statedReversed(items, input!, reading) ? swapped(records) : records;
  },
};

export const jsonGlossaryReader: GlossaryReader = {
  ...info,
  description: 'A list of records or of pairs, or an object that gives each term its translations.',
  async *read([input], reading) {
    const items = await openItems(input!, reading);
    if (await isAnnotated(items)) {
      throw badInput(input!.name, 'this seems to be a corpus, not a glossary. Import it as a corpus.');
    }
    const { table, choice, namesLanguages } = await asTable(items, input!, reading, 'glossary');
    const reverse = (namesLanguages ? undefined : statedReversed(items, input!, reading)) ?? reading.reverse;
    yield* glossaryFromTable(table, { ...reading, table: choice, reverse });
  },
};
