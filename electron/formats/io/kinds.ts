import type { FileHandle } from 'node:fs/promises';

/** What a path can hold, and how a message names it. */
export const KINDS = {
  text: 'plain text',
  folder: 'a folder',
  xml: 'an XML or HTML file',
  pdf: 'a PDF',
  rtf: 'an RTF document',
  zip: 'a ZIP archive, or a Word or Excel file',
  office: 'an old Excel or Word file (XLS or DOC), or one with a password',
  gzip: 'an archive inside a compressed (gzip) file',
  sqlite: 'a project or another database',
  binary: 'a file that holds no text',
};
export type Kind = keyof typeof KINDS;

const SIGNATURES: [string, Kind][] = [
  ['%PDF-', 'pdf'],
  ['{\\rtf', 'rtf'],
  ['PK\x03\x04', 'zip'],
  ['\xD0\xCF\x11\xE0', 'office'],
  ['\x1F\x8B', 'gzip'],
  ['SQLite format 3\0', 'sqlite'],
];

export function kindBySignature(bytes: Buffer): Kind | undefined {
  const start = bytes.toString('latin1', 0, 16);
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}

/** Reads the start of an open file, and closes it. */
export async function isSqlite(file: FileHandle): Promise<boolean> {
  const { buffer } = await file.read(Buffer.alloc(16), 0, 16, 0).finally(() => file.close());
  return kindBySignature(buffer) === 'sqlite';
}

export function kindOfText(head: string): Kind {
  return /^\s*<(\?xml|!doctype|(html|tmx|xliff|martif|tbx|mtf|refset|srcset|tstset)[\s>])/i.test(head) ? 'xml' : 'text';
}
