import { plural } from '../../../shared/text/plural.ts';
import type { Batches, Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { parseJson } from '../io/json.ts';
import { LIMITS } from '../io/limits.ts';
import { firstLines, readLines } from '../io/lines.ts';
import { badInput } from '../notices.ts';
import { parseValues, type JsonNode } from './parse.ts';
import { listIn, type Listed } from './shapes.ts';

const ITEMS_IN_BATCH = 2000;

export interface Item {
  at: string;
  node: JsonNode;
}

/** The records or pairs of a file. They can be read any number of times. */
export interface Items extends Pick<Listed, 'stated'> {
  read(): Batches<Item>;
}

/** A file with a value on each line is read as a stream. Any other is held in memory. */
export async function openItems(input: Input, reading: Reading): Promise<Items> {
  const [first = '', second] = firstLines(input, 2);
  if (second !== undefined && parseJson(first) !== undefined) {
    return {
      async *read() {
        for await (const lines of readLines(input)) {
          yield lines.flatMap(({ no, text }) =>
            parseValues(text, input, no).map((node) => ({ at: input.at(no), node })),
          );
        }
      },
    };
  }
  const values = parseValues(await wholeText(input), input);
  const isDocument = values.length === 1 && 'children' in values[0]!;
  const { items, stated }: Listed = isDocument ? listIn(values[0]!, input, reading) : { items: values };
  const sharesLines = items.some(({ line }, n) => line === items[n + 1]?.line);
  const placeOf = ({ line }: JsonNode, n: number): string => `${input.at(line)}${sharesLines ? `, item ${n + 1}` : ''}`;
  return {
    ...(stated && { stated }),
    async *read() {
      for (let start = 0; start < items.length; start += ITEMS_IN_BATCH) {
        input.advanceTo(start / items.length);
        yield items.slice(start, start + ITEMS_IN_BATCH).map((node, n) => ({ at: placeOf(node, start + n), node }));
      }
    },
  };
}

async function wholeText(input: Input): Promise<string> {
  let text = '';
  for await (const piece of input.text()) {
    if ((text += piece).length <= LIMITS.json) continue;
    const advice = 'Save it as JSON Lines, with a record on each line.';
    throw badInput(input.name, `it has more than ${plural(LIMITS.json, 'character')}, the limit for JSON. ${advice}`);
  }
  return text;
}
