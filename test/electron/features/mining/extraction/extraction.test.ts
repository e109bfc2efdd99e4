import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sentenceOfWords } from '../../../../../electron/features/mining/extraction/core/documents.ts';
import {
  extractTerms,
  type ExtractOptions,
} from '../../../../../electron/features/mining/extraction/core/extractTerms.ts';
import { matchPatterns } from '../../../../../electron/features/mining/extraction/core/matchPatterns.ts';
import { parsePatterns } from '../../../../../electron/features/mining/extraction/core/patterns.ts';
import {
  analyseSentences,
  readDocuments,
  splitSentences,
} from '../../../../../electron/features/mining/extraction/readDocuments.ts';
import { Language } from '../../../../../electron/nlp/language/Language.ts';
import { ASSOCIATION } from '../../../../../electron/nlp/statistics/association.ts';
import { MEASURES } from '../../../../../shared/extraction.ts';

const folder = mkdtempSync(join(tmpdir(), 'termloom-extract-'));
// The English tagger and word lists take seconds to load on a busy machine.
beforeAll(() => void termsOf(WIND), 60_000);
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, data: string | Buffer) {
  writeFileSync(join(folder, name), data);
  return join(folder, name);
}
const documentsOf = (texts: string[], tag = 'en') => [
  { name: 'a', sentences: analyseSentences(texts, Language.of(tag)) },
];
const termsOf = (texts: string[], tag = 'en', options: ExtractOptions = { top: 'all' }) =>
  extractTerms(documentsOf(texts, tag), Language.of(tag), options);
const names = (terms: { term: string }[]) => terms.map(({ term }) => term);
/** Words as text/lemma/TAG. */
function tagged(text: string, words: string, tag: string) {
  const parts = words.split(' ').map((word) => word.split('/') as [string, string, string]);
  return sentenceOfWords(
    text,
    parts.map((part) => ({ text: part[0], lemma: part[1], tag: part[2] })),
    Language.of(tag),
  );
}

const WIND = [
  'The wind turbine stands on a hill.',
  'Many people like the wind turbines.',
  'A good thing about a wind turbine is the gearbox.',
  'We oil the gearboxes every day.',
];

describe('association measures', () => {
  // "new companies" in Manning and Schütze (1999), sections 5.3.1 and 5.3.3.
  const counts = { both: 8, first: 15_828, second: 4675, total: 14_307_668 };
  test('t-score and chi-squared are as published', () => {
    expect(ASSOCIATION['t-score'](counts)).toBeCloseTo(0.999932, 4);
    expect(ASSOCIATION['chi-squared'](counts)).toBeCloseTo(1.55, 2);
  });

  // The table is 10 10 / 10 70, where chance gives 4 16 / 16 64.
  test.each([
    ['dice', 0.5],
    ['mi', Math.log2(10 / 4)],
    ['chi-squared', 36 / 4 + 36 / 16 + 36 / 16 + 36 / 64],
    ['log-likelihood', 2 * (10 * Math.log(10 / 4) + 20 * Math.log(10 / 16) + 70 * Math.log(70 / 64))],
    ['t-score', 6 / Math.sqrt(10)],
  ] as const)('%s of a small table', (measure, expected) => {
    expect(ASSOCIATION[measure]({ both: 10, first: 20, second: 20, total: 100 })).toBeCloseTo(expected, 9);
  });

  test.each(MEASURES)('%s puts a fixed phrase before a chance one', (measure) => {
    const ranked = names(termsOf(WIND, 'en', { measure, top: 'all' }));
    expect(ranked).toContain('wind turbine');
    expect(ranked.indexOf('wind turbine')).toBeLessThan(ranked.indexOf('good thing'));
  });
});

describe('the examples of Pinnis (2015)', () => {
  test('2.2: candidates overlap', () => {
    expect(names(termsOf(['A crash course in physics']))).toEqual(
      expect.arrayContaining(['crash', 'crash course', 'physics']),
    );
  });

  const latvian = (options: ExtractOptions, ...sentences: ReturnType<typeof tagged>[]) =>
    names(extractTerms([{ name: 'a', sentences }], Language.of('lv'), { top: 'all', ...options }));
  const accusative = tagged('datoru tīklu', 'datoru/dators/NOUN tīklu/tīkls/NOUN', 'lv');

  test('2.5: a rule gives the dictionary form, which is not the lemmas', () => {
    expect(latvian({ patterns: parsePatterns(['NOUN NOUN => TOKEN LEMMA'], 'p') }, accusative)).toEqual([
      'datoru tīkls',
    ]);
  });

  test('2.5: with no rule, the base form seen wins over a commoner inflected one', () => {
    const nominative = tagged('datoru tīkls', 'datoru/dators/NOUN tīkls/tīkls/NOUN', 'lv');
    expect(latvian({}, accusative, accusative, nominative).toSorted()).toEqual(['dators', 'datoru tīkls', 'tīkls']);
  });

  test('4.2.1: specificity is the sum of the words’ IDF', () => {
    const of = (term: string) => termsOf(WIND).find((found) => found.term === term)!.specificity;
    expect(of('wind turbine')).toBeCloseTo(of('wind') + of('turbine'));
    expect(of('gearbox')).toBeGreaterThan(of('day'));
  });
});

describe('extractTerms', () => {
  test('groups forms, and cuts before everyday words', () => {
    const terms = termsOf(WIND, 'en', {});
    expect(terms[0]).toMatchObject({
      term: 'wind turbine',
      frequency: 3,
      forms: ['wind turbine', 'wind turbines'],
      pattern: 'NOUN NOUN',
    });
    expect(terms[0]!.example.text.slice(...terms[0]!.example.span)).toBe('wind turbine');
    expect(names(terms)).toContain('gearbox');
    expect(names(terms)).not.toContain('people');
  });

  test.each([
    ['We measured the angles of attack.', 'angle of attack'],
    ['We replaced the batteries.', 'battery'],
    ['We tested two hypotheses.', 'hypothesis'],
    ['We wrote anti-corruption policies.', 'anti-corruption policy'],
    ['They have human rights, we have human rights and you have human rights.', 'human rights'],
  ])('normalises %s', (text, term) => {
    expect(names(termsOf([text]))).toContain(term);
  });

  test('a reference corpus demotes what is common in it', () => {
    const reference = documentsOf(['the gearbox and the gearbox']);
    expect(names(termsOf(WIND, 'en', { reference }))).not.toContain('gearbox');
  });

  test('composed and decomposed accents are one form', () => {
    expect(termsOf(['une éolienne', 'une éolienne'.normalize('NFD')], 'fr')).toMatchObject([
      { forms: ['éolienne'], frequency: 2 },
    ]);
  });

  test('tags Hindi', () => {
    const terms = termsOf(['उच्च न्यायालय ने याचिका खारिज कर दी।', 'उच्च न्यायालय में याचिकाओं की सुनवाई हुई।'], 'hi');
    expect(terms.find(({ term }) => term === 'उच्च न्यायालय')).toMatchObject({ frequency: 2 });
    expect(terms.find(({ term }) => term === 'याचिका')!.forms).toEqual(['याचिका', 'याचिकाओं']);
    expect(names(terms)).not.toContain('दी');
  });

  test('a contraction is written as it stands', () => {
    const words = 'la/le/DET vitesse/vitesse/NOUN de/de/ADP les/le/DET vents/vent/NOUN monte/monter/VERB';
    const sentences = [tagged('la vitesse des vents monte', words, 'fr')];
    const terms = extractTerms([{ name: 'a', sentences }], Language.of('fr'), { top: 'all' });
    expect(names(terms).toSorted()).toEqual(['vent', 'vitesse', 'vitesse des vents']);
  });
});

describe('patterns', () => {
  test('repeat, and name words', () => {
    const { tokens } = tagged('a b of c in d', 'a/a/ADJ b/b/NOUN of/of/ADP c/c/NOUN in/in/ADP d/d/NOUN', 'en');
    const matches = matchPatterns(tokens, parsePatterns(['# note', '(ADJ)* ^N.*\tADP:of NOUN'], 'p'));
    expect(matches.map(({ first, end }) => [first, end])).toEqual([
      [0, 4],
      [1, 4],
    ]);
  });

  test.each(['(NOUN', 'NOUN NOUN => LEMMA', 'NOUN => BASE', '=> LEMMA', 'ADJ NUON'])('refuse %s', (line) => {
    expect(() => parsePatterns(['NOUN', line], 'mine.txt')).toThrow(/^mine.txt, line 2: /);
  });
});

describe('reading', () => {
  test('joins wrapped lines, but not headings or lists', () => {
    const lines = ['Rotors', 'Dr. Rao says that the blades of a wind', 'turbine bend. They last.', '', 'hub', 'tower'];
    expect(splitSentences(lines, Language.of('en'))).toEqual([
      'Rotors',
      'Dr. Rao says that the blades of a wind turbine bend.',
      'They last.',
      'hub',
      'tower',
    ]);
  });

  test('detects UTF-16', async () => {
    const [document] = await readDocuments(
      [file('wide.txt', Buffer.from('\uFEFFUne éolienne. Un mât.', 'utf16le'))],
      'fr',
    );
    expect(document!.sentences.map(({ text }) => text)).toEqual(['Une éolienne.', 'Un mât.']);
  });
});

describe('the extract command', { timeout: 30_000 }, () => {
  const extract = (...args: string[]) =>
    spawnSync(process.execPath, ['electron/hosts/cli/main.ts', 'extract', ...args], { encoding: 'utf8' });
  const french = () => file('fr.txt', 'Le rotor de la turbine tourne. Le rotor de la turbine est lourd.');

  test('reads CoNLL-U, and writes a line for each term', () => {
    const conllu = file(
      'de.conllu',
      '1\tRotoren\tRotor\tNOUN\t_\t_\t_\t_\t_\t_\n2\tdrehen\tdrehen\tVERB\t_\t_\t_\t_\t_\t_\n',
    );
    const { stdout, stderr } = extract(conllu, '--lang', 'de', '--all');
    expect(stdout).toMatch(/^Rotor\t[01]\.\d{3}\t1\tRotoren\tNOUN\tRotoren drehen\n$/);
    expect(stderr).toBe('');
  });

  test('says when it has no tagger', () => {
    const { stdout, stderr } = extract(french(), '--lang', 'fr', '--top', '2');
    expect(stdout.trimEnd().split('\n')).toHaveLength(2);
    expect(stderr).toContain('bounded by stop words');
  });

  test('refuses patterns that it cannot apply', () => {
    const { status, stderr } = extract(french(), '--lang', 'fr', '--patterns', file('patterns.txt', 'NOUN'));
    expect([status, stderr]).toEqual([1, expect.stringContaining('fr.txt: patterns need parts of speech')]);
  });
});

test.each([
  ['en', 'the wind turbine is near a rotor blade and '],
  ['zh', '风力发电机的叶片和𠮷'],
])('in %s text with no stops, an example is the few words around its term', (tag, words) => {
  const terms = termsOf([words.repeat(1000)], tag);
  expect(terms).not.toEqual([]);
  for (const { forms, example } of terms) {
    expect(example.text.length).toBeLessThan(250);
    expect(example.text).toContain('…');
    expect(forms.map((form) => form.toLowerCase())).toContain([...example.text].slice(...example.span).join(''));
  }
});
