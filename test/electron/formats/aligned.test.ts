import { expect, test } from 'vitest';
import { seededRandom } from '../../../electron/nlp/statistics/random.ts';
import { file } from './files.ts';
import { corpus } from './opened.ts';
import { asLines, LEASE } from './paired/lease.ts';

/** The lease's sentences in a random order, none twice in a row. */
function drawn(count) {
  const random = seededRandom(count);
  let n = 0;
  return Array.from(
    { length: count },
    () => LEASE[(n = (n + 1 + Math.floor(random() * (LEASE.length - 1))) % LEASE.length)],
  );
}

async function slipsIn(pairs, change = (lines) => lines) {
  const files = [
    file('a.en', asLines(pairs.map(([en]) => en))),
    file('a.de', asLines(change(pairs.map(([, de]) => de)))),
  ];
  const { notices } = await corpus(files, 'en de');
  return notices.filter(({ detail }) => detail === 'needs-pairing').flatMap(({ places }) => places);
}

const STRAY = 'Diese Zeile gehört nicht dazu.';
const near = (line) => expect.toSatisfy((found) => Math.abs(found - line) <= 1);
const numbersIn = (places) => places.map((place) => place.match(/\d+/g).map(Number));

test.each([
  [40, 1],
  [40, 21],
  [40, 33],
  [30_000, 17_001],
])('in %i lines, a slip from line %i to the end is found', async (count, line) => {
  const places = await slipsIn(drawn(count), (lines) => [...lines.toSpliced(line - 1, 1), STRAY]);
  expect(places).toEqual([expect.stringMatching(/^a.en, line \d+ to the end$/)]);
  expect(numbersIn(places)).toEqual([[near(line)]]);
});

test('slips that come right again are each given with their end, also one of many lines', async () => {
  const strays = Array.from({ length: 12 }, () => STRAY);
  const change = (lines) =>
    lines
      .toSpliced(100, 0, STRAY)
      .toSpliced(130, 1)
      .toSpliced(1000, 12)
      .toSpliced(1500, 0, ...strays);
  expect(numbersIn(await slipsIn(drawn(2000), change))).toEqual([
    [near(101), near(130)],
    [expect.toSatisfy((line) => Math.abs(line - 1001) <= 3), expect.toSatisfy((line) => Math.abs(line - 1512) <= 3)],
  ]);
});

test('sound files get no warning, even with wrong and missing translations', async () => {
  expect(await slipsIn(drawn(40))).toEqual([]);
  const noisy = (lines) => lines.map((line, n) => (n % 9 === 0 ? STRAY : n > 500 && n < 540 ? '' : line));
  expect(await slipsIn(drawn(5000), noisy)).toEqual([]);
  expect(await slipsIn(Array.from({ length: 200 }, (_, n) => [`Sentence ${n}.`, `Satz ${n}.`]))).toEqual([]);
});

test('files of different lengths are refused with the line where they part, and a way on', async () => {
  await expect(slipsIn(drawn(40), (lines) => lines.toSpliced(14, 1))).rejects.toMatchObject({
    message: expect.stringMatching(/40 lines.*39 lines.*at line 1[456]\./),
    flagHint: expect.stringContaining('--unaligned'),
    detail: 'needs-pairing',
  });
});
