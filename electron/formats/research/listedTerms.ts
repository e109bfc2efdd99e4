import type { MarkRecord } from '../format.ts';
import { languageByCode } from '../table/languageNames.ts';

export type JsonObject = Record<string, unknown>;

/** Undefined if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    return undefined;
  }
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isText(value: unknown): value is string {
  return typeof value === 'string' && value.isWellFormed();
}

/** The keys that name a language and hold text. */
export function languageKeys(object: JsonObject): string[] {
  return Object.keys(object).filter((key) => typeof object[key] === 'string' && languageByCode(key));
}

/** A list gives a term without its place, and often in its dictionary form. */
export function listedMark(text: string, variants: string[] = []): MarkRecord | null {
  return text.trim() === '' ? null : { text, variants, inflects: true };
}

export function mentions(sentence: unknown, term: unknown): boolean {
  return isText(sentence) && isText(term) && sentence.toLowerCase().includes(term.toLowerCase());
}
