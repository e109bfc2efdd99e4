import { expect, test } from 'vitest';
import {
  guessLanguage,
  guessTokenizer,
  languagesInNames,
  looksReversed,
} from '../../../../electron/formats/languages/guess.ts';

test('file names give languages', () => {
  expect(languagesInNames(['laws.en', 'laws.hi'])).toEqual({ source: 'en', target: 'hi' });
  expect(languagesInNames(['laws_en.txt', 'laws_pt-BR.txt'])).toEqual({ source: 'en', target: 'pt-BR' });
  expect(languagesInNames(['laws.de-fr.tsv'])).toEqual({ source: 'de', target: 'fr' });
  expect(languagesInNames(['laws.src', 'laws.tgt'])).toBeUndefined();
});

test('text gives a language by its script or its words, or none', () => {
  const texts = [
    'अदालत का शुल्क',
    '彼は裁判所に行った',
    'the fee of the court',
    'die Gebühr und der Antrag',
    'lorem ipsum',
  ];
  expect(texts.map(guessLanguage)).toEqual(['hi', 'ja', 'en', 'de', null]);
});

test('swapped sides are noticed', () => {
  const pairs = [{ source: 'अदालत का शुल्क', target: 'the fee of the court' }];
  expect(looksReversed(pairs, { source: 'en', target: 'mr' })).toBe(true);
  expect(looksReversed(pairs, { source: 'mr', target: 'en' })).toBe(false);
});

test('tokenised text is told by its punctuation', () => {
  expect(['Well , it is due .', 'Well, it is due.'].map(guessTokenizer)).toEqual(['whitespace', 'unicode']);
});
