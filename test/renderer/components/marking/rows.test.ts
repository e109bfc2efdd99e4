import { expect, test } from 'vitest';
import { seededRandom } from '../../../../electron/nlp/statistics/random.ts';
import { rowsOf } from '../../../../renderer/components/marking/rows.ts';

const sentence = (word: string, times: number) => `${`${word} `.repeat(times).trim()}. `;
const shown = (texts, links = []) =>
  rowsOf(texts, links).map((row) => ['source', 'target'].map((side) => [...texts[side]].slice(...row[side]).join('')));
const joined = (rows: string[][]) => ({
  source: rows.map(([source]) => source).join(''),
  target: rows.map(([, target]) => target).join(''),
});

test('a short pair is one row, however many sentences it has', () => {
  expect(shown({ source: 'Yes. No.', target: 'Ja. Nein.' })).toEqual([['Yes. No.', 'Ja. Nein.']]);
});

test('a sentence that was translated as two shares its row with both', () => {
  const rows = [
    [sentence('Aa🙂', 20), sentence('Bbb', 22)],
    [sentence('Ccc', 70), sentence('Ddd', 40) + sentence('Eee', 38)],
    [sentence('Fff', 25), sentence('Ggg', 27)],
  ];
  expect(shown(joined(rows))).toEqual(rows);
});

test('text in lower case is cut too', () => {
  const rows = [40, 70, 30].map((length) => [sentence('word', length), sentence('wort', length + 3)]);
  expect(shown(joined(rows))).toEqual(rows);
});

test('Chinese keeps step with English three times as long', () => {
  const rows = [10, 50, 25].map((length) => [`${'字'.repeat(length * 2)}。`, sentence('Words', length)]);
  expect(shown(joined(rows))).toEqual(rows);
});

test('term pairs settle what the lengths leave open', () => {
  const [long, short] = [sentence('Long', 50), sentence('Tiny', 2)];
  const texts = { source: long + long, target: long + short + long };
  const tiny = [long.length, long.length + 4];
  const rowOfShort = (source) =>
    shown(texts, [{ source, target: tiny, chance: 0.9 }]).findIndex(([, target]) => target.includes('Tiny'));
  expect([rowOfShort([0, 4]), rowOfShort([long.length, long.length + 4])]).toEqual([0, 1]);
});

test('the rows always hold the whole text, in order', () => {
  const random = seededRandom(3);
  const text = () =>
    Array.from(
      { length: 1 + random() * 60 },
      () => sentence('Wö𝔯t', 1 + random() * 30) + (random() < 0.1 ? '\n\n' : ''),
    ).join('');
  for (let n = 0; n < 30; n++) {
    const texts = { source: text(), target: text() };
    expect(joined(shown(texts))).toEqual(texts);
  }
});
