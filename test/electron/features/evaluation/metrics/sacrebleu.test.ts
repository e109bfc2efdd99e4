// The sentences are our own. Expected values are those of sacreBLEU 2.6.0 with its defaults: effective order for
// sentence BLEU, the zh tokeniser for Chinese, and char for Japanese and Korean.
import { expect, test } from 'vitest';
import { scoreSystem } from '../../../../../electron/features/evaluation/metrics/scoreSystem.ts';

const metrics = ['bleu', 'chrf', 'ter'];
const near = ([bleu, chrf, ter]) => ({
  bleu: expect.closeTo(bleu, 5),
  chrf: expect.closeTo(chrf, 5),
  ter: expect.closeTo(ter, 5),
});

// prettier-ignore
const CASES = [
  ["equal texts", "en", "The court heard the appeal.", "The court heard the appeal.", [100.0, 100.0, 0.0]],
  ["a moved phrase", "en", "On Monday the court dismissed the appeal with costs.", "The court dismissed the appeal on Monday with costs.", [39.281465, 82.76418, 11.111111]],
  ["repeated words", "en", "the the the fee the fee", "the fee is the court fee", [19.30487, 32.528851, 50.0]],
  ["no shared pair of words", "en", "fee a paid court was", "a court fee was paid", [15.973578, 42.457265, 40.0]],
  ["fewer than four words", "en", "court fee", "court fee paid", [60.653066, 61.838424, 33.333333]],
  ["a reference shorter than the n-grams", "en", "No appeal lies", "No", [27.51606, 42.5, 200.0]],
  ["nothing shared", "en", "xyz", "abc", [0.0, 0.0, 100.0]],
  ["an empty output", "en", "", "The writ was served.", [0.0, 0.0, 100.0]],
  ["an empty reference", "en", "The writ was served.", "", [0.0, 0.0, 100.0]],
  ["both empty", "en", "", "", [0.0, 0.0, 0.0]],
  ["numbers and signs", "en", "Pay $1,200.50 (s. 3-a), re-filed..5 isn't due.", "Pay $ 1,200.50 ( s . 3 - a ) , re-filed . .5 isn't late .", [72.347331, 88.678132, 88.235294]],
  ["entities", "en", "Smith &amp; Sons said &quot;no&quot; <skipped>twice", "Smith & Sons said \"no\" twice", [100.0, 46.481056, 50.0]],
  ["Python’s white space", "en", "a\u00A0writ\u0085was\u001fserved to\uFEFFday", "a writ was served to day", [54.751825, 86.039403, 33.333333]],
  ["case", "el", "ΝΟΜΟΣ İcra STRASSE ok", "νομος icra straße ok", [15.973578, 9.027882, 50.0]],
  ["characters beyond U+FFFF", "en", "fee 😀😁 paid now", "fee 😀😂 paid now", [35.355339, 60.851972, 25.0]],
  ["Hindi", "hi", "अदालत ने अपील खारिज कर दी।", "न्यायालय ने अपील खारिज कर दी ।", [43.012509, 66.524324, 42.857143]],
  ["Chinese", "zh-Hans", "法院驳回了“A—B”的上诉𠀀𠀁，共3.", "法院于周一驳回“A—B”的上诉𠀀𠀂，共3 .", [43.649078, 48.796173, 100.0]],
  ["Japanese, by characters", "ja", "裁判所は控訴を退けた。", "裁判所は控訴を棄却した。", [57.667354, 50.909108, 100.0]],
  ["Korean, by characters", "ko", "법원은 항소를 기각했다.", "법원이 항소를 기각하였다.", [41.065171, 32.998705, 66.666667]],
];

test.each(CASES)('a segment: %s', async (_, language, output, reference, expected) => {
  const { segments } = await scoreSystem([output], [reference], { language, metrics, segments: true });
  expect(segments).toEqual([near(expected)]);
});

const english = CASES.filter(([, language]) => language === 'en');
const [outputs, references] = [2, 3].map((column) => english.map((row) => row[column]));

test('a corpus is scored from its summed counts', async () => {
  const { scores } = await scoreSystem(outputs, references, { language: 'en', metrics });
  expect(scores).toEqual(near([58.458394, 67.597004, 58.208955]));
});

test('a corpus without 4-grams has a BLEU of 0', async () => {
  const { scores } = await scoreSystem(['court fee'], ['court fee'], { language: 'en', metrics });
  expect(scores).toEqual(near([0, 100, 0]));
});

const run = (from, to) => Array.from({ length: to - from }, (_, n) => `w${from + n}`);
const repetitive = (step) => Array.from({ length: 40 }, (_, n) => `w${Math.floor((n * n * step) / 7) % 4}`);

test.each([
  ['ten words move at once', [...run(10, 30), ...run(0, 10)], run(0, 30), 1],
  ['eleven do not', [...run(11, 30), ...run(0, 11)], run(0, 30), 2],
  ['a word moves fifty places', [...run(1, 51), 'w0'], run(0, 51), 1],
  ['but not fifty-one', [...run(1, 52), 'w0'], run(0, 52), 2],
  ['the beam misses a path far from the diagonal', run(60, 120), run(0, 120), 96],
  ['the beam widens for a far longer reference', ['w5', 'w100'], run(0, 140), 139],
  ['the search for shifts gives up', repetitive(3), repetitive(5), 16],
])('TER’s limits: %s', async (_, output, reference, edits) => {
  const { scores } = await scoreSystem([output.join(' ')], [reference.join(' ')], { language: 'en', metrics: ['ter'] });
  expect(scores.ter).toBeCloseTo((100 * edits) / reference.length, 9);
});

test('intervals hold the score, and depend on the seed alone', async () => {
  const draw = (seed) =>
    scoreSystem(outputs, references, { language: 'en', metrics, resampling: { seed, resamples: 200 } });
  const { scores, intervals, signatures } = await draw(1);
  for (const name of metrics) {
    expect(intervals[name][0]).toBeLessThan(scores[name]);
    expect(intervals[name][1]).toBeGreaterThan(scores[name]);
  }
  expect(signatures.bleu).toMatch(/^nrefs:1\|case:mixed\|eff:no\|tok:13a\|smooth:exp\|bs:200\|seed:1\|termloom:\d/);
  expect((await draw(1)).intervals).toEqual(intervals);
  expect((await draw(2)).intervals).not.toEqual(intervals);
});

test('a whole document may be one segment', async () => {
  const text = (length, kinds) => Array.from({ length }, (_, n) => `w${Math.floor((n * n) / 7) % kinds}`).join(' ');
  const { scores } = await scoreSystem([text(700, 23)], [text(800, 19)], { language: 'en', metrics: ['bleu', 'chrf'] });
  expect(scores).toEqual({ bleu: expect.closeTo(22.992244, 5), chrf: expect.closeTo(51.841097, 5) });
});
