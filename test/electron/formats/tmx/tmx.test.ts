import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { wording } from '../../testProject.ts';
import { file, readCorpus } from '../files.ts';
import { messages, tmx, tmxText, tu, tuv } from '../xml/samples.ts';

const project = (source, target) => ({ languages: { source, target } });

test.each(['utf-16le', 'utf-16be'])('%s is read with or without a byte-order mark', async (encoding) => {
  const text = tmxText(`<tu>${tuv('en', 'size')}${tuv('de', 'Größe')}</tu>`);
  for (const addBOM of [true, false]) {
    const path = file('a.tmx', iconv.encode(text, encoding, { addBOM }));
    expect((await readCorpus(path, project('en', 'de'))).pairs).toEqual([['size', 'Größe']]);
  }
});

test('languages match by tag and never by position', async () => {
  const path = tmx([
    `<tu>${tuv('es-AR', 'deuda')}${tuv('de', 'Schuld')}${tuv('EN-au', 'debt')}</tu>`,
    `<tu>${tuv('en', 'rate')}${tuv('de', 'Satz')}</tu>`,
    '<tu><tuv lang="EN"><seg>lien</seg></tuv><tuv lang="ES"><seg>gravamen</seg></tuv></tu>',
  ]);
  const { pairs, notices } = await readCorpus(path, project('en', 'es'));
  expect(pairs.join(' ')).toBe('debt,deuda lien,gravamen');
  const message = 'Units with no text in Spanish (es) were left out';
  expect(notices).toContainEqual({ message, count: 1, places: ['memory.tmx, line 4'] });
});

test('other languages are named, and reversed ones are turned round', async () => {
  const path = tmx(tu('fee', 'frais'));
  await expect(readCorpus(path, project('en', 'hi'))).rejects.toThrow(
    'the file is in English (en) and French (fr), but the project is in English (en) and Hindi (hi).',
  );
  const reversed = await readCorpus(path, project('fr', 'en'));
  expect(reversed.pairs).toEqual([['frais', 'fee']]);
  expect(messages(reversed)).toContain('other way round');
});

test('codes go, highlighted words stay, and terms pair by number', async () => {
  const source =
    '<bpt i="1">&lt;b></bpt><hi type="term" x="1">court</hi><ept i="1">&lt;/b></ept> <hi type="term" x="2">fee</hi>';
  const target =
    '<hi type="term" x="2">frais </hi>de<ph type="lb">br<sub>aside</sub></ph><hi type="term" x="1">justice</hi>';
  const read = await readCorpus(tmx(tu(source, target).replace('<tu>', '<tu><note>checked</note>')));
  expect(read.records).toMatchObject([{ source: 'court fee', target: 'frais de justice', note: 'checked' }]);
  expect(read.records[0].terms.map(wording)).toEqual(['court=justice', 'fee=frais']);
  expect(messages(read)).toContain('Texts inside formatting codes were left out');
});

test.each(['lb', 'pb', 'cb'])('the break "%s" of TMX 1.4b parts words', async (type) => {
  expect((await readCorpus(tmx(tu(`court<ph type="${type}"/>fee`, 'frais')))).pairs).toEqual([['court fee', 'frais']]);
});
