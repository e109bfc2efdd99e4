import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { file, readCorpus } from '../files.ts';

const TEXT = 'the costs\tles dépens\na lien 🙂\tun gage, déjà\n';
const PAIRS = [
  ['the costs', 'les dépens'],
  ['a lien 🙂', 'un gage, déjà'],
];

describe('encodings', () => {
  test.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', false],
    ['utf-16le', true],
    ['utf-16be', false],
    ['utf-16be', true],
    ['utf-32le', true],
  ])('%s, byte-order mark: %s', async (encoding, addBOM) => {
    const { pairs, notices } = await readCorpus(file('a.tsv', iconv.encode(TEXT, encoding, { addBOM })));
    expect(pairs).toEqual(PAIRS);
    expect(notices).toEqual([]);
  });

  test.each([
    ['fr', 'windows-1252', 'les dépens sont à régler'],
    ['de', 'macintosh', 'die Gebühr für Ärzte'],
    ['de', 'cp850', 'die Gebühr für Ärzte'],
    ['pl', 'windows-1250', 'opłata sądowa'],
    ['ru', 'windows-1251', 'Судебная пошлина'],
    ['ru', 'koi8-r', 'Судебная пошлина'],
    ['ja', 'shift_jis', '裁判所の手数料'],
    ['zh', 'gbk', '法院费用'],
    ['zh-TW', 'big5', '法院費用'],
  ])('%s in %s is read by its language, and reported', async (target, encoding, text) => {
    const path = file('a.tsv', iconv.encode(`the fee\t${text}\n`, encoding));
    const { pairs, notices } = await readCorpus(path, { languages: { source: 'en', target } });
    expect(pairs).toEqual([['the fee', text]]);
    expect(notices[0].message).toMatch(/not in Unicode/);
  });

  test('a code page that does not suit the languages is refused until it is named', async () => {
    const path = file('a.tsv', iconv.encode('the fee\tСудебная пошлина\n', 'windows-1251'));
    await expect(readCorpus(path)).rejects.toThrow(/a\.tsv: .*uncertain.*choose its encoding/);
    const named = { encoding: 'windows-1251', table: { columns: { source: 'A', target: 'B' } } };
    expect((await readCorpus(path, named)).pairs).toEqual([['the fee', 'Судебная пошлина']]);
  });

  test('a code page is found when its first accent comes late', async () => {
    const path = file('a.tsv', Buffer.from(`${'a writ\tun bref\n'.repeat(30_000)}costs\tdépens\n`, 'latin1'));
    expect((await readCorpus(path)).pairs.at(-1)).toEqual(['costs', 'dépens']);
  });

  test('a damaged byte in UTF-8 is refused with its line', async () => {
    const path = file('a.tsv', Buffer.concat([Buffer.from(TEXT), Buffer.from('x\t\xE9\n', 'latin1')]));
    await expect(readCorpus(path)).rejects.toThrow(/a\.tsv, line 3: this is not valid utf-8/);
  });

  test('a stray zero byte does not pass for UTF-16', async () => {
    await expect(readCorpus(file('a.tsv', `${TEXT}a \0b\tc\n`))).rejects.toThrow(/line 3: there is a null character/);
  });

  test.each([
    ['%PDF-1.7\n', /seems to be a PDF/],
    ['PK\x03\x04', /ZIP/],
    ['<?xml version="1.0"?><notes/>', /XML/],
    ['\x01\0\0\x02', /holds no text/],
  ])('%j is named for what it is', async (content, message) => {
    await expect(readCorpus(file('a.txt', content))).rejects.toThrow(message);
  });
});

describe('two line-aligned files', () => {
  const read = (source, target) => readCorpus([file('a.en', source), file('a.fr', target)]);

  test.each(['\n', '\r\n', '\r'])('lines may end in %j', async (end) => {
    const { pairs } = await read(`one loan${end}its  rate ${end}`, `un prêt${end}son taux`);
    expect(pairs).toEqual([
      ['one loan', 'un prêt'],
      ['its  rate ', 'son taux'],
    ]);
  });

  test('other separators stay inside their sentence', async () => {
    const { pairs } = await read('a\u2028b\rc\nd\n', 'e\nf\n');
    expect(pairs.map(([source]) => source)).toEqual(['a\u2028b\rc', 'd']);
  });

  test('long files stay in step, whatever falls at the edge of a chunk', async () => {
    const numbers = Array.from({ length: 60_000 }, (_, i) => String(i));
    const { pairs } = await read(numbers.join('\r\n'), numbers.map((n) => `न्याय ${n}`).join('\r\n'));
    expect(pairs).toHaveLength(60_000);
    expect(pairs.filter(([source, target]) => target !== `न्याय ${source}`)).toEqual([]);
  });

  test('different lengths are refused with both counts', async () => {
    await expect(read('a\nb\nc\n', 'd\ne\n')).rejects.toThrow('a.en has 3 lines, but a.fr has 2 lines');
    await expect(read('', 'd\n')).rejects.toThrow('a.en has 0 lines, but a.fr has 1 line');
  });

  test('empty lines are reported, and do not count at the end', async () => {
    const { pairs, notices } = await read('a\n\nb\n\n\n', 'c\n\n\n');
    expect(pairs).toEqual([
      ['a', 'c'],
      ['b', ''],
    ]);
    expect(notices.map(({ places }) => places)).toEqual([['a.en, line 2'], ['a.en, line 3']]);
  });

  test('a file without line ends is refused', async () => {
    await expect(read('a'.repeat(2_500_000), 'b')).rejects.toThrow(/line 1: the line is longer/);
  });
});
