import { expect, test } from 'vitest';
import { Language } from '../../../../electron/nlp/language/Language.ts';
import { taggedTokens } from '../../../../electron/nlp/language/phrases.ts';
import { likeness, writtenAs } from '../../../../electron/nlp/phrases/likeness.ts';
import { possibleTerms, unitsOf } from '../../../../electron/nlp/phrases/units.ts';

const unitsIn = (tag, text) => unitsOf(taggedTokens(text, Language.of(tag), 'unicode'), Language.of(tag), true);
function phrasesIn(tag, text) {
  const units = unitsIn(tag, text);
  return possibleTerms(units).map(({ first, end }) => [...text].slice(units[first].start, units[end - 1].end).join(''));
}

test.for([
  ['de', 'Die Analyse von Material aus den oberen Atemwegen hilft.', 'Analyse von Material aus den oberen Atemwegen'],
  [
    'de',
    'Eine Gadolinium-DTPA-verstärkte T1-Spin-Echo-Sequenz folgt.',
    'Gadolinium-DTPA-verstärkte T1-Spin-Echo-Sequenz',
  ],
  ['de', 'Eine Penicillin-Resistenz', 'Penicillin'],
  ['de', 'Der Verschluss der A. ophthalmica ist selten.', 'A. ophthalmica'],
  ['de', 'Das Recht auf Zeit', 'Recht auf Zeit'],
  ['en', 'He rode to the East Garden.', 'the East Garden'],
  ['en', 'Count the CD4+ cells.', 'CD4+'],
  ['en', 'With computed tomography (CT) it shows.', 'computed tomography (CT)'],
  ['zh', '𠮷田走进了图书馆。', '图书'],
  ['ja', '心不全の治療', '不全'],
])('%s: in "%s", "%s" may be a term', ([tag, text, term]) => {
  expect(phrasesIn(tag, text)).toContain(term);
});

test('no phrase crosses a comma or ends inside brackets', () => {
  expect(phrasesIn('en', 'pain, fever (high)')).toEqual(['pain', 'fever', 'fever (high)', 'high']);
  expect(phrasesIn('zh', '山，水')).toEqual(['山', '水']);
});

test('spelling links loan words, parts of compounds and romanised names, and no others', () => {
  const alike = (tag, word, english) =>
    likeness(writtenAs(unitsIn(tag, word)[0]), writtenAs(unitsIn('en', english)[0]));
  expect(alike('de', 'Karzinom', 'carcinoma')).toBeGreaterThan(0.8);
  expect(alike('ru', 'антибиотик', 'antibiotic')).toBe(1);
  expect(alike('de', 'Nierentransplantation', 'transplantation')).toBeCloseTo(15 / 21);
  expect(alike('zh', '京', 'Beijing')).toBeGreaterThan(0.4);
  expect(alike('de', 'Niere', 'kidney')).toBe(0);
});
