import type { Input } from '../io/input.ts';
import { LIMITS } from '../io/limits.ts';
import { badInput } from '../notices.ts';

/** A value with the line that it starts on. In a list, `key` is empty. */
export type JsonNode = { line: number; key: string } & (
  | { type: 'string' | 'literal'; text: string }
  | { type: 'list' | 'object'; children: JsonNode[] }
);

const LITERAL = /true|false|null|NaN|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const STRING_STOP = /["\\\n]/g;

export function childrenOf(node: JsonNode | undefined): JsonNode[] {
  return node && 'children' in node ? node.children : [];
}

/** Empty for a list, an object, `null`, and the `NaN` that Python writes for an empty cell. */
export function textOf(node: JsonNode | undefined): string {
  if (!node || !('text' in node)) return '';
  return node.type === 'literal' && /^(null|NaN)$/.test(node.text) ? '' : node.text;
}

export function plainValue(node: JsonNode): unknown {
  if ('text' in node) return node.type === 'string' ? node.text : JSON.parse(textOf(node) || 'null');
  if (node.type === 'list') return node.children.map(plainValue);
  return Object.fromEntries(node.children.map((child) => [child.key, plainValue(child)]));
}

/**
 * The values in a text, one after another. `JSON.parse` would not do: it gives no lines, and of a term that is listed
 * twice it silently keeps the last translation. As in hand-written files, `//` may start a comment, and a comma may
 * stand before a closing bracket.
 */
export function parseValues(text: string, input: Input, firstLine = 1): JsonNode[] {
  let at = 0;
  let line = firstLine;
  let lineStart = 0;

  function fail(cause: string): never {
    throw badInput(`${input.at(line)}, column ${at - lineStart + 1}`, `this is not valid JSON: ${cause}.`);
  }

  function expected(what: string): never {
    const found = at < text.length ? `found ${JSON.stringify(text.slice(at, at + 12))}` : 'the text ends';
    return fail(`expected ${what}, but ${found}`);
  }

  /** The next character that is neither white space nor in a comment. */
  function peek(): string | undefined {
    for (; at < text.length; at++) {
      if (text.startsWith('//', at)) while (at < text.length && !'\r\n'.includes(text[at]!)) at++;
      if (!' \t\r\n'.includes(text[at] ?? '.')) break;
      if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) [line, lineStart] = [line + 1, at + 1];
    }
    return text[at];
  }

  function string(): string {
    STRING_STOP.lastIndex = at + 1;
    let stop: string | undefined;
    while ((stop = STRING_STOP.exec(text)?.[0]) === '\\') STRING_STOP.lastIndex++;
    if (stop !== '"') fail('the quotation mark here is not closed on its line');
    let read: string;
    try {
      read = JSON.parse(text.slice(at, STRING_STOP.lastIndex)) as string;
    } catch {
      fail('this text has a tab, a control character or a stray backslash in it');
    }
    if (!read.isWellFormed() || read.includes('\0')) fail('this text holds half a character or a null character');
    at = STRING_STOP.lastIndex;
    return read;
  }

  function value(key: string, depth: number): JsonNode {
    const first = peek();
    if (first === '"') return { type: 'string', line, key, text: string() };
    if (first !== '[' && first !== '{') {
      LITERAL.lastIndex = at;
      const literal = LITERAL.exec(text)?.[0] ?? expected('a value');
      at += literal.length;
      return { type: 'literal', line, key, text: literal };
    }
    if (depth >= LIMITS.xmlDepth) fail(`it is nested more than ${LIMITS.xmlDepth} deep`);
    const [type, close] = first === '[' ? (['list', ']'] as const) : (['object', '}'] as const);
    const node = { type, line, key, children: [] as JsonNode[] };
    for (at++; peek() !== close;) {
      node.children.push(value(type === 'object' ? keyOfMember() : '', depth + 1));
      if (peek() === ',') at++;
      else if (peek() !== close) expected(`a comma or ${close}`);
    }
    at++;
    return node;
  }

  function keyOfMember(): string {
    const key = peek() === '"' ? string() : expected('a key in double quotation marks');
    if (peek() !== ':') expected('a colon');
    at++;
    return key;
  }

  const values: JsonNode[] = [];
  while (peek() !== undefined) values.push(value('', 0));
  return values;
}
