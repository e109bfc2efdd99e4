import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { isDocument, readBlocks } from '../../../../electron/formats/documents/read.ts';
import { Input } from '../../../../electron/formats/io/input.ts';
import { Notices } from '../../../../electron/formats/notices.ts';
import { file } from '../files.ts';
import { glossary, zip, zipBytes } from '../opened.ts';
import { docx, odt, paragraph, read } from './documents.ts';

/** The header of a compound file, and its list of streams a long way in. */
function office(...streams) {
  const entries = streams.map((name) => Buffer.from(name.padEnd(64, '\0'), 'utf16le'));
  return Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.alloc(300_000), ...entries]);
}

const LEASE = docx(paragraph('A lease.'));

test.each([
  ['a.doc', office('WordDocument', 'Workbook'), /old Word document \(DOC\).*save it as DOCX/],
  ['a.docx', office('WordDocument'), /old Word document/],
  ['a.xls', office('WordDocument', 'Workbook'), /old Excel workbook/],
  ['a.docx', office('EncryptionInfo', 'EncryptedPackage'), /encrypted with a password.*without the password/],
  ['a.doc', '{\\rtf1 A lease.}', /RTF.*save it as DOCX/],
  ['a.tif', Buffer.from('II*\0\x08\0\0\0'), /picture.*scan.*OCR/],
  ['a.pptx', zipBytes({ 'ppt/presentation.xml': '' }), /PowerPoint.*as PDF/],
  ['a.zip', zipBytes({ 'a.docx': LEASE }), /Unpack/],
  ['a.docx.gz', gzipSync(LEASE), /Unpack/],
  ['a.docx', LEASE.subarray(0, -30), /damaged or cut short/],
  ['a.docx', '', /empty/],
  ['a.docx', 'Access denied', /holds only text/],
  ['a.tmx', '<?xml version="1.0"?><tmx/>', /XML, which is not read as a document/],
  ['a.ass', '[Script Info]\n', /Save them as SRT/],
  ['a.mht', 'From: <Saved by Blink>\n', /web archive/],
  ['a.docx', docx('<w:p>'), /not well-formed/],
  ['a.docx', docx(`${'<w:sdt>'.repeat(200)}`), /nested more than 100 deep/],
  ['a.odt', odt(`<text:p>${'<text:span>'.repeat(200)}`), /nested more than 100 deep/],
  ['a.html', '<div>'.repeat(50_000), /nested more than 1,000 deep/],
  ['a.md', `${'>'.repeat(500)} Deep`, /nested too deep/],
])('%s is refused with its cause (%#)', async (name, content, cause) => {
  await expect(read(name, content)).rejects.toThrow(cause);
  await expect(read(name, content)).rejects.toThrow(name);
});

test('a part that would unpack beyond the limit is refused unread', async () => {
  const bytes = Buffer.from(LEASE);
  // The unpacked size of the last part, in the central directory.
  bytes.writeUInt32LE(2 ** 30, bytes.lastIndexOf('PK\x01\x02') + 24);
  await expect(read('a.docx', bytes)).rejects.toThrow(/unpacks to more than 256 MB/);
});

test('an entity that stands for another file is not read', async () => {
  const xml = `<!DOCTYPE d [<!ENTITY e SYSTEM "${file('other.txt', 'Other')}">]><w:document>${paragraph('&e;')}</w:document>`;
  await expect(read('a.docx', zipBytes({ 'word/document.xml': xml }))).rejects.toThrow(/stands for another file/);
});

test('a document is read inside a zip, and a web page when gzipped', async () => {
  const notices = new Notices();
  const archive = await Input.open(zip({ 'en/a.docx': LEASE }), { notices });
  const member = await archive.openMember(archive.members[0], { notices });
  expect(await readBlocks(member, { notices })).toEqual([{ kind: 'paragraph', text: 'A lease.' }]);
  expect((await read('a.html.gz', gzipSync('<p>A lease.'))).blocks).toEqual(['A lease.']);
});

test.each([
  ['a.bin', LEASE, true],
  ['a.HTM', 'Text', true],
  ['a.md', 'Text', true],
  ['a.txt', '<b>Text</b>', false],
  ['a.srt', '1\n00:00:01,000 --> 00:00:02,000\nText\n', false],
])('%s is a document: %#', async (name, content, expected) => {
  expect(isDocument(await Input.open(file(name, content), { notices: new Notices() }))).toBe(expected);
});

test('a document is no glossary, and the message says what it is good for', async () => {
  await expect(glossary(file('a.docx', LEASE), 'en de')).rejects.toThrow(/into a spreadsheet.*Find terms/);
});
