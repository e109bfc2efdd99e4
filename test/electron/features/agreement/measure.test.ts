import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measureAgreement } from '../../../../electron/features/agreement/core/measure.ts';
import { markAt } from '../../../../shared/text/spans.ts';
import { idleNote } from '../../../../shared/wording/agreement.ts';

const TEXT = 'a b c d e f g h i j';

/** Tokens are counted from 0: one, or `[first, last]`. */
function mark(tokens, variants = []) {
  if (tokens === null) return null;
  const [first, last = first] = [tokens].flat();
  return markAt(TEXT, [[2 * first, 2 * last + 1]], variants);
}
const term = (source, target = source, variants = []) => ({ source: mark(source), target: mark(target, variants) });

/** Each sentence has, for each annotator, their terms or a status. */
function measure(sentences, { text = () => TEXT, tokenizer = 'unicode', corpus = sentences.length } = {}) {
  const work = sentences.map((versions, i) => ({
    pair: { no: i + 1, id: `${i + 1}`, source: text(i), target: text(i) },
    annotations: versions.map((version) =>
      Array.isArray(version) ? { status: 'done', terms: version } : { status: version, terms: [] },
    ),
  }));
  const report = measureAgreement(work, {
    annotators: sentences[0].map((_, i) => 'ABCD'[i]),
    sentences: corpus,
    settings: { tokenizer, seed: 1, resamples: 200, version: '1.0.0' },
    keyOf: (source) => source,
  });
  const byKey = ({ measures, ...rest }) => {
    const figures = ({ figure, scopes, sentences }) =>
      sentences === undefined ? (scopes ?? figure) : { sentences, ...scopes };
    return { ...rest, ...Object.fromEntries(measures.map((each) => [each.key, figures(each)])) };
  };
  return { ...report, pairs: report.pairs.map(byKey), group: report.group && byKey(report.group) };
}
const pairOf = (...args) => measure(...args).pairs[0];
const near = (value) => expect.closeTo(value, 12);

test('kappa counts tokens and F1 counts pairs, and each says so', () => {
  const { kappa, f1 } = pairOf([
    [
      [term(1), term(4), term(6), term(9)],
      [term(4), term(7), term(9)],
    ],
  ]);
  expect(kappa.source).toMatchObject({
    value: near(0.16 / 0.46),
    observed: near(0.7),
    expected: near(0.4 * 0.3 + 0.6 * 0.7),
    unit: 'token',
    count: 10,
  });
  expect(kappa.both.table).toEqual({ both: 4, onlyFirst: 4, onlySecond: 2, neither: 10 });
  expect(f1).toEqual({
    value: near(4 / 7),
    unit: 'term pair',
    count: 7,
    intervalReason: 'An interval needs at least two sentences.',
  });
});

test('with nothing marked, every figure is undefined and says why', () => {
  const {
    pairs: [{ kappa, f1, overlapF1, variantOverlap }],
    group,
  } = measure([[[], []]]);
  for (const figure of [kappa.both, group.alpha.both]) {
    expect(figure).toMatchObject({ value: null, reason: expect.stringContaining('Nobody put any word in a term') });
  }
  for (const figure of [f1, overlapF1, variantOverlap])
    expect(figure).toMatchObject({ value: null, reason: expect.any(String) });
  expect(pairOf([[[term([0, 9])], [term([0, 9])]]]).kappa.both.reason).toContain('Everyone put every word');
  expect(pairOf([[[term(0)], 'open']]).kappa.both.reason).toBe('No sentence was finished by both.');
});

test('a mark inside a word puts the token in a term, and the tokeniser decides what a token is', () => {
  const sentences = [[[term(1)], []]];
  const text = () => 'lawsuit, then';
  expect(pairOf(sentences, { text }).kappa.source.table).toMatchObject({ onlyFirst: 1, neither: 2 });
  expect(pairOf(sentences, { text, tokenizer: 'whitespace' }).kappa.source.table).toMatchObject({
    onlyFirst: 1,
    neither: 1,
  });
});

test('crossed links leave kappa at 1, and F1 at 0', () => {
  const { kappa, f1, overlapF1 } = pairOf([
    [
      [term(0, 0), term(1, 1)],
      [term(0, 1), term(1, 0)],
    ],
  ]);
  expect([kappa.both.value, f1.value, overlapF1.value]).toEqual([1, 0, 0]);
});

test('overlapping pairs are matched one to one, as many as can be', () => {
  expect(pairOf([[[term([0, 2])], [term(0), term(1), term(2)]]]).overlapF1.value).toBe(0.5);
  // Taking the first that fits would leave the second term without a partner.
  expect(
    pairOf([
      [
        [term([0, 3]), term(0)],
        [term([0, 1]), term(3)],
      ],
    ]).overlapF1.value,
  ).toBe(1);
});

test('a term with no counterpart counts at word level only', () => {
  const { kappa, f1, terms, disputed } = pairOf([[[term(0), term(5, null)], [term(0)]]]);
  expect([kappa.source.table.onlyFirst, kappa.target.table.onlyFirst, f1.value]).toEqual([1, 0, 1]);
  expect([terms.noCounterpart, disputed]).toEqual([[1, 0], []]);
});

test('variants are compared as written, in the pairs marked alike', () => {
  const sentence = [[term(0, 0, ['x', 'y']), term(4, 4, ['w'])], [term(0, 0, ['y', 'X', 'z'])]];
  expect(pairOf([sentence]).variantOverlap).toMatchObject({ value: 0.25, count: 4 });
});

test('there is no interval for a figure that rests on one sentence of many', () => {
  const { f1 } = pairOf([[[term(0)], [term(0)]], ...Array.from({ length: 9 }, () => [[], []])]);
  expect(f1).toEqual({ value: 1, unit: 'term pair', count: 2, intervalReason: expect.stringContaining('Too few') });
});

test('every sentence is counted, or left out for one reason', () => {
  const sentences = [
    [[], []],
    [[], 'rejected'],
    ['skipped', 'rejected'],
    ['skipped', []],
    [[], 'open'],
    ['open', []],
    ['open', 'open'],
  ];
  expect(pairOf(sentences, { corpus: 10 })).toMatchObject({
    sentences: 1,
    leftOut: { rejected: 2, skipped: 1, onlyFirst: 1, onlySecond: 1, neither: 4 },
  });
});

// The values are those of NLTK's AnnotationTask: pi() over the first sentence, alpha() over both.
test('three annotators have Fleiss’ kappa and alpha, whatever a fourth has left undone', () => {
  const report = measure(
    [
      [[term([0, 1], 0)], [term(0)], [term([0, 1], 1), term(3, null)], 'open'],
      [[term(1, [1, 2])], [term(1)], 'open', 'skipped'],
    ],
    { text: (i) => ['a b c d', 'a b c'][i] },
  );
  const values = ({ sentences, source, target, both }) => [sentences, source.value, target.value, both.value];
  expect(values(report.group.fleiss)).toEqual([1, near(1 / 3), near(1 / 9), near(0.2888888888888888)]);
  expect(values(report.group.alpha)).toEqual([2, near(0.575), near(0.29166666666666674), near(0.43181818181818177)]);
  expect(report.pairs.map(({ annotators }) => annotators.join(''))).toEqual(['AB', 'AC', 'AD', 'BC', 'BD', 'CD']);
  expect(idleNote(report)).toMatch(/^D has finished no sentence/);
});

test('the plot and the disputed terms show where two annotators drew apart', () => {
  const alike = Array.from({ length: 10 }, () => [[term(0)], [term(0)]]);
  const apart = Array.from({ length: 10 }, (_, i) => (i < 7 ? [[term(0)], []] : [[term(4, 4)], [term(4, 5)]]));
  const { along, disputed } = pairOf([...alike, ...apart]);
  expect(along).toMatchObject([
    { first: 1, last: 10, kappa: 1, f1: 1 },
    { first: 11, last: 20, f1: 0 },
  ]);
  expect(disputed).toMatchObject([
    { source: 'a', agreed: 10, disputed: 7, onlyFirst: 7 },
    { source: 'e', targets: ['e', 'f'], disputed: 3, differently: 3, pairs: [18, 19, 20] },
  ]);
});

const tokens = fc.tuple(fc.nat(6), fc.nat(2)).map(([first, more]) => [first, first + more]);
const version = fc
  .uniqueArray(fc.tuple(tokens, fc.option(tokens), fc.subarray(['x', 'y', 'z'])), {
    maxLength: 4,
    selector: ([source, target]) => `${source}|${target}`,
  })
  .map((terms) => terms.map((parts) => term(...parts)));
const corpus = fc.array(fc.tuple(version, version), { minLength: 1, maxLength: 6 });
const figures = ({ pairs: [{ kappa, f1, overlapF1, variantOverlap }], group }) =>
  [...Object.values(kappa), f1, overlapF1, variantOverlap, group.alpha.both].map(({ value, interval, reason }) => ({
    value,
    interval,
    reason,
  }));

test('the figures and their intervals do not depend on who comes first', () => {
  const property = fc.property(corpus, (sentences) => {
    expect(figures(measure(sentences.map(([a, b]) => [b, a])))).toEqual(figures(measure(sentences)));
  });
  fc.assert(property, { seed: 1 });
});

test('an annotator agrees fully with themselves', () => {
  const property = fc.property(corpus, (sentences) => {
    const certain = [term(0, 0, ['x'])];
    const report = measure([[certain, certain], ...sentences.map(([a]) => [a, a.toReversed()])]);
    expect(figures(report).map(({ value }) => value)).toEqual([1, 1, 1, 1, 1, 1, 1]);
    expect(report.pairs[0].disputed).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});
