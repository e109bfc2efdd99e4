import { expect, test } from 'vitest';
import { choicesAt } from '../../shared/choices.ts';

// "acute heart failure" and "akute Herzinsuffizienz", after which each side has one more word.
const choice = (source, target, chance) => ({ source, target, chance });
const WHOLE = choice([0, 19], [0, 22], 0.7);
const NOUN = choice([6, 19], [6, 22], 0.3);
const HEART = choice([6, 11], [6, 22], 0.05);
const ASTRAY = choice([6, 19], [23, 30], 0.04);
const ACUTE = choice([0, 5], [0, 5], 0.1);
const choices = [ASTRAY, HEART, ACUTE, NOUN, WHOLE];
const term = ({ source, target, chance }) => ({
  source: { spans: [source] },
  target: { spans: [target] },
  score: chance,
});
const view = ({ suggestions = [], terms = [], decisions = [] }) => ({
  choices,
  suggestions: suggestions.map(term),
  annotation: { terms: terms.map(term), decisions },
});

test('the three likeliest pairs that hold a character, on either side', () => {
  expect(choicesAt(view({}), 'source', 6)).toEqual([WHOLE, NOUN, HEART]);
  expect(choicesAt(view({}), 'target', 4)).toEqual([WHOLE, ACUTE]);
  expect(choicesAt(view({}), 'source', 19)).toEqual([]);
});

test('a suggestion comes first, and once', () => {
  expect(choicesAt(view({ suggestions: [NOUN] }), 'source', 15)).toEqual([NOUN, WHOLE, ASTRAY]);
});

test('a marked or rejected place is left out, and what could replace the mark stays', () => {
  const decisions = [{ about: 'pair', verdict: 'reject', place: { source: [HEART.source], target: [HEART.target] } }];
  expect(choicesAt(view({ terms: [NOUN], decisions }), 'source', 6)).toEqual([WHOLE, ASTRAY]);
});

test('a place whose mark was removed can be chosen again', () => {
  const decisions = [{ about: 'pair', verdict: 'skip', place: { source: [WHOLE.source], target: [WHOLE.target] } }];
  expect(choicesAt(view({ decisions }), 'source', 6)).toEqual([WHOLE, NOUN, HEART]);
});

test('at an unmarked word, a choice that takes words of a mark comes last', () => {
  expect(choicesAt(view({ terms: [NOUN] }), 'source', 0)).toEqual([ACUTE, WHOLE]);
});

test('of two pairs with like chances, the shorter is meant', () => {
  const word = { ...ACUTE, chance: 0.5 };
  expect(choicesAt({ ...view({}), choices: [WHOLE, word] }, 'source', 0)).toEqual([word, WHOLE]);
});

test('a weak first choice leaves room for the word alone', () => {
  const weak = choices.map((each) => ({ ...each, weak: true }));
  expect(choicesAt({ ...view({}), choices: weak }, 'source', 6)).toHaveLength(2);
});
