import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { remembering } from '../../../shared/remembering.ts';
import { baseLanguage, LANGUAGE_NAMES, regionOf, scriptOf } from '../../../shared/text/languages.ts';

let lines: Map<string, Buffer> | undefined;

/** The file has a line for each language: its tag, a tab, and its names for languages as JSON. */
function readLines(): Map<string, Buffer> {
  const table = gunzipSync(readFileSync(join(import.meta.dirname, 'names.txt.gz')));
  const byTag = new Map<string, Buffer>();
  for (let start = 1, end = 0; start < table.length; start = end + 1) {
    const tab = table.indexOf('\t', start);
    end = table.indexOf('\n', tab);
    byTag.set(table.toString('latin1', start, tab), table.subarray(tab + 1, end));
  }
  return byTag;
}

/** What `language` calls other languages, by their codes. The names are English if it has none of its own. */
export const namesIn = remembering((language: string): Readonly<Record<string, string>> => {
  const base = baseLanguage(language);
  if (base === 'en') return LANGUAGE_NAMES;
  lines ??= readLines();
  const line =
    lines.get(`${base}-${regionOf(language)}`) ?? lines.get(`${base}-${scriptOf(language)}`) ?? lines.get(base);
  return line ? JSON.parse(line.toString()) : LANGUAGE_NAMES;
});
