import fc from 'fast-check';
import { expect, test } from 'vitest';
import { percentileInterval, resampledTotals } from '../../../../electron/nlp/statistics/bootstrap.ts';
import { cohenKappa, fleissKappa, krippendorffAlpha } from '../../../../electron/nlp/statistics/coefficients.ts';

// The values are those of scikit-learn's cohen_kappa_score.
test.each([
  [
    [
      [88, 14, 18],
      [10, 40, 10],
      [2, 6, 12],
    ],
    0.4915254237288136,
  ],
  [
    [
      [20, 5],
      [10, 15],
    ],
    0.4,
  ],
  [
    [
      [1, 9],
      [8, 2],
    ],
    -0.7,
  ],
])('Cohen’s kappa of %j', (table, kappa) => {
  expect(cohenKappa(table).value).toBeCloseTo(kappa, 12);
});

// The values are those of NLTK's AnnotationTask: pi() and avg_Ao().
test('Fleiss’ kappa of 14 raters and five categories', () => {
  const rows = '0 0 0 0 14,0 2 6 4 2,0 0 3 5 6,0 3 9 2 0,2 2 8 1 1,7 7 0 0 0,3 2 6 3 0,2 5 3 2 2,6 5 2 1 0,0 2 2 3 7';
  const { value, observed } = fleissKappa(rows.split(',').map((row) => ({ counts: row.split(' ').map(Number) })));
  expect(value).toBeCloseTo(0.20993070442195513, 12);
  expect(observed).toBeCloseTo(0.37802197802197796, 12);
  expect(() => fleissKappa([{ counts: [1, 1] }, { counts: [2, 1] }])).toThrow('same number of raters');
});

// The value is that of NLTK's AnnotationTask.alpha().
test('Krippendorff’s alpha of four raters with gaps', () => {
  const raters = ['123321412...', '1233224125.3', '.3332342251.', '12332441251.'];
  const rated = Array.from({ length: 12 }, (_, item) => ({
    counts: ['1', '2', '3', '4', '5'].map((category) => raters.filter((rater) => rater[item] === category).length),
  }));
  expect(krippendorffAlpha(rated)).toMatchObject({ value: expect.closeTo(0.743421052631579, 12), items: 11 });
});

test('a coefficient with no items, or one category, is undefined', () => {
  expect(
    cohenKappa([
      [0, 0],
      [0, 7],
    ]),
  ).toMatchObject({ value: null, why: 'one-category' });
  expect(cohenKappa([])).toMatchObject({ value: null, why: 'no-items' });
  for (const coefficient of [fleissKappa, krippendorffAlpha]) {
    expect(coefficient([{ counts: [3, 0], times: 5 }])).toMatchObject({ value: null, why: 'one-category' });
    expect(coefficient([{ counts: [1, 0] }])).toMatchObject({ value: null, why: 'no-items' });
  }
});

test('an item that stands for several counts as they would', () => {
  const item = fc.record({ counts: fc.array(fc.nat(4), { minLength: 3, maxLength: 3 }), times: fc.nat(5) });
  const property = fc.property(fc.array(item), (rated) => {
    const spelt = krippendorffAlpha(
      rated.flatMap(({ counts, times }) => Array.from({ length: times }, () => ({ counts }))),
    );
    expect(krippendorffAlpha(rated).value).toEqual(spelt.value === null ? null : expect.closeTo(spelt.value, 10));
  });
  fc.assert(property, { seed: 1 });
});

test('percentiles are those of numpy.percentile', () => {
  expect(percentileInterval([3, 1, 4, 1, 5, 9, 2, 6])).toEqual([1, expect.closeTo(8.475, 12)]);
});

test('the bootstrap of a proportion gives the textbook interval, and depends only on its seed', () => {
  const rows = Array.from({ length: 400 }, (_, i) => [i < 120 ? 1 : 0, 1]);
  const totals = resampledTotals(rows, { seed: 7, resamples: 2000 });
  expect(totals.every(([, size]) => size === 400)).toBe(true);
  const margin = 1.96 * Math.sqrt((0.3 * 0.7) / 400);
  const interval = percentileInterval(totals.map(([hits, size]) => hits / size));
  expect(interval).toEqual([expect.closeTo(0.3 - margin, 2), expect.closeTo(0.3 + margin, 2)]);
  expect(resampledTotals(rows, { seed: 7, resamples: 20 })).toEqual(totals.slice(0, 20));
  expect(resampledTotals(rows, { seed: 8, resamples: 20 })).not.toEqual(totals.slice(0, 20));
});
