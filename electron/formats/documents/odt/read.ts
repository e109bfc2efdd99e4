import type { Block } from '../../../../shared/documents.ts';
import type { Input } from '../../io/input.ts';
import { badInput } from '../../notices.ts';
import { Blocks } from '../Blocks.ts';
import { elementsOf, Parts } from '../Parts.ts';
import type { DocumentReading } from '../reading.ts';
import { OdtText, TEXT_ELEMENTS } from './OdtText.ts';

async function openParts(input: Input): Promise<Parts> {
  const parts = new Parts(input);
  const encrypted = await Array.fromAsync(parts.elements(/^META-INF\/manifest\.xml$/i, ['encryption-data']));
  if (encrypted.length > 0) {
    throw badInput(input.name, 'this document is encrypted with a password. Open it, and save a copy without one.');
  }
  if (!parts.has(/^content\.xml$/)) throw badInput(input.name, 'this document is damaged: its text is missing.');
  return parts;
}

/** An ODT, or its flat form (FODT), which is one XML file. */
export async function readOdt(input: Input, { notices, progress }: DocumentReading): Promise<Block[]> {
  const blocks = new Blocks(input.name, notices);
  const text = new OdtText(blocks);
  const parts = input.kind === 'xml' ? undefined : await openParts(input);
  blocks.hasPictures = parts?.has(/^(Pictures|media)\//) ?? false;
  for await (const style of parts?.elements(/^styles\.xml$/, ['style']) ?? []) {
    // Its automatic styles are those of headers and footers, and their names recur in the body.
    if (style.parent?.name === 'styles') text.take(style);
  }
  const body = parts?.elements(/^content\.xml$/, TEXT_ELEMENTS, progress) ?? elementsOf(input, TEXT_ELEMENTS, progress);
  for await (const element of body) text.take(element);
  text.flush();
  return blocks.finish();
}
