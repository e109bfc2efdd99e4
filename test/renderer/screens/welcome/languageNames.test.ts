import { expect, test } from 'vitest';
import { languageNames, parseLanguage, spellLanguage } from '../../../../renderer/screens/welcome/languageNames.ts';

test.each([
  ['Hindi', 'hi'],
  [' latvian ', 'lv'],
  ['Hebrew', 'he'],
  ['Maithili', 'mai'],
  ['PT_br', 'pt-BR'],
  ['sr-Latn', 'sr-Latn'],
  ['Hindustanish', null],
  ['', null],
])('reads %j as %j', (typed, tag) => {
  expect(parseLanguage(typed)).toBe(tag);
});

test('every name on offer is understood', () => {
  expect(languageNames().length).toBeGreaterThan(150);
  expect(languageNames().filter((name) => !parseLanguage(name))).toEqual([]);
});

test('spells a tag as a name only where the name leads back to it', () => {
  expect(['de', 'de-AT', 'zh-CN', 'sr-Latn', 'de-1901'].map(spellLanguage)).toEqual([
    'German',
    'Austrian German',
    'Chinese (China)',
    'Serbian (Latin)',
    'de-1901',
  ]);
});
