import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readPdf } from '../../../../../electron/formats/documents/pdf/read.ts';
import { Input } from '../../../../../electron/formats/io/input.ts';
import { Notices } from '../../../../../electron/formats/notices.ts';
import { read } from '../documents.ts';
import { PICTURE, text, writePdf } from './writePdf.ts';

const fixture = (name) => join(import.meta.dirname, name);
const GOOD = text(50, 400, 'The lease ends in May.');
const RUBBISH = text(50, 400, '7KH\x03OHDVH\x03HQGV\x03LQ\x030D\\\x11');
const DAMAGED = { content: 'not packed at all', filter: '/Filter /FlateDecode' };

test.each([
  ['a scan', writePdf(PICTURE, PICTURE + text(300, 780, '2')), /a\.pdf: this PDF is a scan.*OCR/],
  ['an empty file', writePdf(''), /a\.pdf: this PDF has no text/],
  ['a file with a password', readFileSync(fixture('password.pdf')), /a\.pdf: this PDF is encrypted/],
  ['a file that is cut short', writePdf(GOOD).subarray(0, 300), /a\.pdf: this PDF is damaged/],
  ['a damaged page', writePdf(DAMAGED), /a\.pdf: this PDF is damaged/],
  ['a text layer of rubbish', writePdf(RUBBISH), /a\.pdf: .*fonts do not say which letters/],
])('%s is refused', async (_, file, message) => {
  await expect(read('a.pdf', file)).rejects.toThrow(message);
});

test('a stream that unpacks without end is refused', async () => {
  const content = deflateSync(Buffer.alloc(270 * 1024 ** 2, ' '), { level: 3 });
  const page = { content: deflateSync(content).toString('latin1'), filter: '/Filter [/FlateDecode /FlateDecode]' };
  await expect(read('a.pdf', writePdf(page))).rejects.toThrow(/unpacks to more than 256 MB/);
}, 60_000);

test('an encrypted file that opens without a password is read', async () => {
  expect((await read('a.pdf', readFileSync(fixture('no-copying.pdf')))).blocks).toEqual(['The lease ends in May.']);
});

test('empty lines before the file do no harm', async () => {
  const file = Buffer.concat([Buffer.from('\r\n\r\n'), writePdf(GOOD)]);
  expect((await read('a.pdf', file)).blocks).toEqual(['The lease ends in May.']);
});

test('bad pages among good ones are named, and a blank page is not', async () => {
  const { blocks, notices } = await read('a.pdf', writePdf(GOOD, PICTURE, PICTURE, '', PICTURE, RUBBISH, DAMAGED));
  expect(blocks).toEqual(['The lease ends in May.']);
  expect(JSON.stringify(notices)).toMatch(
    /scans.*a\.pdf, pages 2–3, 5.*fonts.*a\.pdf, page 6.*damaged.*a\.pdf, page 7/,
  );
});

test('progress rises to 1, and an error from it cancels the reading', async () => {
  const notices = new Notices();
  const input = await Input.open(fixture('no-copying.pdf'), { notices });
  const reports = [];
  await readPdf(input, { notices, progress: (done) => reports.push(done) });
  expect([...new Set(reports.filter(Boolean))]).toEqual([0.5, 1]);
  const cancelled = new Error('cancelled');
  const cancel = () => {
    throw cancelled;
  };
  await expect(readPdf(input, { notices, progress: cancel })).rejects.toBe(cancelled);
});
