import type { Block } from '../../../shared/documents.ts';
import type { Input } from '../io/input.ts';
import { LIMITS } from '../io/limits.ts';
import { tooLong } from './Blocks.ts';
import { paragraphsOf } from './paragraphs.ts';
import type { DocumentReading } from './reading.ts';
import { wholeText } from './wholeText.ts';

/** Unlike a formatted document, it keeps every character but white space and the hyphen of a broken word. */
export async function readPlainText(input: Input, reading: DocumentReading): Promise<Block[]> {
  const text = await wholeText(input, reading);
  // DOS programs end a file with Ctrl-Z.
  const whole = text.endsWith('\x1A') ? text.slice(0, -1) : text;
  const lines = whole.replaceAll('\u2029', '\n\n').split(/[\n\u0085\u2028]/);
  const blocks = paragraphsOf(lines.map((line) => line.replace(/[\t\v\f ]{2,}|[\t\v\f]/g, ' ')));
  if (blocks.length > LIMITS.documentBlocks) throw tooLong(input.name);
  return blocks;
}
