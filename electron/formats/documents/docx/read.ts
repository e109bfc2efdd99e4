import type { Block } from '../../../../shared/documents.ts';
import type { Input } from '../../io/input.ts';
import { descendantsOf, textOf } from '../../xml/element.ts';
import { Blocks } from '../Blocks.ts';
import { Parts } from '../Parts.ts';
import type { DocumentReading } from '../reading.ts';

export async function readDocx(input: Input, { notices, progress }: DocumentReading): Promise<Block[]> {
  const parts = new Parts(input);
  const blocks = new Blocks(input.name, notices);
  for await (const paragraph of parts.elements(parts.find(/^word\/document\d*\.xml$/i), ['p'], progress)) {
    const style = Object.values(descendantsOf(paragraph, 'pStyle')[0]?.attributes ?? {}).join();
    const isItem = descendantsOf(paragraph, 'numPr').length > 0;
    const kind = /^heading/i.test(style)
      ? 'heading'
      : paragraph.parent?.name === 'tc'
        ? 'cell'
        : isItem
          ? 'item'
          : 'paragraph';
    if (!/^toc/i.test(style))
      blocks.add(
        kind,
        descendantsOf(paragraph, 't', 'br')
          .map((t) => (t.name === 't' ? textOf(t) : '\n'))
          .join(''),
      );
  }
  return blocks.list;
}
