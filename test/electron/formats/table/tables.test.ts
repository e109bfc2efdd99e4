import { describe, expect, test } from 'vitest';
import { file, readCorpus, readGlossary } from '../files.ts';

test('the terms of a glossary are found behind two columns of numbers', async () => {
  const text = '0\t21\tlien\tgage\n1\t51\tdeed\tacte\n2\t77\twrit\tbref\n';
  expect((await readGlossary(file('a.tsv', text))).records).toMatchObject([
    { source: 'lien', target: 'gage', note: '21' },
    { source: 'deed', target: 'acte' },
    { source: 'writ', target: 'bref' },
  ]);
});

describe('a corpus', () => {
  const read = (text) => readCorpus(file('a.tsv', text));

  test.each([
    'a lien\tun gage\n',
    'en\tfr\na lien\tun gage\n',
    'FR\tEN-gb\nun gage\ta lien\n',
    'Français\tEnglish\nun gage\ta lien\n',
    'My corpus\t\n\nSource\tTarget\n\t\na lien\tun gage\n',
    'German\tEnglish\tFrench\nein Pfand\ta lien\tun gage\n',
    'sep=\t\nen\tfr\na lien\tun gage\n',
    '"en"\t"fr"\n"a lien"\t"un gage"\n',
  ])('%j is one pair', async (text) => {
    expect((await read(text)).pairs).toEqual([['a lien', 'un gage']]);
  });

  test('a first row that only mentions a language is data', async () => {
    expect((await read('English\tanglais\nthe source\tla source\n')).pairs).toHaveLength(2);
  });

  test('ids come from a titled or a numbered column', async () => {
    expect((await read('en\tfr\tID\na\tb\tx\n')).records).toMatchObject([{ id: 'x', source: 'a', target: 'b' }]);
    expect((await read('41\ta\tb\n')).records).toMatchObject([{ id: '41', source: 'a', target: 'b' }]);
  });

  test("quotation marks are text, unless they are a spreadsheet's", async () => {
    expect((await read('"No," he said.\t"Non\n"Yes"\tOui"\n')).pairs).toEqual([
      ['"No," he said.', '"Non'],
      ['"Yes"', 'Oui"'],
    ]);
    const { records } = await read('"a ""writ"""\t"un\nbref"\nb\tc\n');
    expect(records).toEqual([
      { at: 'a.tsv, line 1', source: 'a "writ"', target: 'un\nbref' },
      { at: 'a.tsv, line 3', source: 'b', target: 'c' },
    ]);
  });

  test('rows and columns that are left out are reported', async () => {
    const { pairs, notices } = await read('a\tb\nalone\nc\td\textra\n');
    expect(pairs).toHaveLength(2);
    expect(notices.map(({ places }) => places)).toEqual([['a.tsv, line 2'], ['a.tsv, line 3']]);
  });

  test('a file without tabs is refused', async () => {
    await expect(read('a lien;un gage\n')).rejects.toThrow(/no tab.*semicolons/);
    await expect(read('a lien\nthe writ\n')).rejects.toThrow(/second file/);
  });
});

describe('a glossary', () => {
  const read = async (text, options) => (await readGlossary(file('g.txt', text), options)).records;
  const LIST = '# made for a test\nlawyer \tavocat\tjuriste\tconseil\n';

  test('further columns are comments', async () => {
    expect(await read(LIST)).toMatchObject([
      { source: 'lawyer', target: 'avocat', variants: { source: [], target: [] }, note: 'juriste; conseil' },
    ]);
  });

  test('or translations, in either direction', async () => {
    expect(await read(LIST, { alternatives: true })).toMatchObject([
      { source: 'lawyer', target: 'avocat', variants: { source: [], target: ['juriste', 'conseil'] } },
    ]);
    expect(await read(LIST, { alternatives: true, reverse: true })).toMatchObject([
      { source: 'avocat', target: 'lawyer', variants: { source: ['juriste', 'conseil'], target: [] } },
    ]);
  });

  test('a header of languages settles the direction', async () => {
    const text = 'fr\ten\tDomain\tDefinition\ngage\tlien\tlaw\ta claim\n';
    for (const reverse of [false, true]) {
      expect(await read(text, { reverse })).toMatchObject([
        { source: 'lien', target: 'gage', definition: 'a claim', note: 'Domain: law' },
      ]);
    }
  });
});
