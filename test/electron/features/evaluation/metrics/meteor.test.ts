import { expect, test } from 'vitest';
import { scoreSystem } from '../../../../../electron/features/evaluation/metrics/scoreSystem.ts';

const score = (outputs, references, options) =>
  scoreSystem(outputs, references, { language: 'en', metrics: ['meteor'], ...options });
const meteor = async (output, reference, options) => (await score([output], [reference], options)).scores.meteor;

// Our own sentences, with the values of NLTK 3.8's single_meteor_score.
test.each([
  ['the court heard the appeal', 'the court heard the appeal', 99.6],
  ['On Monday the court heard the appeal', 'The court heard the appeal on Monday', 98.833819],
  ['the courts dismissed appeals', 'the court dismisses the appeal', 64.413265],
  ['the the fee', 'the fee of the court', 31.25],
  ['', 'the fee', 0],
  ['the fee', '', 0],
])('as NLTK: "%s" for "%s"', async (output, reference, expected) => {
  expect(await meteor(output, reference)).toBeCloseTo(expected, 5);
});

// The rest are worked out from the formula of Banerjee and Lavie (2005).
const allInOneChunk = (words) => 100 * (1 - 0.5 / words ** 3);

test('WordNet links English synonyms, also when they are inflected', async () => {
  expect(await meteor('two attorneys spoke', 'two lawyers spoke')).toBeCloseTo(allInOneChunk(3), 9);
  expect(await meteor('two bakers spoke', 'two lawyers spoke')).toBeCloseTo(100 / 3, 9);
});

test('a list links synonyms in any language, and shows in the signature', async () => {
  const texts = [['अदालत ने कहा।'], ['न्यायालय ने कहा ।']];
  const without = await score(...texts, { language: 'hi' });
  expect(without.scores.meteor).toBeCloseTo(0.75 * allInOneChunk(3), 9);
  expect(without.signatures.meteor).toMatch('|syn:none|');
  const listed = await score(...texts, { language: 'hi', synonyms: [['न्यायालय', 'अदालत', 'न्याय का घर']] });
  expect(listed.scores.meteor).toBeCloseTo(allInOneChunk(4), 9);
  expect(listed.signatures.meteor).toMatch(/\|syn:list-[\da-f]{8}\|/);
});

test('an exact match goes before a match of stems', async () => {
  expect(await meteor('court fee', 'court fee fees')).toBeCloseTo((2 / 2.9) * allInOneChunk(2), 9);
});

test('a corpus pools its matches and chunks', async () => {
  const { scores } = await score(['the court sat', ''], ['the court sat', 'no appeal']);
  expect(scores.meteor).toBeCloseTo((3 / (0.9 * 5 + 0.1 * 3)) * allInOneChunk(3), 9);
});
