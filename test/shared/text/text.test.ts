import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { canonicalLanguage, directionOf } from '../../../shared/text/languages.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { remapper } from '../../../shared/text/remap.ts';
import { quote, tidySpans } from '../../../shared/text/spans.ts';
import { graphemes, snap, tokenize } from '../../../shared/text/tokens.ts';
import { spanOf } from '../../electron/testProject.ts';

const words = (text, tokenizer = 'unicode') => tokenize(text, tokenizer).map((span) => quote(text, [span]));

test('offsets count code points', () => {
  expect(new Offsets('see 📎 annex B').spanOfUtf16(7, 14)).toEqual([6, 13]);
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.nat(12), fc.nat(12), (text, start, length) => {
      expect(new Offsets(text).slice([start, start + length])).toBe([...text].slice(start, start + length).join(''));
    }),
    { seed: 1 },
  );
});

test('spans are sorted and joined', () => {
  expect(
    tidySpans([
      [8, 9],
      [0, 3],
      [2, 5],
      [6, 6],
    ]),
  ).toEqual([
    [0, 5],
    [8, 9],
  ]);
});

describe('tokens', () => {
  test.each([
    ["l'avocat, 2 fois.", ['l', "'", 'avocat', ',', '2', 'fois', '.']],
    ['स्वास्थ्य बीमा।', ['स्वास्थ्य', 'बीमा', '।']],
    ['病院で薬を買う', ['病院', 'で', '薬', 'を', '買う']],
    ['ศาลตัดสิน', ['ศาล', 'ตัดสิน']],
    ['👩‍⚖️ rules', ['👩‍⚖️', 'rules']],
  ])('%s', (text, expected) => expect(words(text)).toEqual(expected));

  test('tokenised text splits at spaces only', () => {
    expect(words('sub-section  (1)', 'whitespace')).toEqual(['sub-section', '(1)']);
  });

  test('a selection never cuts a conjunct', () => {
    expect(snap([2, 3], graphemes('स्वास्थ्य बीमा'))).toEqual([0, 4]);
    expect(snap([9, 10], graphemes('स्वास्थ्य बीमा'))).toBeNull();
  });
});

describe('a mark follows a correction', () => {
  test.each([
    ['The cuort fee is due', 'The court fee is due', 'cuort fee', 'court fee'],
    ['Teh court fee', 'All of the court fee', 'court fee', 'court fee'],
    ['the cour fee', 'the court fee', 'cour', 'court'],
    ['the courtfee is due', 'the court fee is due', 'courtfee', 'court fee'],
    ['thecourt fee', 'the court fee', 'court', 'court'],
    ['die Gerihtsgebühr', 'die Gerichtsgebühr', 'gebühr', 'gebühr'],
    ['a big cuort fee', 'a court fee', 'cuort', 'court'],
    ['🙂 the writ', 'the 🙂🙂 writ', 'writ', 'writ'],
    ['the old writ', 'the writ', 'old', ''],
  ])('%s → %s', (before, after, marked, expected) => {
    expect(quote(after, remapper(before, after)([spanOf(before, marked)]))).toBe(expected);
  });
});

test('language tags', () => {
  expect(['EN_gb', 'english', ''].map(canonicalLanguage)).toEqual(['en-GB', undefined, undefined]);
  expect(['ar', 'ur', 'hi', 'az-Arab'].map(directionOf)).toEqual(['rtl', 'rtl', 'ltr', 'rtl']);
});
