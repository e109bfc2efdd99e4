import { expect, test } from 'vitest';
import { file } from '../files.ts';
import { corpus } from '../opened.ts';
import { read } from './documents.ts';

const second = (n) => `00:${String(Math.floor(n / 60)).padStart(2, '0')}:${String(n % 60).padStart(2, '0')},000`;
const srt = (...cues) => cues.map((text, n) => `${n + 1}\n${second(n)} --> ${second(n + 1)}\n${text}\n`).join('\n');

test('cues are joined so that sentences survive', async () => {
  const cues = srt(
    '[Musik]',
    'Wir zahlen <i>alles</i>, z. B.',
    '',
    'Wasser und\nStrom...',
    '...im Voraus.',
    '- Wann?\n- Morgen',
  );
  expect(await read('a.srt', cues, 'de')).toEqual({
    blocks: ['[Musik]', 'Wir zahlen alles, z. B. Wasser und Strom im Voraus.', 'Wann?', 'Morgen'],
    notices: [],
  });
});

test('a pause ends a title, but not a sentence that goes on', async () => {
  const cues =
    'WEBVTT\n\n00:01.000 --> 00:02.000\nPart One\n\n00:09.000 --> 00:10.000\nWe pay\n\n00:20.000 --> 00:21.000\nthe rent.\n';
  expect((await read('a.vtt', cues)).blocks).toEqual(['Part One', 'We pay the rent.']);
});

const SBV = '0:00:01.000,0:00:02.500\nLe loyer est de\n500\n\n0:00:02.500,0:00:04.000\neuros[br]par mois.\n';

test.each(['a.sbv', 'a.srt', 'a.txt'])('SBV is read as %s', async (name) => {
  expect((await read(name, SBV, 'fr')).blocks).toEqual(['Le loyer est de 500 euros par mois.']);
});

test('SBV is paired by its times too', async () => {
  const english =
    '1\n00:00:01,000 --> 00:00:02,500\nThe rent is 500\n\n2\n00:00:02,500 --> 00:00:04,000\neuros a month.\n';
  expect((await corpus([file('a.srt', english), file('b.sbv', SBV)], 'en fr', { format: 'subtitles' })).pairs).toEqual([
    ['The rent is 500', 'Le loyer est de 500'],
    ['euros a month.', 'euros par mois.'],
  ]);
});

const CHINESE = srt(
  '我们每月用 PayPal\nWe use PayPal each month',
  '支付租金\nto pay the rent.',
  'OK\nOK.',
  '谢谢\nThanks.',
);
const GERMAN = srt(
  'Der Mieter und die Bank\nThe tenant and the bank',
  'zahlen das nicht mit.\nshall not pay for that.',
);

test.each([
  [CHINESE, 'zh', ['我们每月用 PayPal 支付租金', 'OK', '谢谢']],
  [CHINESE, 'en', ['We use PayPal each month to pay the rent.', 'OK.', 'Thanks.']],
  [GERMAN, 'de', ['Der Mieter und die Bank zahlen das nicht mit.']],
  [GERMAN, 'en', ['The tenant and the bank shall not pay for that.']],
])('a bilingual file gives the language asked for (%#)', async (cues, language, blocks) => {
  expect(await read('a.srt', cues, language)).toEqual({ blocks, notices: [expect.stringMatching(/two languages/)] });
});

test('a name in Latin letters does not make a file bilingual', async () => {
  const cues = srt('Мы платим через\nPayPal.', 'Это удобно\nи быстро.', 'Все так\nделают.');
  expect(await read('a.srt', cues, 'ru')).toEqual({
    blocks: ['Мы платим через PayPal.', 'Это удобно и быстро.', 'Все так делают.'],
    notices: [],
  });
});

test('automatic captions are read once, a cue at a time', async () => {
  const cues = srt('we pay', 'we pay', 'we pay\nthe rent', 'the rent', 'the rent\non time');
  expect(await read('a.srt', cues)).toEqual({
    blocks: ['we pay', 'the rent', 'on time'],
    notices: [expect.stringMatching(/few full stops/)],
  });
});
