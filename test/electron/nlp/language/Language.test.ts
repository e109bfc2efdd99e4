import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { Language } from '../../../../electron/nlp/language/Language.ts';

test.each([
  ['en', 'Court  FEE', 'court fee'],
  ['en', 'plaintiff’s', "plaintiff ' s"],
  ['fr', 'de\u0301pens', 'dépens'],
  ['hi', 'मुक़दमा', 'मुकदमा'],
  ['hi', 'सम्बन्ध', 'संबंध'],
  ['hi', 'न्\u200dयाय', 'न्याय'],
  ['tr', 'İTİRAZ KAYDI', 'itiraz kaydı'],
  ['ar', 'مَحْكَمَة', 'محكمة'],
  ['ru', 'Учёт', 'учет'],
])('%s: %s matches %s', (tag, a, b) => {
  expect(Language.of(tag).key(a)).toBe(Language.of(tag).key(b));
});

test('accents that tell words apart are kept', () => {
  expect(Language.of('fr').key('côte')).not.toBe(Language.of('fr').key('cote'));
});

test('finds whole words only, by form or by stem', () => {
  const english = Language.of('en-GB');
  expect(english.find('🙂 The court courted courts', 'court')).toEqual([[6, 11]]);
  expect(english.find('two court fees', 'court fee', 'stem')).toEqual([[4, 14]]);
  expect(Language.of('lv').find('tiesas lēmums', 'tiesa', 'stem')).toEqual([[0, 6]]);
});

test('Bulgarian words whose stems change a letter are stemmed', () => {
  expect(Language.of('bg').find('съдебни документи', 'съдебен документ', 'stem')).toEqual([[0, 17]]);
  expect(Language.of('bg').find('съдебен документ', 'съдебни документи', 'stem')).toEqual([[0, 16]]);
});

test('every stemmer takes any word, in its own language or not', () => {
  const lists = createRequire(import.meta.url)('stopwords-iso');
  for (const [tag, words] of Object.entries(lists)) {
    const joined = words.map((word, n) => word + words[(n * 7) % words.length]);
    const keys = Language.of(tag).keys(
      [...words, ...joined, 'constructor', '__proto__', '𝐀𝐁𝐂', '裁判', '42'].join(' '),
    );
    expect(
      keys.filter(({ stem }) => typeof stem !== 'string' || stem === ''),
      tag,
    ).toEqual([]);
  }
});
