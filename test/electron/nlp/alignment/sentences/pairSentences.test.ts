import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../../../electron/nlp/statistics/random.ts';
import { LEAST_SURE } from '../../../../../shared/documents.ts';
import { LEASE } from '../../../formats/paired/lease.ts';
import { keyOf, linksOf, missed, only, pair, story, wordOf } from './madeUp.ts';

const lease = LEASE.map((texts) => texts.map((text) => [text]));
const german = { tags: ['en', 'de'] };
const missedIn = async (rows, options) => missed(rows, await pair(rows, options));
const isDoubtful = ({ score }) => score < LEAST_SURE;

describe('short documents', () => {
  test.each([1, 2, 3, 5, 10, 14])('%i sentences are paired with confidence', async (count) => {
    const links = await pair(lease.slice(0, count), german);
    expect(missed(lease.slice(0, count), links)).toEqual([]);
    expect(links.filter(isDoubtful)).toEqual([]);
  });

  test('a sentence may be left out, or joined to the next', async () => {
    const joined = [[LEASE[8][0], LEASE[9][0]], [`${LEASE[8][1].slice(0, -1)}, und ${LEASE[9][1]}`]];
    const rows = [...lease.slice(0, 2), ...only(0, [lease[2]]), ...lease.slice(3, 8), joined, ...lease.slice(10)];
    expect(await missedIn(rows, german)).toEqual([]);
  });

  test('one Chinese sentence may be five English ones', async () => {
    const rows = [
      [['天亮了。'], ['Day broke.']],
      [['“你要去哪里？”母亲问。'], ["'Where are you going?' his mother asked."]],
      [
        ['他没有回答，穿上外套，拿起桌上的雨伞，轻轻关上了门，一个人沿着河边慢慢地向车站走去。'],
        [
          'He did not answer.',
          'He put on his coat.',
          'He took the umbrella from the table.',
          'He shut the door softly.',
          'Then he walked slowly along the river to the station, alone.',
        ],
      ],
      [['火车晚点了20分钟！'], ['The train was 20 minutes late!']],
      [['他只好在站台上等着。'], ['He had to wait on the platform.']],
    ];
    expect(await missedIn(rows, { tags: ['zh', 'en'] })).toEqual([]);
  });

  test('beside an empty document, every sentence is alone', async () => {
    expect(await pair([])).toEqual([]);
    for (const side of [0, 1]) expect(await missedIn(only(side, lease))).toEqual([]);
  });
});

describe('damaged documents in languages that share nothing', () => {
  const rows = story(300);
  const copied = (part) => part.flatMap(([source]) => source.map((text) => [[text], [text]]));
  const [first, second, third] = [0, 100, 200].map((start) => rows.slice(start, start + 100));
  const [moved, kept] = [second.slice(0, 30), second.slice(30)];
  test.each([
    ['nothing is missing', [rows]],
    ['the first third is missing', [only(0, first), second, third]],
    ['the second third is missing', [first, only(1, second), third]],
    ['the last third is missing', [first, second, only(0, third)]],
    ['each has a part of its own', [only(1, first), second, only(0, third)]],
    ['a third is not translated', [first, copied(second), third]],
    ['a section is moved', [first, only(0, moved), kept, only(1, moved), third]],
  ])('%s', async (_, parts) => {
    const links = await pair(parts.flat());
    expect(missed(parts.flat(), links).length).toBeLessThan(4);
    expect(links.filter(isDoubtful).length).toBeLessThan(8);
  });

  test('a long book is found far from the diagonal', async () => {
    const book = story(2400);
    const damaged = [only(0, book.slice(0, 700)), book.slice(700, 1700), only(1, book.slice(1700))].flat();
    expect((await missedIn(damaged)).length).toBeLessThan(10);
  });

  test('documents that are no translation are doubtful throughout', async () => {
    const links = await pair([...only(0, rows), ...only(1, story(300, { seed: 2 }))]);
    expect(links.every(isDoubtful)).toBe(true);
  });
});

describe('where lengths tell nothing', () => {
  const even = (count) => story(count, { split: 0, even: true });
  const lacking = (rows, ...places) => rows.flatMap((row, n) => (places.includes(n) ? only(n % 2, [row]) : [row]));
  /** No word comes twice, so nothing can be learnt. */
  const unique = Array.from({ length: 12 }, (_, n) =>
    [0, 1].map((side) => [0, 1, 2, 3].map((k) => wordOf(side, 4 * n + k, 4))),
  );
  const plain = unique.map((row) => row.map((words) => [words.join(' ')]));

  test('the doubt is shown', async () => {
    expect((await pair(lacking(plain, 4))).filter(isDoubtful).length).toBeGreaterThan(5);
  });

  test('the words are learnt', async () => {
    expect(await missedIn(lacking(even(200), 40, 90, 151))).toEqual([]);
  });

  test('numbers decide, in any digits and with any separator', async () => {
    const arabic = (text) => text.replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[digit]);
    const rows = plain.map(([[source], [target]], n) => [
      [`${source} 1,${200 + n}`],
      [arabic(`${target} 1.${200 + n}`)],
    ]);
    expect(await missedIn(lacking(rows, 4))).toEqual([]);
  });

  test.each([
    [
      'ru',
      ['Barcelona', 'Toronto', 'Lisbon', 'Denver', 'Dublin', 'Madrid'],
      ['Барселона', 'Торонто', 'Лиссабон', 'Денвер', 'Дублин', 'Мадрид'],
    ],
    [
      'zh',
      ['Beijing', 'Nanchang', 'Wuhan', 'Guilin', 'Suzhou', 'Dalian'],
      ['北京', '南昌', '武汉', '桂林', '苏州', '大连'],
    ],
  ])('names decide in the script of %s', async (tag, names, written) => {
    const rows = names.map((name, n) => [[`${plain[n][0]} ${name}`], [`${plain[n][1]} ${written[n]}`]]);
    expect(await missedIn(lacking(rows, 2), { tags: ['en', tag] })).toEqual([]);
  });

  test('terms decide, also those of several words', async () => {
    const terms = unique.map(([source, target], n) => ({
      source: source.slice(0, 1 + (n % 2)).join(' '),
      target: target[1],
    }));
    expect(await missedIn(lacking(plain, 4), { terms })).toEqual([]);
  });

  test('headings pair with headings', async () => {
    const rows = plain.map((row, n) =>
      row.map(([text]) => [{ text, kind: [3, 5, 8].includes(n) ? 'heading' : 'paragraph' }]),
    );
    expect(await missedIn(lacking(rows, 4))).toEqual([]);
  });

  test('a settled link anchors its neighbours', async () => {
    const rows = lacking(plain, 4);
    expect(await missedIn(rows)).not.toEqual([]);
    expect(await missedIn(rows, { settled: [linksOf(rows)[4]] })).toEqual([]);
  });

  describe('the model', () => {
    const vectorOf = (seed) => {
      const random = seededRandom(seed);
      const vector = Float32Array.from({ length: 64 }, () => random() - 0.5);
      return vector.map((value) => value / Math.hypot(...vector));
    };
    // Their words are not in the story, so only the model can tell these sentences apart.
    const strange = plain.map((row) => row.map(([text], side) => [text.replace(/(?=\S{4})/g, side ? 'ჰ' : 'q')]));
    const rows = lacking([...story(150, { split: 0 }), ...strange, ...story(150, { seed: 3, split: 0 })], 154);
    const places = new Map(rows.flatMap((row, n) => row.flat().map((text) => [text, n])));

    test('decides, and reads little but the doubtful place', async () => {
      const read = [];
      const meanings = async (texts) => texts.map((text) => (read.push(text), vectorOf(places.get(text))));
      expect(await missedIn(rows)).not.toEqual([]);
      expect(await missedIn(rows, { meanings })).toEqual([]);
      expect(read.length).toBeLessThan(places.size / 3);
    });

    test('changes nothing in languages that it does not know', async () => {
      const meanings = async (texts) => texts.map((_, n) => vectorOf(n));
      expect(await pair(rows, { meanings })).toEqual(await pair(rows));
    });
  });
});

test('the text of a table keeps to its cell', async () => {
  const cell = (text, opens = true) => ({ text, kind: 'cell', opens });
  const rows = story(120, { split: 0.2 }).flatMap((row, n) => [
    [[cell(`2.${n}`)], [cell(`2.${n}`)]],
    row.map((texts) => texts.map((text, at) => cell(text, at === 0))),
    ...Array.from({ length: 1 + (n % 3) }, () => [[cell('✓')], [cell('✓')]]),
    ...(n % 20 === 7 ? [[[cell('see')], []]] : []),
  ]);
  expect(await missedIn(rows)).toEqual([]);
});

test('progress never falls, and cancels by throwing', async () => {
  const seen = [];
  await pair(lease, { progress: (done) => seen.push(done) });
  expect(seen).toEqual(seen.toSorted());
  expect(seen.at(-1)).toBeGreaterThan(0.5);
  const progress = () => {
    throw new Error('Cancelled');
  };
  await expect(pair(lease, { progress })).rejects.toThrow('Cancelled');
});

test.each([
  [
    'cross',
    [
      [[1], [3]],
      [[2], [1]],
    ],
  ],
  [
    'share a sentence',
    [
      [[1, 2], [1]],
      [[2], [2]],
    ],
  ],
  ['have a hole', [[[1, 3], [1]]]],
  ['lie beyond the end', [[[13, 14], [13]]]],
])('settled links that %s are refused', async (_, links) => {
  const settled = links.map(([source, target]) => ({ source, target }));
  await expect(pair(lease, { settled })).rejects.toThrow(RangeError);
});

test('settled lone sentences that follow each other keep their order', async () => {
  const rows = [lease[0], ...only(1, [lease[1]]), ...only(0, [lease[1]]), ...only(1, [lease[2]]), lease[3]];
  const links = await pair(rows, { ...german, settled: linksOf(rows).slice(1, 4) });
  expect(links.map(keyOf)).toEqual(['0:0', ':1', '1:', ':2', '2:3']);
});

test('any text gives every sentence one link, keeps the settled links, and gives the same again', async () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 30 }),
    fc.constantFrom(...LEASE.flat(), '✓', '1.2', '“', 'สวัสดีครับ', 'ホテルへ行く。', 'word '.repeat(900)),
  );
  const sentence = fc.record({ text, kind: fc.constantFrom('paragraph', 'heading', 'cell'), opens: fc.boolean() });
  const side = fc.oneof(fc.array(sentence, { maxLength: 2 }), fc.array(sentence, { maxLength: 9 }));
  const document = fc.array(fc.tuple(side, side, fc.boolean()), { maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(document, async (drawn) => {
      const rows = drawn.map((row) => row.slice(0, 2));
      const settled = linksOf(rows).filter((link, n) => drawn[n][2] && keyOf(link) !== ':');
      const links = await pair(rows, { settled });
      for (const name of ['source', 'target']) {
        expect(links.flatMap((link) => link[name])).toEqual(linksOf(rows).flatMap((link) => link[name]));
      }
      expect(links.every((link) => link.score >= 0 && link.score <= 1 && keyOf(link) !== ':')).toBe(true);
      expect(links).toEqual(expect.arrayContaining(settled.map((link) => ({ ...link, score: 1 }))));
      expect(await pair(rows, { settled })).toEqual(links);
    }),
    { seed: 19, numRuns: 120 },
  );
});
