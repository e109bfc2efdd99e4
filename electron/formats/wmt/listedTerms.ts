import type { MarkRecord } from '../../nlp/terms/locate.ts';
import { isText, type JsonObject } from '../io/json.ts';
import { languageByCode } from '../languages/names.ts';

/** The keys that name a language and hold text. */
export function languageKeys(object: JsonObject): string[] {
  return Object.keys(object).filter((key) => typeof object[key] === 'string' && languageByCode(key));
}

/** A list gives a term without its place, and often in its dictionary form. */
export function listedMark(text: string, variants: string[] = []): MarkRecord | null {
  return text.trim() === '' ? null : { text, variants, listed: true };
}

export function mentions(sentence: unknown, term: unknown): boolean {
  return isText(sentence) && isText(term) && sentence.toLowerCase().includes(term.toLowerCase());
}
