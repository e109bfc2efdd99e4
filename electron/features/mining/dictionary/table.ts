import type { Sided } from '../../../../shared/model.ts';
import type { Input } from '../../../formats/io/input.ts';
import { firstLines, isBlank, readLines } from '../../../formats/io/lines.ts';
import { badInput } from '../../../formats/notices.ts';
import type { WordPair } from './core/filter.ts';
import { structureCheck } from './core/structure.ts';

const ENTRY = /^[ \t]*([^ \t]+)[ \t]+([^ \t]+)[ \t]+(\d*\.?\d+(?:e[-+]?\d+)?)\s*$/i;
/** Most of a table's entries have a lower probability than this, and are not kept in memory. */
const LEAST_READ = 0.01;
const LINES_TO_TELL_BY = 5;

export function isLexicalTable(input: Input): boolean {
  return firstLines(input, LINES_TO_TELL_BY).some((line) => ENTRY.test(line));
}

/** Reads lines of a source word, a target word and a probability, as GIZA++ and Moses write them. */
export async function readLexicalTable(
  input: Input,
  tags: Sided<string>,
  progress: (fraction: number) => void,
): Promise<WordPair[]> {
  const isWellFormed = structureCheck(tags);
  const entries: WordPair[] = [];
  for await (const lines of readLines(input)) {
    progress(input.fraction);
    for (const { no, text } of lines) {
      if (isBlank(text)) continue;
      const [, source, target, figure] = ENTRY.exec(text) ?? [];
      const probability = Number(figure);
      if (!source || !target || probability > 1) {
        throw badInput(input.at(no), 'a line must have a source word, a target word and a probability from 0 to 1.');
      }
      const entry = { source: source.normalize(), target: target.normalize(), probability };
      // A copy, since a word cut from a file's text would keep all that text in memory.
      if (probability >= LEAST_READ && source !== 'NULL' && target !== 'NULL' && isWellFormed(entry))
        entries.push(structuredClone(entry));
    }
  }
  if (!entries.some(({ source }) => /\p{L}/u.test(source))) {
    throw badInput(
      input.name,
      `no line has a word in ${tags.source} and then one in ${tags.target}. Check the order of the columns, and that they hold words, not word numbers.`,
    );
  }
  return entries;
}
