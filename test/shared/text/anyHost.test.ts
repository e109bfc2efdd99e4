// Tokens and languages must not depend on the host's ICU data. test/e2e/same-results.spec.ts tries them in Chromium.
import { globSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { languageNamed } from '../../../electron/formats/languages/names.ts';
import { canonicalLanguage, directionOf, languageName, scriptOf } from '../../../shared/text/languages.ts';
import { alphabetical } from '../../../shared/text/order.ts';
import { tokenTexts } from '../../../shared/text/tokens.ts';
import { WORD_LISTS } from '../../../shared/text/words/lists.ts';
import { wordEnds } from '../../../shared/text/words/split.ts';
import { LANGUAGE_FACTS, SPLIT_TEXTS } from './samples.ts';
import { readWordList } from '#readWordList';

describe('with no Intl at all', () => {
  beforeEach(() => void vi.stubGlobal('Intl', {}));
  afterEach(() => vi.unstubAllGlobals());

  test.each(Object.entries(SPLIT_TEXTS))('splits %s', (_name, split) => {
    expect(tokenTexts(split.replaceAll('|', ''), 'unicode')).toEqual(split.split('|'));
  });

  test.each(LANGUAGE_FACTS)('knows %s', (tag, ...facts) => {
    expect([canonicalLanguage, languageName, scriptOf, directionOf].map((fact) => fact(tag!))).toEqual(facts);
  });

  test.each(['', 'english', 'e', 'en-', 'en GB', 'en-GB-GB', 'de-1996-1996', 'x-law'])('"%s" is no tag', (text) => {
    expect(canonicalLanguage(text)).toBeUndefined();
  });

  test.each([
    ['Kashmiri', [], 'ks'],
    ['Deutsch', [], 'de'],
    ['영어', ['en', 'ko'], 'en'],
    ['བོད་སྐད་', ['en', 'bo'], 'bo'],
    ['英文', ['en', 'zh-TW'], 'en'],
    ['engleski', ['en', 'sr-Latn'], 'en'],
    ['English (United Kingdom)', ['en-US', 'en-GB'], 'en-GB'],
    ['English_United_States', [], 'en-US'],
    ['German_Germany', [], 'de-DE'],
    ['English_UK', [], 'en-GB'],
    ['English_word', [], undefined],
  ])('reads the title %s', (title, expected, tag) => expect(languageNamed(title, expected)).toBe(tag));
});

test.runIf(process.versions.icu?.startsWith('78.')).each(WORD_LISTS)(
  'splits as ICU 78 does, with the list %s',
  (list) => {
    const words = readWordList(list).match(/^[^\t\n]+/gm)!;
    const word = fc.nat(words.length - 1).map((n) => words[n]!);
    const broken = word.map((whole) => [...whole].slice(1).join(''));
    const stray = fc.constantFrom(...'a1々ｶﾞー가²ๆฯ\u200D\u3099〆カ𠮷');
    const segmenter = new Intl.Segmenter('en', { granularity: 'word' });
    fc.assert(
      fc.property(word, fc.array(fc.oneof(word, word, broken, stray)), (first, rest) => {
        const run = /^[\p{L}\p{N}\p{M}\u200C\u200D]*/u.exec(first + rest.join(''))![0];
        expect(wordEnds(run)).toEqual([...segmenter.segment(run)].map(({ index, segment }) => index + segment.length));
      }),
      { numRuns: 2000, seed: 1 },
    );
  },
);

test('sorts letters as a dictionary does, and Chinese characters by code point', () => {
  const sorted = ['a2', 'a10', 'É', 'z', 'я', '㐀', '最', '法', '法院', '𠮷'];
  expect(sorted.toReversed().toSorted(alphabetical({ numeric: true }))).toEqual(sorted);
});

test('no source asks Intl for what differs between Node and Electron', () => {
  const differing = /Intl\.(DisplayNames|Locale|getCanonicalLocales)|granularity: 'word'/;
  const sources = globSync('{electron,renderer,shared}/**/*.{ts,tsx}');
  expect(sources.filter((path) => differing.test(readFileSync(path, 'utf8')))).toEqual([]);
});
