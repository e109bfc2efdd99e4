import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { file, readCorpus, readGlossary } from '../files.ts';
import { expectResultOrRefusal } from '../mutations.ts';

const read = (text, options) => readCorpus(file('a.csv', text), options);
const glossary = (text, options) => readGlossary(file('g.csv', text), options);
const PAIRS = [['a lien', 'un gage'], ['fees, costs', 'frais, dépens']]; // prettier-ignore
const CLEAN = 'en,fr\na lien,un gage\n"fees, costs","frais, dépens"\n';

describe.each([readCorpus, readGlossary])('as people save it (%#)', (reader) => {
  test.each([
    CLEAN,
    'a lien;un gage\r\nfees, costs;frais, dépens\r\n',
    'a lien|un gage\rfees, costs|frais, dépens',
    '\uFEFFsep=~\na lien~un gage\nfees, costs~frais, dépens\n',
    'Law words;;\nSaved;3 May;\n;;\nFRANC\u0327AIS\u00A0;Domain;EN-gb\nun gage;x;a lien\n;;\nfrais, dépens;y;fees, costs\n',
    'Target (fr),Source text\nun gage,a lien\n"frais, dépens","fees, costs"\n',
    'English\u00A0term\tterm_fr\na lien\tun gage\nfees, costs\tfrais, dépens\n',
    'en, fr\na lien, un gage\n"fees, costs", "frais, dépens"\n',
    'en, fr\na lien, un gage\n"fees, costs","frais, dépens"\n',
    ',1,a lien,un gage\n,2,"fees, costs","frais, dépens"\n',
  ])('%j', async (text) => {
    expect((await reader(file('a.csv', text))).pairs).toEqual(PAIRS);
  });

  test('gzipped, in UTF-16', async () => {
    expect((await reader(file('a.csv.gz', gzipSync(iconv.encode(CLEAN, 'utf-16le'))))).pairs).toEqual(PAIRS);
  });
});

test.each(['utf-8', 'windows-1252'])('quoted and bare rows may mix, in %s', async (encoding) => {
  const { pairs } = await glossary(iconv.encode('"rate","taux"\n24/7,24/7\n"loan, bridging","prêt relais"', encoding));
  expect(pairs).toEqual([['rate', 'taux'], ['24/7', '24/7'], ['loan, bridging', 'prêt relais']]); // prettier-ignore
});

test.each([
  ['ja', 'shift_jis', '日本語', '裁判所の手数料を表示'],
  ['zh', 'gb18030', '中文', '法院收取的费用'],
  ['ru', 'windows-1251', 'Русский', 'судебная пошлина'],
])('%s in %s', async (target, encoding, title, text) => {
  const bytes = iconv.encode(`English,${title}\ncourt fee,${text}\n`, encoding);
  expect((await read(bytes, { languages: { source: 'en', target } })).pairs).toEqual([['court fee', text]]);
});

test('a Chinese code page is not taken for an old Western one', async () => {
  await expect(glossary(iconv.encode('costs,dépens\n', 'gbk'))).rejects.toThrow(/choose its encoding/);
});

test('a quotation mark inside a bare cell is text, and one that is never closed is an error', async () => {
  expect((await read('a 5" nail,un clou\n')).pairs).toEqual([['a 5" nail', 'un clou']]);
  await expect(read('a,b\n"c,d\ne,f\n')).rejects.toThrow(/row 2.*never closed/);
});

test("an apostrophe in somebody else's table stays", async () => {
  expect((await read("en,fr\n'-itis' is a suffix,'-ite'\n")).pairs).toEqual([["'-itis' is a suffix", "'-ite'"]]);
});

describe('where a table is ambiguous, the error names the flag that settles it', () => {
  test.each([
    ['1,5 kg;2 lb\n', /--separator/, { separator: 'semicolon' }, ['1,5 kg', '2 lb']],
    ['lien,Pfand,gage\n', /3 columns.*--columns/, { columns: { source: 'a', target: '3' } }, ['lien', 'gage']],
    [
      'en,de\nlien,gage\n',
      /English and German, but.*--columns/,
      { columns: { source: 'en', target: 'de' } },
      ['lien', 'gage'],
    ],
    ['German,Spanish\n', /--no-header/, { header: false }, ['German', 'Spanish']],
  ])('%j', async (text, message, table, pair) => {
    await expect(read(text)).rejects.toThrow(message);
    expect((await read(text, { table })).pairs).toEqual([pair]);
    expect((await read(text, { guess: true })).notices[0].message).toMatch(/Check the guess/);
  });

  test('a header in unknown words', async () => {
    expect((await read('Ours,Theirs\na,b\n', { table: { header: true } })).pairs).toEqual([['a', 'b']]);
  });
});

test('words that are also codes or titles stay text', async () => {
  expect((await glossary('it,es\nwrit,bref\nsource,target\n')).pairs).toHaveLength(3);
});

test('a table that looks like a glossary is read as a corpus, with a warning', async () => {
  const { pairs, notices } = await read('Term,Translation\nlien,gage\n');
  expect(pairs).toEqual([['lien', 'gage']]);
  expect(notices[0].message).toMatch(/looks like a glossary/);
});

test('titled columns give synonyms, definitions, notes and deprecated terms', async () => {
  const { records, notices } = await glossary(`English,Synonyms,French,French,Status,Definition (en),Comment
lawyer,,homme de loi,,deprecated,,
lawyer,counsel; advocate,avocat,juriste,,Pleads in court,Common
writ,,bref,,Forbidden,,
`);
  expect(records).toMatchObject([
    {
      source: 'lawyer',
      target: 'avocat',
      variants: { source: ['counsel', 'advocate'], target: ['juriste'] },
      deprecated: { source: [], target: ['homme de loi'] },
      definition: 'Pleads in court',
      note: 'Common',
    },
  ]);
  expect(notices).toMatchObject([{ places: ['g.csv, line 4'] }]);
});

test('the rows of one pair come together, however the table was sorted', async () => {
  const { records } = await read('id,en,fr,en term,fr term\n7,a b,c d,a,c\n8,e,f,,\n7,a b,c d,b,\n');
  expect(records).toMatchObject([
    { id: '7', status: 'done', terms: [{ target: { text: 'c' } }, { source: { text: 'b' }, target: null }] },
    { id: '8' },
  ]);
});

test('gzip that is cut short, or unpacks past the limit, is refused', async () => {
  await expect(read(gzipSync(CLEAN).subarray(0, -6))).rejects.toThrow(/damaged or cut short/);
  const member = gzipSync(Buffer.alloc(2 ** 24, 'a'));
  await expect(read(Buffer.concat(Array.from({ length: 17 }, () => member)))).rejects.toThrow(/more than 256 MB/);
});

test('a file for the other use is named for what it is', async () => {
  const tbx = '<?xml version="1.0"?><martif type="TBX"><text><body/></text></martif>';
  await expect(readCorpus(file('a.tbx', tbx))).rejects.toThrow(/seems to be a glossary/);
  const tmx = '<?xml version="1.0"?><tmx version="1.4"><header/><body/></tmx>';
  await expect(readGlossary(file('a.tmx', tmx))).rejects.toThrow(/seems to be a corpus/);
});

test.each([readCorpus, readGlossary])('mutated text gives a result or a clear error (%#)', async (reader) => {
  const text = 'sep=,\nid,en,fr,en term,fr term,en position,status\n1,"a, ""b""",c d,a,c,[0 1],done\n';
  await expectResultOrRefusal('a.csv', text, reader);
});
