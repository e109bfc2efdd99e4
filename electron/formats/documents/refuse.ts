import type { Input } from '../io/input.ts';
import { REMEDIES, type Kind } from '../io/kinds.ts';
import { badInput } from '../notices.ts';
import { describeMarkedUp } from '../unread.ts';

const READ = 'Give DOCX, ODT, HTML, Markdown, PDF, subtitles or plain text.';
const AS_DOCX = 'Open it in Word or LibreOffice, and save it as DOCX.';
const AS_PDF = 'Export it as PDF.';
const UNPACK = 'Unpack it, and give the documents that it holds.';

/** Where a document is wanted, these take the place of the remedies for a corpus or a glossary. */
const FOR_DOCUMENTS: Partial<Record<Kind, string>> = {
  doc: AS_DOCX,
  rtf: AS_DOCX,
  ppt: AS_PDF,
  pptx: AS_PDF,
  odp: AS_PDF,
  folder: 'Give the documents that it holds.',
  zip: 'Unpack an archive, or save a workbook as plain text.',
  archive: UNPACK,
  gzip: UNPACK,
  xls: 'Save it as plain text.',
  parquet: READ,
  mo: READ,
  access: READ,
};

/** Says what a file is that is neither a document nor running text, and how to get one. */
export function refuseUnlessText(input: Input): void {
  const { kind, name, members } = input;
  if (kind === 'zip' && !members) throw badInput(name, 'this document or ZIP archive is damaged or cut short.');
  if (kind !== 'text' && kind !== 'xml') {
    const remedy = FOR_DOCUMENTS[kind] ?? REMEDIES[kind] ?? READ;
    throw badInput(name, `this seems to be ${input.seemsToBe}, which is not read. ${remedy}`);
  }
  const markedUp = describeMarkedUp(input);
  if (markedUp) throw badInput(name, `this seems to be ${markedUp}.`);
  if (kind === 'xml') throw badInput(name, `this seems to be XML, which is not read as a document. ${READ}`);
  // Such as a download that failed.
  if (/^(docx|odt|pdf)$/.test(input.extension)) {
    const cause =
      input.size === 0
        ? 'the file is empty.'
        : `it is named like a document, but holds only text. If that is right, end its name with ".txt".`;
    throw badInput(name, cause);
  }
}
