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
  doc: 'an old Word document (DOC)',
  xls: 'an old Excel workbook (XLS)',
  ppt: 'an old PowerPoint presentation (PPT)',
  locked: 'a Word, Excel or PowerPoint file that is encrypted with a password',
  office: 'an old Excel or Word file (XLS or DOC), or another of Microsoft Office',
  gzip: 'an archive inside a compressed (gzip) file',
  sqlite: 'a project or another database',
  binary: 'a file that holds no text',
};
export type Kind = keyof typeof KINDS;

const TABLE_OR_TEXT =
  'Copy its table into a spreadsheet. Its text can be imported as a corpus, with its translation, or searched in Find terms.';
const AS_DOCX =
  'Open it in Word or LibreOffice, and save it as DOCX. For a glossary, copy its table into a spreadsheet.';
const AS_PDF = 'Export it as PDF. For a glossary, copy its table into a spreadsheet.';

/** How to get from a kind that is not read to one that is. PDF, DOCX and ODT are read only as running text. */
export const REMEDIES: Partial<Record<Kind, string>> = {
  pdf: TABLE_OR_TEXT,
  docx: TABLE_OR_TEXT,
  odt: TABLE_OR_TEXT,
  rtf: AS_DOCX,
  doc: AS_DOCX,
  ppt: AS_PDF,
  pptx: AS_PDF,
  odp: AS_PDF,
  epub: 'Convert it to DOCX or HTML, as Calibre can.',
  iwork: 'Export it as DOCX, XLSX or PDF.',
  xls: 'Save it as XLSX.',
  locked: 'Open it, and save a copy without the password.',
  office: 'Save it as DOCX or XLSX.',
  image: 'If it is a scan, have its text recognised (OCR) with another program, and use the result.',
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
  ['II*\0', 'image'],
  ['MM\0*', 'image'],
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

export function kindOfZip(paths: string[], start: Buffer, extension: string): Kind {
  // OpenDocument's first file is its media type, stored as it is. A zip of such documents shows it too.
  const type = /opendocument\.(text|presentation)/.exec(start.toString('latin1', 0, 200))?.[1];
  if (type && paths.includes('mimetype')) return type === 'text' ? 'odt' : 'odp';
  // One that was unpacked and zipped again has lost that.
  if (extension === 'odt' && paths.includes('content.xml')) return 'odt';
  return PARTS.find(([part]) => paths.some((path) => part.test(path)))?.[1] ?? 'zip';
}

export function kindBySignature(bytes: Buffer): Kind | undefined {
  const start = bytes.toString('latin1', 0, 16);
  if (/^BZh\d1AY&SY/.test(start) || /^ustar( {2})?\0/.test(bytes.toString('latin1', 257, 265))) return 'archive';
  // Mail and web servers put a mark or empty lines before a PDF, and its readers allow that.
  if (/^(\xEF\xBB\xBF)?\s*%PDF-\d/.test(bytes.toString('latin1', 0, 1024))) return 'pdf';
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
