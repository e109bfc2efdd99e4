import { expect, test } from 'vitest';
import { adapterFor } from '../../../../../electron/features/mt/training/core/adapters.ts';
import { Language } from '../../../../../electron/nlp/language/Language.ts';

/** Terms are written "source=target", with variants after slashes. */
function adapter(as, terms, target = 'lv', side = 'target') {
  const entries = terms
    .map((term) => term.split('=').map((forms) => forms.split('/')))
    .map(([source, target]) => ({ source, target }));
  return adapterFor(as, { entries, languages: { source: Language.of('en'), target: Language.of(target) } }, side);
}
const hits = (adapt, pairs) => pairs.map((pair) => adapt(`${pair} ||| 1 1 1 1\n`).hit);

test('the term feature of Pinnis (2015, figure 26)', () => {
  const adapt = adapter('phrase-feature', ['jacks=domkrati']);
  for (const [before, feature, after] of [
    ['jack of earphones ||| austiņām ||| 0.5 0.009 1 0.325', '1', '2.718 ||| ||| 2 1'],
    ['jack ||| Jack ||| 1 1 0.333 0.111', '1', '2.718 ||| ||| 1 3'],
    ['jack ||| domkrati ||| 1 1 0.333 0.111', '2.718', '2.718 ||| ||| 1 3'],
    ['jack ||| domkratu ||| 1 0.5 0.333 0.222', '2.718', '2.718 ||| ||| 1 3'],
    ['jack-knife ; ||| sasvērties ; ||| 1 0.295 1 0.866', '1', '2.718 ||| ||| 1 1'],
  ]) {
    expect(adapt(`${before} ${after}\n`).line).toBe(`${before} ${feature} ${after}\n`);
  }
});

test('a pair counts within a longer phrase or term, but not one side alone, nor the sides of two pairs', () => {
  const adapt = adapter('phrase-feature', ['court fee=dépens', 'court=tribunal/cour', 'writ=bref'], 'fr');
  expect(
    hits(adapt, ['the court fees ||| les frais de la cour', 'judge ||| tribunal', 'court ||| bref', 'fee ||| dépens']),
  ).toEqual([true, false, false, false]);
});

test("Moses's escapes, split hyphens and factors are read, once", () => {
  const adapt = adapter('phrase-feature', ["R&D=main-d'œuvre", 'a|b=[c]', 'x<y=z'], 'fr');
  expect(
    hits(adapt, [
      'R &amp; D ||| main @-@ d&apos; œuvre',
      'a|DT &#124;|SYM b|NN ||| &#91; c &#93;',
      'x &lt; y ||| z',
      'x &amp;lt; y ||| z',
    ]),
  ).toEqual([true, true, true, false]);
});

const AUTOMOTIVE = [
  'force=spēks',
  'production=ražošana',
  'version=versija',
  'service=apkope',
  'service=serviss',
  'rail=dzelzceļš',
  'rail=sliedes',
  'product=produkts',
  'instrument=instruments',
  'transmission=transmisija',
];

test('the terms of table 26 remove every phrase pair of table 27', () => {
  const pairs = [
    'force majeure ||| majeure',
    'for the production ||| par tās izpildi',
    'the production ||| tās',
    'the Dutch version ||| holandiešu tekstā',
    'entry into service ||| nodots ekspluatācijā',
    'service ||| pakalpojums',
    'gateway in the rails ||| ieeju kuģu margās',
    'plant protection products ||| augu aizsardzības līdzekļu',
    'products ||| izstrādājumu',
    'control instruments ||| kontroles ierīces',
    'transmission ||| pārnesumkārbas',
  ];
  expect(hits(adapter('phrase-filter', AUTOMOTIVE), pairs)).toEqual(pairs.map(() => true));
});

test('the filter keeps any listed translation by its first four letters, and phrases with no term', () => {
  const pairs = [
    'service ||| apkopes',
    'service ||| servisā',
    'the rails ||| sliežu',
    'by force ||| ar spēku',
    'power ||| spēks',
  ];
  expect(hits(adapter('phrase-filter', AUTOMOTIVE), pairs)).toEqual(pairs.map(() => false));
});

test('the filter asks for every term, but not for one within a longer one', () => {
  const adapt = adapter('phrase-filter', ['court fee=dépens', 'court=tribunal', 'writ=bref'], 'fr');
  expect(hits(adapt, ['court fees ||| dépens', 'court writ ||| bref', 'court writ ||| bref du tribunal'])).toEqual([
    false,
    true,
    false,
  ]);
});

test('extracted phrases can be filtered before they are scored, but get no feature', () => {
  const line = 'service ||| pakalpojums ||| 0-0\n';
  expect(adapter('phrase-filter', AUTOMOTIVE)(line).kept).toBe(false);
  expect(() => adapter('phrase-feature', AUTOMOTIVE)(line)).toThrow('"0-0" is not a number');
});
