import { expect, test } from 'vitest';
import { Language } from '../../../electron/language/Language.ts';
import { mapTerms } from '../../../electron/mining/mapping/core/mapTerms.ts';

function map(source, target, language, options = {}) {
  const mappings = mapTerms({ source, target }, { source: Language.of('en'), target: Language.of(language) }, options);
  return Object.fromEntries(mappings.map((mapping) => [source[mapping.source], target[mapping.target]]));
}
const corpusOf = (pairs) => Object.entries(pairs).map(([source, target]) => ({ source, target }));

// The first three are the examples of Pinnis (2015, section 3.2.3).
test('a phrase maps to a compound, with no resources', () => {
  expect(map(['dose of chemotherapy', 'waiting room'], ['Krankenhaus', 'Chemotherapiedosis'], 'de')).toEqual({
    'dose of chemotherapy': 'Chemotherapiedosis',
  });
});

test('a function word needs no counterpart, and a corpus teaches words that are not spelt alike', () => {
  const [source, target] = [['cost of treatment'], ['ārstēšanas plāns', 'ārstēšanas izmaksas', 'izmaksas']];
  const corpus = corpusOf({
    cost: 'izmaksas',
    'labour cost': 'darba izmaksas',
    treatment: 'ārstēšana',
    'treatment method': 'ārstēšanas metode',
  });
  expect(map(source, target, 'lv')).toEqual({});
  expect(map(source, target, 'lv', { corpus })).toEqual({ 'cost of treatment': 'ārstēšanas izmaksas' });
});

test('a term does not take a near miss when its real partner is there', () => {
  const target = ['magnētiskais lauks', 'elektromagnētiskais lauks'];
  expect(map(['electromagnetic field'], target, 'lv')).toEqual({ 'electromagnetic field': target[1] });
  expect(map(['electromagnetic field', 'magnetic field'], target, 'lv')).toEqual({
    'electromagnetic field': target[1],
    'magnetic field': target[0],
  });
});

test('Cyrillic is matched through its romanisation', () => {
  expect(map(['viral infection', 'quarantine', 'soap'], ['мыло', 'карантин', 'вирусная инфекция'], 'ru')).toEqual({
    'viral infection': 'вирусная инфекция',
    quarantine: 'карантин',
  });
});

test('lists that are empty, wordless or unrelated give no pairs', () => {
  expect(map([], [], 'de')).toEqual({});
  expect(map(['virus'], [], 'de')).toEqual({});
  expect(map([], ['Virus'], 'de')).toEqual({});
  expect(map(['—'], ['?'], 'de')).toEqual({});
  expect(map(['court fee', 'appeal', 'witness'], ['Schraubenzieher', 'Apfelsaft', 'Winter'], 'de')).toEqual({});
});

test('a partial match counts among lists that translate each other, and not among unrelated ones', () => {
  const numbered = (from) => Array.from({ length: 40 }, (_, n) => String(from + n));
  const source = ['gas price control', ...numbered(100)];
  expect(map(source, ['tubería de gas', ...numbered(100)], 'es')).toHaveProperty(['gas price control']);
  expect(map(source, ['tubería de gas', ...numbered(500)], 'es')).toEqual({});
});
