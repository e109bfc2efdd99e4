import type { Block } from '../../../shared/documents.ts';
import type { Input } from '../io/input.ts';
import { isSubtitles } from '../subtitles/cues.ts';
import { documentFormatOf, type DocumentFormat } from './formats.ts';
import type { DocumentReading } from './reading.ts';
import { refuseUnlessText } from './refuse.ts';

type Read = (input: Input, reading: DocumentReading) => Promise<Block[]>;

const READERS: Record<DocumentFormat | 'subtitles' | 'text', () => Promise<Read>> = {
  docx: async () => (await import('./docx/read.ts')).readDocx,
  odt: async () => (await import('./odt/read.ts')).readOdt,
  pdf: async () => (await import('./pdf/read.ts')).readPdf,
  html: async () => (await import('./html/read.ts')).readHtml,
  markdown: async () => (await import('./markdown.ts')).readMarkdown,
  subtitles: async () => (await import('./subtitles/read.ts')).readSubtitles,
  text: async () => (await import('./plainText.ts')).readPlainText,
};

/** Whether it is DOCX, ODT, HTML, Markdown or PDF. Plain text and subtitles may also be corpora, and are not counted. */
export function isDocument(input: Input): boolean {
  return documentFormatOf(input) !== undefined;
}

export function isPlainText(input: Input): boolean {
  return input.kind === 'text' && !isDocument(input) && !isSubtitles(input);
}

/** The text of a document, of subtitles or of a plain text file, in reading order. Any other file is refused. */
export async function readBlocks(input: Input, reading: DocumentReading): Promise<Block[]> {
  const format = documentFormatOf(input) ?? (isSubtitles(input) ? 'subtitles' : 'text');
  if (format === 'text') refuseUnlessText(input);
  return (await READERS[format]())(input, reading);
}
