import type { Input } from '../io/input.ts';
import { badInput } from '../notices.ts';
import type { XmlElement } from './element.ts';

const PROLOGUE_PART = /\s*(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)/isy;
const START_TAG = /\s*<(?:[\w.-]+:)?([\w.-]+)(?=[\s/>])/y;

/** The root element's name as the start of the file shows it, to tell the format by without loading a parser. */
export function peekRoot({ head }: Pick<Input, 'head'>): string | undefined {
  let start = 0;
  for (PROLOGUE_PART.lastIndex = 0; PROLOGUE_PART.test(head);) start = PROLOGUE_PART.lastIndex;
  START_TAG.lastIndex = start;
  return START_TAG.exec(head)?.[1];
}

/** Refuses the wrong root element. A reader chosen with `--format` gets the file without having recognised it. */
export function expectRoot(input: Input, { name, parent }: XmlElement, roots: readonly string[], title: string): void {
  if (parent || roots.includes(name)) return;
  throw badInput(input.name, `this is not ${title}: it begins with <${name.slice(0, 40)}>, not <${roots[0]}>.`);
}
