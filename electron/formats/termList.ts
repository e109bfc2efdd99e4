import type { Input } from './io/input.ts';
import { isBlank, readLines } from './io/lines.ts';
import { badInput } from './notices.ts';

const LONGEST_TERM = 500;

/** A term a line, or the first column of tab-separated lines. Each term is given once, as written. */
export async function readTermList(input: Input): Promise<string[]> {
  if (input.kind !== 'text') throw badInput(input.name, `this seems to be ${input.seemsToBe}, not a list of terms.`);
  const terms = new Map<string, string>();
  for await (const lines of readLines(input)) {
    for (const { no, text } of lines) {
      if (isBlank(text)) continue;
      const term = text.split('\t', 1)[0]!;
      if (isBlank(term)) throw badInput(input.at(no), 'the first column, which should hold the term, is empty.');
      if (term.length > LONGEST_TERM)
        throw badInput(input.at(no), 'this is too long for a term. Give one term a line.');
      const key = term.trim().normalize();
      if (!terms.has(key)) terms.set(key, term);
    }
  }
  return [...terms.values()];
}
