import type { Input } from '../io/input.ts';
import { LIMITS } from '../io/limits.ts';
import { tooLong } from './Blocks.ts';
import type { DocumentReading } from './reading.ts';

/** With line feeds for its line ends. */
export async function wholeText(input: Input, { progress }: DocumentReading): Promise<string> {
  let text = '';
  for await (const piece of input.text()) {
    text += piece;
    if (text.length > LIMITS.documentText) throw tooLong(input.name);
    progress?.(input.fraction);
  }
  return text.replace(/\r{1,2}\n|\r/g, '\n');
}
