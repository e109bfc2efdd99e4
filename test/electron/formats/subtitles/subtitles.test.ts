import { expect, test } from 'vitest';
import { file } from '../files.ts';
import { corpus, glossary } from '../opened.ts';

const time = (seconds) => new Date(Math.round(seconds * 1000)).toISOString().slice(11, 23).replace('.', ',');
const srt = (cues) =>
  file('a.srt', cues.map(([start, end, text], n) => `${n + 1}\n${time(start)} --> ${time(end)}\n${text}\n`).join('\n'));
const read = (source, target) => corpus([srt(source), srt(target)], 'es ja');
const messages = ({ notices }) => notices.map(({ message }) => message).join('\n');

/** Cues of uneven lengths, close behind each other, whose texts are their numbers. */
function film(count) {
  let [seed, now] = [7, 10];
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  return Array.from({ length: count }, (_, n) => [
    (now += 0.1 + random() ** 3 * 3),
    (now += 1 + 3 * random()),
    `n${n}`,
  ]);
}

test('tags, styles, notes and positions go, and lines are joined', async () => {
  const spanish =
    '1\r\n00:00:01,000 --> 00:00:03,000 X1:10 X2:20\r\n{\\an8}<i>Paga la</i>\r\n<font color="red">fianza.</font>\r\n2\r\n00:00:04,000 --> 00:00:05,000\r\n1984\r\n\r\n3\r\n00:00:06,000 --> 00:00:07,000\r\nSi a < b\r\n\r\ny b > c\r\n';
  const japanese =
    'WEBVTT\nKind: captions\n\nSTYLE\n::cue { color: red }\n\nintro\n00:01.000 --> 00:03.000 line:0\n<v 大家><ruby>敷金<rt>しききん</rt></ruby>を\n<00:02.000><c.loud>払え。</c>\n\nNOTE 確認\nすること\n\n00:04.000 --> 00:05.000\n1984\n\n00:06.000 --> 00:07.000\na &lt; b &amp; c\n';
  const { pairs, notices } = await corpus([file('es.srt', spanish), file('ja.txt', japanese)], 'es ja');
  expect(pairs).toEqual([
    ['Paga la fianza.', '敷金を払え。'],
    ['1984', '1984'],
    ['Si a < b y b > c', 'a < b & c'],
  ]);
  expect(notices).toEqual([]);
});

test('a split cue is joined and a missing one left out, though the counts are equal', async () => {
  const result = await read(
    [[1, 5, 'uno dos'], [6, 8, 'tres'], [9, 11, 'cuatro']],
    [[1, 3, '一'], [3, 5, '二'], [9.2, 11.3, '四']],
  ); // prettier-ignore
  expect(result.pairs).toEqual([
    ['uno dos', '一 二'],
    ['cuatro', '四'],
  ]);
  expect(messages(result)).toMatch(/joined[^]*left out/);
});

test('evenly timed cues tell a missing first cue from a shift by one', async () => {
  const even = [0, 1, 2, 3].map((n) => [3 * n, 3 * n + 2, `n${n}`]);
  expect((await read(even, even.slice(1))).pairs).toEqual(even.slice(1).map(([, , text]) => [text, text]));
  const late = await read(even, even.map(([start, end, text]) => [start + 3, end + 3, text])); // prettier-ignore
  expect(late.pairs).toEqual(even.map(([, , text]) => [text, text]));
  expect(messages(late)).toContain('3 s later');
});

test.each([
  ['two subtitlers', (t, n) => t + 0.2 * Math.sin(n), 390],
  ['a shift', (t) => t - 7.3, 400],
  ['a break half-way', (t, n) => (n < 260 ? t : t + 4), 245],
  ['a short break', (t, n) => (n < 260 ? t : t + 2.2), 245],
])('%s never gives a wrong pair', async (_, move, least) => {
  const cues = film(400);
  const { pairs } = await read(cues, cues.map(([start, end, text], n) => [move(start, n), move(end, n), text])); // prettier-ignore
  expect(pairs.filter(([source, target]) => source !== target)).toEqual([]);
  expect(pairs.length).toBeGreaterThanOrEqual(least);
});

test('files for different frame rates are refused', async () => {
  const cues = film(400);
  const faster = cues.map(([start, end, text]) => [start * 0.959, end * 0.959, text]);
  await expect(read(cues, faster)).rejects.toThrow(/their times do not agree/);
});

test('what cannot be paired is refused with its cause', async () => {
  const one = srt([[1, 2, 'Hola, Ana.']]);
  await expect(corpus(one, 'es ja')).rejects.toMatchObject({ detail: 'needs-two-files', message: /one language/ });
  await expect(glossary(one, 'es ja')).rejects.toThrow(/a subtitle file/);
  await expect(corpus([one, file('b.txt', '一\n二\n三\n')], 'es ja')).rejects.toThrow(/b.txt: there are no subtitles/);
  const broken = file('b.srt', '1\n00:00:01,000 -> 00:00:02,000\n一\n');
  await expect(corpus([one, broken], 'es ja')).rejects.toThrow(/b.srt, line 2: these times/);
});

test('pairing is offered where sentences run over several subtitles', async () => {
  const cues = (...texts) => film(12).map(([start, end], n) => [start, end, texts[n % texts.length]]);
  const japanese = cues('敷金を', '払え。');
  const offers = async (spanish) => (await read(spanish, japanese)).notices.map(({ detail }) => detail);
  expect(await offers(cues('Paga la', 'fianza.'))).toEqual(['needs-pairing']);
  expect(await offers(cues('Paga.', 'Es la fianza.'))).toEqual([]);
  expect(await offers(cues('paga la', 'fianza'))).toEqual([]);
});
