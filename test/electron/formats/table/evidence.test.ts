import { expect, test } from 'vitest';
import { file, jsonl } from '../files.ts';
import { corpus, glossary, zip } from '../opened.ts';

const EN = ['harbour', 'anchor', 'sail', 'rudder'];
const PL = ['przystań', 'kotwica', 'żagiel', 'ster'];
const RU = ['гавань', 'якорь', 'парус', 'руль'];
const SAID = ['The ship left the harbour.', 'The anchor is heavy.', 'Raise the sail now.'];
const SAID_PL = ['Statek opuścił przystań.', 'Kotwica jest ciężka.', 'Postaw teraz żagiel.'];
const SAID_RU = ['Корабль покинул гавань.', 'Якорь очень тяжёлый.', 'Поднимите парус.'];
const zipped = (...columns) => columns[0].map((_, n) => columns.map((column) => column[n] ?? ''));
const table = (top, ...columns) =>
  file(
    't.tsv',
    top +
      zipped(...columns)
        .map((row) => row.join('\t'))
        .join('\n'),
  );
const all = (cell) => EN.map(() => cell);
const said = ({ notices }) => notices.map(({ message }) => message).join('\n');

test.each([
  [
    'definitions',
    'en pl',
    ['A place where ships shelter', 'A weight that holds a ship', 'Cloth that takes the wind', 'A blade for steering'],
    PL,
  ],
  ['subjects', 'en pl', ['Ports', 'Mooring', 'Rigging', 'Steering'], PL],
  ['readings', 'en ja', ['みなと', 'いかり', 'ほ', 'かじ'], ['港', '錨', '帆', '舵']],
])('asks when %s stand before the translation', async (_, tags, middle, last) => {
  await expect(glossary(table('', EN, middle, last), tags)).rejects.toThrow('--columns A,C');
});

test('comments in either language stay comments', async () => {
  for (const comments of [
    ['at sea', 'of iron', 'canvas', 'aft'],
    ['mały port', 'żelazna', 'płótno', 'na rufie'],
  ]) {
    expect((await glossary(table('', EN, PL, comments), 'en pl')).pairs).toEqual(zipped(EN, PL));
  }
});

test('"source" may say where a text is from', async () => {
  const path = jsonl(SAID.map((text, n) => ({ source: 'logbook', text, target: SAID_PL[n] })));
  expect((await corpus(path, 'en pl')).pairs).toEqual(zipped(SAID, SAID_PL));
  const cited = table('source\ttext\ttranslation\n', ['Log', 'Manual', 'Novel'], SAID, SAID_PL);
  await expect(corpus(cited, 'en pl')).rejects.toThrow('--columns B,C');
});

test('chosen keys are read from JSON Lines, whose preview has no header to choose', async () => {
  const path = jsonl(SAID.map((target, n) => ({ source: SAID_RU[n], target })));
  expect(said(await corpus(path, 'en ru'))).toContain('--columns target,source');
  const { pairs, layout } = await corpus(path, 'en ru', { table: { columns: { source: 'target', target: 'source' } } });
  expect(pairs).toEqual(zipped(SAID, SAID_RU));
  expect(layout.header).toBeUndefined();
});

test('a wrong script stops a table, and is a warning elsewhere', async () => {
  await expect(glossary(table('', EN, RU), 'en el')).rejects.toThrow('not in the script of Greek');
  const records = SAID.map((source, n) => ({ source, target: SAID_RU[n] }));
  expect(said(await corpus(jsonl(records), 'en pl'))).toContain('not in the script of Polish');
  await expect(corpus(jsonl(records.map((record) => ({ lp: 'en-ru_RU', ...record }))), 'en uk')).rejects.toThrow(
    'Russian',
  );
});

test('romanised text and second scripts are read', async () => {
  expect(said(await glossary(table('', EN, ['gavan', 'yakor', 'parus', 'rul']), 'en ru'))).toContain('Latin letters');
  expect(said(await glossary(table('', EN, ['luka', 'sidro', 'jedro', 'kormilo']), 'en sr'))).toBe('');
  expect(said(await glossary(table('', EN, ['бандаргоҳ', 'лангар', 'елкан', 'руль']), 'en uz'))).toBe('');
});

test('swapped sides are named with their flag', async () => {
  expect(said(await glossary(table('', RU, EN), 'en bg'))).toContain('--reverse');
  expect(said(await corpus(table('', SAID_RU, SAID), 'en ru'))).toContain('--columns B,A');
});

test.each([
  ['Front\tBack\n', [EN, PL]],
  ['Sailing words\tVersion 3.1\n', [EN, PL]],
  ['Author:\tJan Nowak\nShip:\tOrka\n\n', [EN, PL]],
  [
    '#separator:tab\n#html:true\n#guid column:1\n',
    [['a;b', 'c!d', 'e&f', 'g?h'], EN, PL.map((word) => `<i>${word}</i>&nbsp;[sound:x.mp3]`)],
  ],
  ['term\ttranslatable\tforbidden\tpl\n', [EN, all('no'), all('no'), PL]],
  ['Comments\ten Term1\tpl Term1\n', [all('At sea'), EN, PL]],
  ['', [EN, ['/ˈhɑːbə/', '/ˈæŋkə/', '/seɪl/', '/ˈrʌdə/'], PL]],
])('reads only the entries under %j', async (top, columns) => {
  expect((await glossary(table(top, ...columns), 'en pl')).pairs).toEqual(zipped(EN, PL));
});

test.each([
  ['| English | Polish |\n|:--|--:|\n| sail | żagiel |\n', 'en pl', 'żagiel'],
  ['TÜRKÇE\tİNGİLİZCE\nyelken\tsail\n', 'en tr', 'yelken'],
  ['الكلمة بالعربية\tالكلمة بالإنجليزية\nشراع\tsail\n', 'en ar', 'شراع'],
])('reads %j', async (text, tags, target) => {
  expect((await glossary(file('g.txt', text), tags)).pairs).toEqual([['sail', target]]);
});

test.each([
  ['initials', [all('DA'), all('EN-GB'), SAID, all('PL-PL'), SAID_PL]],
  ['licences', [SAID, SAID_PL, SAID.map((_, n) => `CC-BY 4.0 by sailor #${n}`)]],
  ['keys', [['shipLeft', 'anchorWeight', 'raiseSail'], SAID, SAID_PL]],
  ['scores', [['1.0712', '1.0655', '1.0401'], SAID, SAID_PL]],
])('%s are not taken for what they are not', async (name, columns) => {
  const { pairs, records } = await corpus(table('', ...columns.map((cells) => cells.slice(0, 3))), 'en pl');
  expect(pairs).toEqual(zipped(SAID, SAID_PL));
  expect(records[0].id).toBe(name === 'keys' ? 'shipLeft' : undefined);
});

test('reads files named as in FLORES', async () => {
  const path = zip({ 'pol_Latn.devtest': SAID_PL.join('\n'), 'eng_Latn.devtest': SAID.join('\n') });
  expect((await corpus(path, 'en pl')).pairs).toEqual(zipped(SAID, SAID_PL));
});

test.each([
  ['t.json', '[{"id":1,"data":{"text":"Sail."},"annotations":[{"result":[]}]}]', 'Label Studio'],
  ['t.csv', `id,translation\n1,"{'en': 'Sail.', 'pl': 'Płyń.'}"\n`, 'whole records'],
  ['t.csv', 'question,answer\nWho steers?,The pilot\n', 'its titles suggest'],
  [
    't.tsv',
    '1\tWe\twe\tPRON\tPRP\t_\t2\tnsubj\t_\t_\n2\tsail\tsail\tVERB\tVBP\tMood=Ind\t0\troot\t0:root\tSpaceAfter=No\n',
    'CoNLL-U',
  ],
  ['t.tsv', 'a.wav\tThe ship left.\nb.wav\tIt came back.\n', /^(?!.*such as).*one language/],
])('refuses %s for the true reason (%#)', async (name, text, reason) => {
  await expect(corpus(file(name, text), 'en pl')).rejects.toThrow(reason);
});
