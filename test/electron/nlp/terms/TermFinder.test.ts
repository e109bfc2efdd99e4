import { expect, test } from 'vitest';
import { Language } from '../../../../electron/nlp/language/Language.ts';
import { TermFinder } from '../../../../electron/nlp/terms/TermFinder.ts';

function find(language, terms, text, allows) {
  const finder = new TermFinder(Language.of(language));
  for (const term of terms) finder.add(term, term);
  return finder.find(text, allows).map(({ span, payload }) => [[...text].slice(...span).join(''), payload]);
}

test('the example of Pinnis (2015, section 2.4), with its known mistake', () => {
  const text = 'Vai man ir vajadzīgs peles paliktnis? Datoram peles paliktnis ir svarīgs aksesuārs.';
  expect(find('lv', ['dators', 'datora pele', 'peles paliktnis', 'pele'], text)).toEqual([
    ['peles paliktnis', 'peles paliktnis'],
    ['Datoram peles', 'datora pele'],
  ]);
});

test('a shorter term stands where a longer one breaks off or is refused', () => {
  const terms = ['court', 'court fee waiver', 'fee', ''];
  expect(find('en', terms, '😀 Court fees rose').flat()).toEqual(['Court', 'court', 'fees', 'fee']);
  expect(find('en', terms, 'court fee waiver', ([, end]) => end < 6)).toEqual([['court', 'court']]);
});

test('of terms with the same stems, the one written as in the text wins, or else the first', () => {
  const found = find('en', ['damage', 'damages'], 'damages, damage, damaged');
  expect(found.map(([, term]) => term)).toEqual(['damages', 'damage', 'damage']);
});
