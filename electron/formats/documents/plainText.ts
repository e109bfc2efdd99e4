import type { Block } from '../../../shared/documents.ts';
import type { Input } from '../io/input.ts';
import { Blocks } from './Blocks.ts';
import { paragraphsOf } from './paragraphs.ts';
import type { DocumentReading } from './reading.ts';
import { wholeText } from './wholeText.ts';

export async function readPlainText(input: Input, reading: DocumentReading): Promise<Block[]> {
  const blocks = new Blocks(input.name, reading.notices);
  const lines = (await wholeText(input, reading)).replaceAll('\u2029', '\n\n').split('\n');
  for (const { kind, text } of paragraphsOf(lines)) blocks.add(kind, text);
  return blocks.finish();
}
