import type { FileHandle } from 'node:fs/promises';

/** What a path can hold, and how a message names it. */
export const KINDS = {
  text: 'plain text',
  folder: 'a folder',
  xml: 'an XML or HTML file',
  pdf: 'a PDF',
  rtf: 'an RTF document',
  zip: 'a ZIP archive or a workbook',
  docx: 'a Word document (DOCX)',
  pptx: 'a PowerPoint presentation (PPTX)',
  odt: 'an OpenDocument text (ODT)',
  odp: 'an OpenDocument presentation (ODP)',
  epub: 'an e-book (EPUB)',
  iwork: 'a document of Apple’s Pages, Numbers or Keynote',
  archive: 'an archive that is neither zip nor gzip (7z, RAR, tar, bzip2, xz or zstd)',
  image: 'a picture',
  parquet: 'a Parquet or Arrow data file',
  mo: 'a compiled gettext file (MO)',
  access: 'an Access database, such as a MultiTerm termbase (SDLTB)',
  office: 'an old Excel or Word file (XLS or DOC), or one with a password',
  gzip: 'an archive inside a compressed (gzip) file',
  sqlite: 'a project or another database',
  binary: 'a file that holds no text',
};
export type Kind = keyof typeof KINDS;

const AS_TEXT = 'Copy its table into a spreadsheet, or save it as plain text.';

/** How to get from a kind that is not read to one that is. */
export const REMEDIES: Partial<Record<Kind, string>> = {
  pdf: AS_TEXT,
  rtf: AS_TEXT,
  docx: AS_TEXT,
  pptx: AS_TEXT,
  odt: AS_TEXT,
  odp: AS_TEXT,
  epub: AS_TEXT,
  iwork: 'Export it as XLSX or as plain text.',
  office: 'Save it as XLSX or as plain text, without a password.',
  archive: 'Unpack it, and import what it holds.',
  gzip: 'Unpack it, and import what it holds.',
  parquet: 'Convert it to CSV or JSON Lines.',
  mo: 'Import the PO file that it was made from.',
  access: 'Export it as MultiTerm XML, TBX or a table.',
};

const SIGNATURES: [string, Kind][] = [
  ['%PDF-', 'pdf'],
  ['{\\rtf', 'rtf'],
  ['PK\x03\x04', 'zip'],
  ['PK\x05\x06', 'zip'],
  ['\xD0\xCF\x11\xE0', 'office'],
  ['\x1F\x8B', 'gzip'],
  ['SQLite format 3\0', 'sqlite'],
  ['7z\xBC\xAF', 'archive'],
  ['Rar!\x1A', 'archive'],
  ['\xFD7zXZ', 'archive'],
  ['\x28\xB5\x2F\xFD', 'archive'],
  ['\x89PNG', 'image'],
  ['\xFF\xD8\xFF', 'image'],
  ['PAR1\x15', 'parquet'],
  ['ARROW1\0', 'parquet'],
  ['\xDE\x12\x04\x95', 'mo'],
  ['\x95\x04\x12\xDE', 'mo'],
  ['\0\x01\0\0Standard ', 'access'],
];

/** Documents that are zips, by a file that each has inside. */
const PARTS: [RegExp, Kind][] = [
  [/^word\/document\d*\.xml$/i, 'docx'],
  [/^ppt\/presentation\.xml$/i, 'pptx'],
  [/^META-INF\/container\.xml$/i, 'epub'],
  [/^Index\/Document\.iwa$/i, 'iwork'],
];

export function kindOfZip(paths: string[], start: Buffer): Kind {
  // OpenDocument's first file is its media type, stored as it is.
  const type = /opendocument\.(text|presentation)/.exec(start.toString('latin1', 0, 200))?.[1];
  if (type) return type === 'text' ? 'odt' : 'odp';
  return PARTS.find(([part]) => paths.some((path) => part.test(path)))?.[1] ?? 'zip';
}

export function kindBySignature(bytes: Buffer): Kind | undefined {
  const start = bytes.toString('latin1', 0, 16);
  if (/^BZh\d1AY&SY/.test(start) || /^ustar( {2})?\0/.test(bytes.toString('latin1', 257, 265))) return 'archive';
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
