import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { remembering } from '../../../shared/remembering.ts';
import { baseLanguage, LANGUAGE_NAMES, regionOf, scriptOf } from '../../../shared/text/languages.ts';

/** A line for each language: its tag, a tab, and its names for languages as JSON. */
let table: Buffer | undefined;

/** What `language` calls other languages, by their codes. The names are English if it has none of its own. */
export const namesIn = remembering((language: string): Readonly<Record<string, string>> => {
  const base = baseLanguage(language);
  if (base === 'en') return LANGUAGE_NAMES;
  table ??= gunzipSync(readFileSync(join(import.meta.dirname, 'names.txt.gz')));
  for (const tag of [`${base}-${regionOf(language)}`, `${base}-${scriptOf(language)}`, base]) {
    const at = table.indexOf(`\n${tag}\t`);
    if (at >= 0) return JSON.parse(table.toString('utf8', table.indexOf('\t', at), table.indexOf('\n', at + 1)));
  }
  return LANGUAGE_NAMES;
});
