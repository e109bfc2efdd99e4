import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { WordListName } from '../../../../shared/text/words/lists.ts';

/** The engine's side of `#readWordList`. */
export function readWordList(name: WordListName): string {
  return gunzipSync(readFileSync(join(import.meta.dirname, `${name}.txt.gz`))).toString();
}
