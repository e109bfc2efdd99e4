import { expect, test } from 'vitest';
import { agreementOf, validate } from '../../../../../electron/features/evaluation/judgement/core/figures.ts';

const first = 'CT CT CT CT CT RE IE IE PE ILS TD REM CT TD CT PE'.split(' ');
const second = 'CT CT CT IE CT RE IE CT PE TD TD ILS CT TD CT ILS'.split(' ');
const both = first.map((kind, n) => [kind, second[n]]);
const times = (length, pair) => Array.from({ length }, () => pair);
const near = (value, count) => ({ value: expect.closeTo(value, 9), count });

test('table 6 of Haque et al. (2019) gives the figures of their table 7', () => {
  const { binary, classes } = validate([
    ...times(2602, ['CT', 'CT']),
    ...times(159, ['CT', 'IE']),
    ...times(8, ['REM', 'CT']),
    ...times(295, ['TD', 'ILS']),
  ]);
  expect(binary).toEqual({ bothCorrect: 2602, onlyJudgeCorrect: 159, onlyAutomaticCorrect: 8, bothWrong: 295 });
  const { precision, recall, f1 } = classes.CT;
  expect([precision.value.toFixed(3), precision.count]).toEqual(['0.997', 2610]);
  expect([recall.value.toFixed(3), recall.count]).toEqual(['0.942', 2761]);
  // F1 is 5204/5371. The paper's 0.968 is that figure cut off, not rounded.
  expect(f1.value).toBeCloseTo(0.96891, 5);
  expect(Math.floor(f1.value * 1000) / 1000).toBe(0.968);
});

test('kappa is that of scikit-learn’s cohen_kappa_score, and the fixed one takes 1/2 and 1/7', () => {
  expect(agreementOf(both)).toEqual({
    binary: { observed: near(14 / 16, 16), fixed: near(0.75, 16), cohen: near(0.746031746031746, 16) },
    sevenClass: { observed: near(11 / 16, 16), fixed: near(61 / 96, 16), cohen: near(0.5833333333333333, 16) },
  });
});

test('precision, recall and F1 are those of scikit-learn’s precision_recall_fscore_support', () => {
  const { classes, macro, confusion } = validate(both);
  expect(classes.PE).toEqual({ precision: near(1, 1), recall: near(0.5, 2), f1: near(2 / 3, 2) });
  expect(classes.TD).toEqual({ precision: near(2 / 3, 3), recall: near(1, 2), f1: near(0.8, 3) });
  expect(macro.errors).toEqual({ precision: near(0.6333333333, 5), recall: near(0.6, 5), f1: near(0.5933333333, 5) });
  expect([confusion.PE.ILS, confusion.ILS.PE]).toEqual([1, 0]);
});

test('an undefined figure gives its reason, and stays out of the mean', () => {
  expect(agreementOf([]).binary.fixed).toEqual({ value: null, count: 0, reason: 'No term was judged by both' });
  const { binary, sevenClass } = agreementOf([
    ['TD', 'TD'],
    ['IE', 'IE'],
  ]);
  expect(binary).toMatchObject({
    fixed: { value: 1 },
    cohen: { value: null, reason: expect.stringMatching(/same class/) },
  });
  expect(sevenClass.cohen.value).toBe(1);
  const { classes, macro } = validate([
    ['TD', 'TD'],
    ['IE', 'CT'],
  ]);
  expect(classes.IE.precision).toEqual({ value: null, count: 0, reason: 'Never given automatically' });
  expect(macro.errors).toMatchObject({ precision: near(1, 1), recall: near(0.5, 2) });
});
