import type { Block } from '../../../../shared/documents.ts';
import type { Input } from '../../io/input.ts';
import type { XmlElement } from '../../xml/element.ts';
import { Blocks } from '../Blocks.ts';
import { Parts } from '../Parts.ts';
import type { DocumentReading } from '../reading.ts';
import { attributeOf, readStyles } from './properties.ts';
import { Story, STORY_ELEMENTS } from './Story.ts';

// WordprocessingML, as in ECMA-376, part 1. It is read with our XML reader, under our limits. The library mammoth
// unpacks a whole file unchecked, gives hidden text, and loses words with ruby and the results of simple fields.

export async function readDocx(input: Input, { notices, progress }: DocumentReading): Promise<Block[]> {
  const parts = new Parts(input);
  const blocks = new Blocks(input.name, notices);
  const styles = await readStyles(parts.elements(/^word\/styles\d*\.xml$/i, ['style']));
  const surroundings = { blocks, styles, notes: new Set<string>() };

  const body = new Story(surroundings);
  for await (const element of parts.elements(/^word\/document\d*\.xml$/i, STORY_ELEMENTS, progress)) body.take(element);
  body.flush();

  const notes = new Map<string, XmlElement>();
  for (const kind of surroundings.notes.size > 0 ? ['footnote', 'endnote'] : []) {
    for await (const note of parts.elements(new RegExp(String.raw`^word/${kind}s\d*\.xml$`, 'i'), [kind])) {
      const key = `${kind} ${attributeOf(note, 'id')}`;
      if (surroundings.notes.has(key)) notes.set(key, note);
    }
  }
  for (const key of surroundings.notes) {
    const note = notes.get(key);
    if (note) new Story(surroundings, true).readAll(note);
  }
  return blocks.finish();
}
