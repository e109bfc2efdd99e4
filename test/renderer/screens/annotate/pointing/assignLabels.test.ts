import { expect, test } from 'vitest';
import {
  assignLabels,
  likeliestWords,
  nearestWords,
  POINTING_KEYS,
  SHAPING_KEYS,
  spotOn,
} from '../../../../../renderer/screens/annotate/pointing/assignLabels.ts';
import { emptyAnnotation } from '../../../../../shared/model.ts';

const wordsOf = (count: number, side = 'source') =>
  Array.from({ length: count }, (_, n) => spotOn(side, [n * 5, n * 5 + 4]));

test.each([1, 19, 20, 21, 45, 46, 250, 494, 495, 680])(
  'each of %i words gets its own label of at most two keys',
  (count) => {
    for (const firsts of [POINTING_KEYS, SHAPING_KEYS]) {
      const words = wordsOf(count);
      const labels = assignLabels(words, words, firsts).map(({ keys }) => keys);
      expect(new Set(labels).size).toBe(count);
      expect(labels.filter((keys) => keys.length > 2 || (keys.length === 2 && labels.includes(keys[0])))).toEqual([]);
    }
  },
);

test('no label begins with a key that accepts, skips or rejects', () => {
  expect([...POINTING_KEYS, ...SHAPING_KEYS].filter((key) => /[ysr\d]/.test(key))).toEqual([]);
});

test('one word of each likely pair comes first, not all the words of the likeliest', () => {
  const choices = [
    { source: [50, 64], target: [0, 4], chance: 0.9 },
    { source: [100, 104], target: [5, 9], chance: 0.2 },
  ];
  const words = likeliestWords(wordsOf(40), { choices, suggestions: [], annotation: emptyAnnotation() });
  expect(words.slice(0, 2).map(({ word }) => word[0])).toEqual([50, 100]);
});

test('the words around a pair come first, on both sides', () => {
  const words = nearestWords([...wordsOf(40), ...wordsOf(40, 'target')], { source: [[50, 54]], target: [[100, 104]] });
  expect(words.slice(0, 6).map(({ word }) => word[0])).toEqual([50, 100, 45, 55, 95, 105]);
});
