import { bySide, type Sided } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { keepsLinePair } from '../aligned.ts';
import type { Batches, CorpusReader, CorpusRecord, Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { isObject, isText, parseJson, type JsonObject } from '../io/json.ts';
import { firstLines, isBlank, readLinePairs, readLines, type Line } from '../io/lines.ts';
import { asSides, isReversed } from '../languages/direction.ts';
import { languageByCode } from '../languages/names.ts';
import { badInput, type Notices } from '../notices.ts';
import { languageKeys, listedMark, mentions } from './listedTerms.ts';

/** Two sentences, in the files' order, and their term line. */
interface Unit {
  at: string;
  texts: string[];
  list: string;
}

const LIST_START = /^\s*\[\s*(\]\s*$|\{\s*["'][\w-]+["']\s*:)/;
const BATCH = 1000;

function isTermList(input: Input): boolean {
  const lines = firstLines(input, 5);
  return lines.filter((line) => LIST_START.test(line)).length > lines.length / 2;
}

function hasBlocks(input: Input): boolean {
  const [first = '', second = '', ...lists] = firstLines(input, 4);
  return !LIST_START.test(first) && !LIST_START.test(second) && lists.some((line) => LIST_START.test(line));
}

export const wmt23Reader: CorpusReader = {
  name: 'wmt23',
  title: 'WMT23 term lists',
  description: 'Two line-aligned texts and a file that lists each line’s terms, or one file of four-line blocks.',
  extensions: ['txt'],
  files: 1,
  orFiles: [2, 3],
  recognises: (inputs) =>
    inputs.length === 3
      ? inputs.every(({ kind }) => kind === 'text') && inputs.every(({ extension }) => extension !== 'ann')
      : inputs.length === 2
        ? inputs.some(isTermList)
        : inputs.length === 1 && hasBlocks(inputs[0]!),
  async *read(inputs, reading) {
    const lists = inputs.findLast(isTermList);
    if (inputs.length === 2 || (inputs.length === 3 && !lists)) {
      const needs = 'two texts and a list of terms, such as [{"en":"fee","de":"Gebühr"}] on each line';
      throw badInput(
        inputs.map(({ name }) => name).join(', '),
        `${inputs.length === 3 ? 'none of these lists terms. ' : 'a file is missing. '}WMT23 needs three files: ${needs}.`,
        'Give the list with --terms FILE.',
        'needs-three-files',
      );
    }
    const texts = inputs.filter((input) => input !== lists);
    const units = (): Batches<Unit> => (inputs.length === 3 ? alignedUnits(texts, lists!) : blocks(inputs[0]!));
    const found = await keysInOrder(units());
    const reversed = isReversed(found.map(languageByCode), (lists ?? inputs[0]!).name, reading);
    if (inputs.length === 1)
      reading.notices.add('The fourth line of each block, its random words, was left out', inputs[0]!.name);
    for await (const batch of units()) {
      yield batch
        .map((unit) => toRecord(unit, asSides(found, reversed), reversed, reading))
        .filter((record) => keepsLinePair(record, reading.notices) || reading.keepsGaps);
    }
  },
};

async function* alignedUnits([first, second]: Input[], lists: Input): Batches<Unit> {
  const lines = (await Array.fromAsync(readLines(lists))).flat();
  let count = 0;
  for await (const batch of readLinePairs(first!, second!)) {
    count = batch.findLast(({ source, target }) => !isBlank(source + target))?.no ?? count;
    yield batch.map(({ no, source, target }) => ({
      at: lists.at(no),
      texts: [source, target],
      list: lines[no - 1]?.text ?? '',
    }));
  }
  if (lines.length < count || lines.slice(count).some(({ text }) => !/^\s*(\[\s*\])?\s*$/.test(text))) {
    const counts = `${lists.name} has ${plural(lines.length, 'line')}, but ${first!.name} has ${plural(count, 'line')}`;
    throw badInput(counts, 'each line of terms must belong to the same line of the texts.');
  }
}

/** A block is two sentences, their terms, and random words as a control. */
async function* blocks(input: Input): Batches<Unit> {
  let block: Line[] = [];
  const close = (): Unit[] => {
    const [first, second, list] = block;
    const size = block.length;
    block = [];
    if (!first) return [];
    if (!list || size > 4 || LIST_START.test(second!.text)) {
      const cause = 'a block needs two sentences, a line of terms and a line of random words, then an empty line.';
      throw badInput(input.at(first.no), cause);
    }
    return [{ at: input.at(list.no), texts: [first.text, second!.text], list: list.text }];
  };
  for await (const lines of readLines(input)) {
    yield lines.flatMap((line) => {
      if (!isBlank(line.text)) block.push(line);
      return isBlank(line.text) || block.length > 4 ? close() : [];
    });
  }
  yield close();
}

function parseList(line: string): JsonObject[] | undefined {
  const list = parseJson(line);
  return Array.isArray(list) && list.every(isObject) ? list : undefined;
}

/** The texts do not name their languages, so each gets the key whose terms stand in it. Empty if there are no terms. */
async function keysInOrder(batches: Batches<Unit>): Promise<string[]> {
  let keys: string[] = [];
  let lead = 0;
  let seen = 0;
  for await (const batch of batches) {
    for (const { texts, list } of batch) {
      for (const entry of parseList(list) ?? []) {
        if (keys.length === 0 && languageKeys(entry).length === 2) keys = languageKeys(entry);
        for (const [i, key] of keys.entries())
          lead += +mentions(texts[i], entry[key]) - +mentions(texts[1 - i], entry[key]);
        seen++;
      }
    }
    if (seen > BATCH) break;
  }
  return lead < 0 ? keys.toReversed() : keys;
}

function toRecord(
  { at, texts, list }: Unit,
  keys: Sided<string>,
  reversed: boolean,
  { notices }: Reading,
): CorpusRecord {
  const record = { at, ...asSides(texts, reversed) };
  if (texts.every(isBlank)) return record;
  const entries = parseList(list);
  if (!entries) return leftOpen(record, 'is not a valid JSON list', notices);
  const wordings = entries.map((entry) => bySide((side) => entry[keys[side]]));
  if (!wordings.every((wording): wording is Sided<string> => isText(wording.source) && isText(wording.target))) {
    return leftOpen(record, 'does not give each term in both languages', notices);
  }
  const terms = wordings.map((wording) => bySide((side) => listedMark(wording[side])));
  return { ...record, status: 'done', terms: terms.filter((term) => term.source ?? term.target) };
}

function leftOpen(record: CorpusRecord, fault: string, notices: Notices): CorpusRecord {
  notices.add(`Pairs whose line of terms ${fault} were left open, without terms`, record.at);
  return record;
}
