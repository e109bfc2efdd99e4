import type { WordListName } from './lists.ts';

/**
 * A word on each line, sorted by UTF-16 unit, and in `cj` a tab and its cost. The engine and the page each have their
 * own way to read it, which `imports` in package.json chooses.
 */
export function readWordList(name: WordListName): string;
