import type { z } from 'zod';
import { messageOf } from '../../../shared/errors.ts';
import type { Batches } from '../format.ts';
import { badInput, type Notices } from '../notices.ts';
import type { Input } from './input.ts';
import { isObject, type JsonObject } from './json.ts';
import { firstLines, isBlank, readLines } from './lines.ts';

/** Keeps a file whose every line has fields of its own from filling memory with notices. */
const MOST_FIELDS = 50;
const HALF_A_CHARACTER = /\\ud[89a-f]/i;

export function isJsonLines(input: Input): boolean {
  if (input.kind !== 'text') return false;
  const [first = ''] = firstLines(input, 1);
  return ['jsonl', 'ndjson', 'json'].includes(input.extension) || /^\s*\[?\s*\{\s*"[^"]*"\s*:/.test(first);
}

/** Each line as `schema` reads it. Fields at any depth that are neither the schema's nor `ignored` are reported. */
export async function* readJsonLines<Schema extends z.ZodObject>(
  input: Input,
  schema: Schema,
  notices: Notices,
  ignored: readonly string[] = [],
): Batches<{ at: string; value: z.output<Schema> }> {
  const known = new Set(ignored);
  yield* readObjects(input, (value, at) => ({ at, value: checkRecord(value, schema, at, notices, known) }));
}

/** What `read` makes of the object on each line. */
export async function* readObjects<Item>(input: Input, read: (value: JsonObject, at: string) => Item): Batches<Item> {
  for await (const lines of readLines(input)) {
    yield lines
      .filter(({ text }) => !isBlank(text))
      .map(({ no, text }) => {
        const at = input.at(no);
        return read(parseObject(text, at), at);
      });
  }
}

/** The value as `schema` reads it. A field that it drops is reported and added to `known`, unless it is there. */
export function checkRecord<Schema extends z.ZodObject>(
  value: unknown,
  schema: Schema,
  at: string,
  notices: Notices,
  known: Set<string>,
): z.output<Schema> {
  const result = schema.safeParse(value, { reportInput: true });
  if (!result.success) throw badInput(at, describe(result.error.issues[0]!));
  for (const field of droppedFields(value as object, result.data)) {
    if (known.has(field) || known.size > MOST_FIELDS) continue;
    known.add(field);
    notices.add(`The field "${field}" is not one of Termloom's, and was left out wherever it stands`, at);
  }
  return result.data;
}

function droppedFields(given: object, read: unknown, dropped: string[] = []): string[] {
  if (typeof read !== 'object' || read === null) return dropped;
  if (Array.isArray(given)) {
    // Walking a list by its keys is many times slower.
    for (const [n, item] of given.entries()) {
      if (typeof item === 'object' && item !== null) droppedFields(item, (read as unknown[])[n], dropped);
    }
    return dropped;
  }
  for (const field in given) {
    const value: unknown = given[field as keyof object];
    if (!(field in read)) dropped.push(field);
    else if (typeof value === 'object' && value !== null && field !== 'spans') {
      droppedFields(value, read[field as keyof object], dropped);
    }
  }
  return dropped;
}

function parseObject(text: string, at: string): JsonObject {
  const hint = 'Each line must hold one whole object, such as {"source":"…","target":"…"}.';
  if (text.trimStart().startsWith('[')) throw badInput(at, `this is a JSON list, not JSON Lines. ${hint}`);
  let value: unknown;
  try {
    value = JSON.parse(text.trim(), HALF_A_CHARACTER.test(text) ? refuseHalves : undefined);
  } catch (error) {
    throw badInput(at, `this is not valid JSON (${messageOf(error)}). ${hint}`);
  }
  if (isObject(value)) return value;
  throw badInput(at, `this is not a JSON object. ${hint}`);
}

/** Half a surrogate pair cannot be stored as UTF-8. */
function refuseHalves(field: string, value: unknown): unknown {
  if (typeof value === 'string' && !value.isWellFormed()) throw new Error(`"${field}" holds half a character`);
  return value;
}

function describe(issue: z.core.$ZodIssue): string {
  const path = issue.path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  const field = `"${path.slice(1)}"`;
  if (issue.code === 'invalid_type' && issue.input === undefined) return `${field} is missing.`;
  return `${field} is wrong: ${issue.message.replace(/^Invalid (input|option): /, '')}.`;
}

/** One line. Some programs split lines at U+2028 and its like, so those are escaped. */
export function jsonLine(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value).replace(/[\x85\u2028\u2029]/g, escape)}\n`;
}
