import { expect, test } from 'vitest';
import { odt } from './documents/documents.ts';
import { file } from './files.ts';
import { corpus, glossary, zip, zipBytes } from './opened.ts';
import { inlineRows, workbook } from './xlsx/workbooks.ts';

const PAIR = ['Płać czynsz.', 'Paga la renta.'];
const [PL, ES] = PAIR.map((text) => `${text}\n`);
const TMX = `<tmx version="1.4"><header srclang="pl"/><body><tu><tuv xml:lang="pl"><seg>${PAIR[0]}</seg></tuv><tuv xml:lang="es"><seg>${PAIR[1]}</seg></tuv></tu></body></tmx>`;
const TSV = `${PAIR.join('\t')}\n`;
const cue = (text) => `1\n00:00:01,000 --> 00:00:02,000\n${text}`;
const LITTER = { README: 'Corpus\tLaws\n', 'LICENSE.txt': 'CC0', '__MACOSX/._a.tmx': '\0\x05', 'a/.DS_Store': '\0' };

test.each([
  { 'a/pamięć.tmx': TMX, 'tmx14.dtd': '<!ELEMENT tmx ANY>', 'about.txt': 'Made in 2020.', 'guide.pdf': '%PDF-1.7' },
  { 'a.tmx': Buffer.from(`\uFEFF${TMX}`, 'utf16le') },
  { 'a.tsv': TSV },
  { 'a.json': JSON.stringify([PAIR]) },
  { 'a.xlsx': workbook({ One: inlineRows([['pl', 'es'], PAIR]) }) },
  {
    'Laws.es-pl.es': ES,
    'Laws.es-pl.pl': PL,
    'Laws.es-pl.ids': 'es/1.xml\tpl/1.xml\n',
    'Laws.es-pl.xml': '<?xml version="1.0"?><cesAlign/>',
  },
  { 'laws_es.txt': ES, 'laws_fr.txt': 'Paie le loyer.\n', 'laws_pl.txt': PL },
  { 'Spanish.txt': ES, 'Polish.txt': PL },
  { 'es/laws.txt': ES, 'pl/laws.txt': PL },
  { 'train.tgt': ES, 'train.src': PL },
  { 'film.es.srt': cue(ES), 'film.pl.srt': cue(PL) },
])('zip %# gives its one corpus', async (files) => {
  expect((await corpus(zip({ ...LITTER, ...files }), 'pl es')).pairs).toEqual([PAIR]);
});

test('without a project, the names in the zip give the languages', async () => {
  const { declared, pairs } = await corpus(zip({ 'a.es-pl.es': ES, 'a.es-pl.pl': PL }));
  expect([declared, pairs]).toEqual([{ source: 'es', target: 'pl' }, [PAIR.toReversed()]]);
});

test('a region in lower case is read, as OPUS writes it', async () => {
  expect((await corpus(zip({ 'a.es_mx-pl.es_mx': ES, 'a.es_mx-pl.pl': PL }), 'pl es')).pairs).toEqual([PAIR]);
});

test('each language may have a zip of its own', async () => {
  expect((await corpus([zip({ 'a.txt': PL }), zip({ 'b.txt': ES })], 'pl es')).pairs).toEqual([PAIR]);
});

test('a glossary is taken from beside a memory, which is reported', async () => {
  const { pairs, notices } = await glossary(zip({ 'a.tmx': TMX, 'a.csv': 'pl,es\nczynsz,renta\n' }), 'pl es');
  expect(pairs).toEqual([['czynsz', 'renta']]);
  expect(notices).toMatchObject([{ places: ['a.tmx'] }]);
});

test.each([
  [{ 'a.tmx': TMX, 'b.tsv': TSV }, /several files.*"a.tmx" and "b.tsv"/],
  [{ 'dev.pl': PL, 'dev.es': ES, 'test.pl': PL, 'test.es': ES }, /several files.*"dev.pl".*"test.es"/],
  [{ 'a.de': 'Zahl.\n', 'a.fr': 'Paie.\n' }, /German \(de\) and French/],
  [{ 'one.txt': PL, 'two.txt': ES }, /nothing to import.*"one.txt" and "two.txt"/],
  [{ 'a.pl': PL + PL, 'a.es': ES }, /data.zip\/a.pl has 2 lines/],
  [{ 'a.pdf': '%PDF-1.7' }, /data.zip\/a.pdf: this seems to be a PDF/],
  [{ 'b.zip': zipBytes({ 'a.tmx': TMX }) }, /a zip inside a zip/],
  [{}, /empty/],
])('zip %# is refused', async (files, message) => {
  await expect(corpus(zip(files), 'pl es')).rejects.toThrow(message);
});

test.each([
  [/damaged/, (bytes) => bytes.write('X', bytes.indexOf('renta'))],
  [/password/, (bytes, entry) => bytes.writeUInt16LE(1, entry + 8) && bytes.writeUInt32LE(TSV.length + 14, entry + 20)],
  [
    /unpacks to more than 256 MB/,
    (bytes, entry) => bytes.writeUInt16LE(8, entry + 10) && bytes.writeUInt32LE(1e9, entry + 24),
  ],
])('a zip is refused as %s', async (message, spoil) => {
  const bytes = zipBytes({ 'a.tsv': TSV }, 0);
  spoil(bytes, bytes.indexOf('PK\x01\x02'));
  await expect(corpus(file('a.zip', bytes), 'pl es')).rejects.toThrow(message);
});

test('two documents in a zip that does not compress them are not taken for one', async () => {
  const [pl, es] = ['Najemca płaci czynsz.', 'El inquilino paga la renta.'];
  const files = { 'umowa.pl.odt': odt(`<text:p>${pl}</text:p>`), 'umowa.es.odt': odt(`<text:p>${es}</text:p>`) };
  expect((await corpus(file('data.zip', zipBytes(files, 0)), 'pl es')).pairs).toEqual([[pl, es]]);
});
