import type { Block } from '../../../../../shared/documents.ts';
import { endsSentence } from '../../lineBreaks.ts';
import { usualSize, type Line, type Sheet } from '../page.ts';
import { dropFurniture } from './furniture.ts';
import { readLeaders } from './leaders.ts';
import { LineJoiner } from './LineJoiner.ts';
import { namesIn } from './markers.ts';
import { withNotesApart } from './notes.ts';
import { paragraphsOf, type Paragraph } from './paragraphs.ts';
import { regionsOf } from './regions.ts';
import { BULLET, LABEL } from './rows.ts';
import { withoutRepeatedHeads } from './tableHeads.ts';

/** In characters. */
const LONGEST_HEADING = 200;

/** The entries of a table of contents are known as such, so that they can be left out as in other formats. */
export interface PdfBlock extends Omit<Block, 'kind'> {
  kind: Block['kind'] | 'contents';
}

/** The small kana beside a Japanese word, which give its reading. */
function isRuby({ text, size }: Line, bodySize: number): boolean {
  return size < bodySize * 0.62 && /^[\p{scx=Hiragana}\p{scx=Katakana}\s]+$/u.test(text);
}

function kindOf({ lines, kind }: Paragraph, text: string, bodySize: number): PdfBlock['kind'] {
  if (lines.at(-1)!.endsEntry) return 'contents';
  if (kind && kind !== 'paragraph') return kind;
  if (BULLET.test(text)) return 'item';
  const isLarge = usualSize(lines) > bodySize * 1.12;
  const isBold = lines.every(({ bold }) => bold) && !endsSentence(text);
  if ((isLarge || isBold) && text.length <= LONGEST_HEADING && lines.length <= 4) return 'heading';
  return LABEL.test(text) && !/^[–—]/.test(text) ? 'item' : 'paragraph';
}

/** A document's blocks in reading order. The notes come last, since two versions break their pages at different places. */
export function blocksOf(sheets: Sheet[]): PdfBlock[] {
  const bodySize = usualSize(sheets.flatMap(({ lines }) => lines));
  dropFurniture(sheets, bodySize);
  for (const sheet of sheets) {
    sheet.lines = sheet.lines.filter((line) => !isRuby(line, bodySize));
    readLeaders(sheet);
  }
  const names = namesIn(sheets.flatMap(({ lines }) => lines));
  const regions = sheets.flatMap((sheet) => withNotesApart(regionsOf(sheet), sheet.rules, bodySize, names));
  const { text = [], notes = [] } = Object.groupBy(regions, ({ kind }) => (kind === 'note' ? 'notes' : 'text'));
  const paragraphs = [...paragraphsOf(withoutRepeatedHeads(text)), ...paragraphsOf(notes)];
  const joiner = new LineJoiner(paragraphs.map(({ lines }) => lines));
  return paragraphs.map((paragraph) => {
    const joined = joiner.join(paragraph.lines);
    return { kind: kindOf(paragraph, joined, bodySize), text: joined.replace(BULLET, '') || joined };
  });
}
