import type { Input } from '../io/input.ts';
import { peekRoot } from '../xml/root.ts';

export type DocumentFormat = 'docx' | 'odt' | 'pdf' | 'html' | 'markdown';

const FLAT_ODT = /office:mimetype=["']application\/vnd\.oasis\.opendocument\.text/;

/** By its contents where they tell. Markdown, and HTML without its outer tags, are told by their names. */
export function documentFormatOf(input: Input): DocumentFormat | undefined {
  const { kind, extension, head } = input;
  if (kind === 'docx' || kind === 'odt' || kind === 'pdf') return kind;
  if (kind !== 'text' && kind !== 'xml') return undefined;
  if (/^(md|markdown|mdown)$/.test(extension)) return 'markdown';
  const root = peekRoot(input) ?? '';
  if (/^(x?html?|xht|shtml)$/.test(extension) || /^html$/i.test(root) || /^\s*<!doctype\s+html/i.test(head))
    return 'html';
  return kind === 'xml' && root === 'document' && FLAT_ODT.test(head) ? 'odt' : undefined;
}
