import { expect, test } from 'vitest';
import { Forest } from '../../../../electron/nlp/statistics/Forest.ts';

test('trees of unequal depth give the sum of their leaves, and a value on a cut goes low', () => {
  const forest = new Forest([100, { feature: 1, upTo: 2, low: 10, high: { feature: 0, upTo: -1, low: 1, high: 2 } }]);
  const sums = [
    [5, 2],
    [-1, 3],
    [0, 3],
  ].map((values) => forest.sum(Float32Array.from(values)));
  expect(sums).toEqual([110, 101, 102]);
  expect(new Forest([]).sum(Float32Array.of(1))).toBe(0);
});
