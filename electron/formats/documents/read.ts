import type { Block } from '../../../shared/documents.ts';
import type { Input } from '../io/input.ts';
import { peekRoot } from '../xml/root.ts';
import type { DocumentReading } from './reading.ts';

function isHtml(input: Input): boolean {
  if (input.kind !== 'text' && input.kind !== 'xml') return false;
  return /^x?html?$/.test(input.extension) || /^html$/i.test(peekRoot(input) ?? '');
}

/** Whether it is DOCX, ODT, HTML, Markdown or PDF. Plain text and subtitles may also be corpora, and are not counted. */
export function isDocument(input: Input): boolean {
  return ['docx', 'odt', 'pdf'].includes(input.kind) || isHtml(input);
}

/** The text of a document, of subtitles or of a plain text file, in reading order. */
export async function readBlocks(input: Input, reading: DocumentReading): Promise<Block[]> {
  if (input.kind === 'docx') return (await import('./docx/read.ts')).readDocx(input, reading);
  if (input.kind === 'pdf') return (await import('./pdf/read.ts')).readPdf(input, reading);
  if (isHtml(input)) return (await import('./html/read.ts')).readHtml(input, reading);
  return (await import('./plainText.ts')).readPlainText(input, reading);
}
