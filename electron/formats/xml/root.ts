import type { Input } from '../io/input.ts';

const PROLOGUE_PART = /\s*(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)/isy;
const START_TAG = /\s*<(?:([\w.-]+):)?([\w.-]+)(?=[\s/>])([^>]*)/y;

export interface XmlRoot {
  name: string;
  namespace: string | undefined;
}

/** The root element as the start of the file shows it, to tell the format by without loading a parser. */
export function peekRoot({ head }: Pick<Input, 'head'>): XmlRoot | undefined {
  let start = 0;
  for (PROLOGUE_PART.lastIndex = 0; PROLOGUE_PART.test(head);) start = PROLOGUE_PART.lastIndex;
  START_TAG.lastIndex = start;
  const [, prefix, name, attributes = ''] = START_TAG.exec(head) ?? [];
  const declaration = new RegExp(String.raw`\sxmlns${prefix ? `:${prefix}` : ''}\s*=\s*["']([^"']*)`);
  return name ? { name, namespace: declaration.exec(attributes)?.[1] } : undefined;
}
