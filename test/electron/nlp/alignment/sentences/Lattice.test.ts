import { expect, test } from 'vitest';
import { Band } from '../../../../../electron/nlp/alignment/sentences/Band.ts';
import { Lattice } from '../../../../../electron/nlp/alignment/sentences/Lattice.ts';

test('the chance of a link is the share of all paths that take it', () => {
  // Two sentences beside two, with lone ones all but barred: 2-2 weighs 3, and 1-1 twice weighs 2 × 0.5.
  const weights = { '1 1 1 1': 2, '1 2 1 2': 0.5, '2 2 2 2': 3 };
  const band = new Band({ source: 2, target: 2 }, [[[0, 0], [2, 2], 0]], []);
  const lattice = new Lattice(band, (a, i, b, j) => Math.log(weights[`${a} ${i} ${b} ${j}`] ?? 1e-12));
  expect(lattice.likely(1, 0.01)).toEqual([
    { source: [0, 1], target: [0, 1], chance: expect.closeTo(0.25, 4) },
    { source: [1, 2], target: [1, 2], chance: expect.closeTo(0.25, 4) },
    { source: [0, 2], target: [0, 2], chance: expect.closeTo(0.75, 4) },
  ]);
  expect(lattice.best(1)).toEqual([{ source: [0, 2], target: [0, 2], chance: expect.closeTo(0.75, 4) }]);
});

test('a lone sentence is sure wherever it may stand', () => {
  const band = new Band({ source: 20, target: 20 }, [[[0, 0], [20, 20], 0]], []);
  const path = new Lattice(band, (a, _, b) => (a * b === 0 ? -2 : -Infinity)).best(1);
  expect(path.map(({ chance }) => chance)).toEqual(Array(40).fill(expect.closeTo(1, 4)));
});
