import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { subSegmentsOf } from '../../../../../electron/features/memory/hints/core/evidence.ts';
import { FuzzyIndex } from '../../../../../electron/features/memory/hints/core/FuzzyIndex.ts';
import {
  byAlignment,
  byStrength,
  matchedStrength,
  subSegmentFeatures,
} from '../../../../../electron/features/memory/hints/core/recommend.ts';
import { TranslationMemory } from '../../../../../electron/features/memory/hints/core/TranslationMemory.ts';
import { editPath } from '../../../../../electron/nlp/similarity/editDistance.ts';
import { madeUpCorpus } from '../../../madeUpCorpus.ts';

const hintsOf = ({ words }) => words.map(({ hint }) => hint);

describe('the running example of Esplà-Gomis, Sánchez-Martínez and Forcada (2015)', () => {
  const unit = {
    source: 'la situación humanitaria parece ser difícil',
    target: 'the humanitarian situation appears to be difficult',
  };
  const sentence = 'la situación política parece ser difícil';
  const matched = editPath(unit.source.split(' '), sentence.split(' ')).map((partner) => partner >= 0);
  const [HUMANITARIAN, SITUATION, BE] = [1, 2, 5];
  const figure4 = [
    ['la', 'the'],
    ['situación', 'situation'],
    ['humanitaria', 'humanitarian'],
    ['ser', 'be'],
    ['ser', 'to be'],
    ['difícil', 'difficult'],
    ['situación humanitaria', 'humanitarian situation'],
    ['ser difícil', 'be difficult'],
    ['la situación humanitaria', 'the humanitarian situation'],
  ].map(([source, target]) => ({ source, target }));
  const runOf = (side, phrase) => {
    const words = phrase[side].split(' ');
    const first = unit[side].split(' ').indexOf(words[0]);
    return { first, end: first + words.length };
  };
  const pairs = figure4.map((phrase) => ({ source: runOf('source', phrase), target: runOf('target', phrase) }));
  const cell = (m, n) => (m - 1) * 4 + n - 1;

  test('section 3: only a majority keeps "humanitarian", and nothing is said of "appears"', () => {
    const links = '0-0 0-1 1-1 2-1 1-2 4-4 4-5 4-6 5-6'.split(' ').map((link) => link.split('-').map(Number));
    const by = (vote) => [0, 1, 2, 3, 4, 5, 6].map((word) => byAlignment(word, links, matched, vote));
    expect(by('unanimity')).toEqual(['keep', null, 'keep', null, 'keep', 'keep', 'keep']);
    expect(by('majority')).toEqual(['keep', 'keep', 'keep', null, 'keep', 'keep', 'keep']);
    expect(
      byAlignment(
        0,
        [
          [1, 0],
          [2, 0],
        ],
        matched,
        'majority',
      ),
    ).toBeNull();
  });

  test('section 4.2: KC of "situation" is 1, 0.5 and 0.67, and a half without evidence', () => {
    const { keeping } = subSegmentFeatures(SITUATION, pairs, matched);
    expect([keeping[cell(1, 1)], keeping[cell(2, 2)], keeping[cell(4, 1)]]).toEqual([1, 0.5, 0.5]);
    expect(keeping[cell(3, 3)]).toBeCloseTo(0.67, 2);
  });

  test('section 4.3: E of "be" is 1 at three places', () => {
    const { amount } = subSegmentFeatures(BE, pairs, matched);
    expect(amount).toEqual(amount.map((_, at) => Number([cell(1, 1), cell(1, 2), cell(2, 2)].includes(at))));
  });

  test('section 5: strengths keep "situation" and change "humanitarian"', () => {
    expect(matchedStrength(SITUATION, pairs, matched)).toBeCloseTo(1.47 / 1.83, 2);
    expect(matchedStrength(HUMANITARIAN, pairs, matched)).toBeCloseTo(0.47 / 1.83, 2);
    expect([SITUATION, HUMANITARIAN].map((word) => byStrength(word, pairs, matched))).toEqual(['keep', 'change']);
  });

  test.each([
    ['terms', { terms: figure4 }],
    ['translations', { translations: new Map(figure4.map(({ source, target }) => [source, target])) }],
  ])('a memory gives the same from %s', (_, evidence) => {
    const languages = { source: 'es', target: 'en' };
    const memory = new TranslationMemory([unit], { languages, tokenizer: 'unicode', aligner: null, ...evidence });
    expect(memory.train()).toBe(false);
    for (const method of ['classifier', 'strengths', 'majority']) {
      const [match] = memory.lookUp(sentence, { method });
      expect(match).toMatchObject({ unit: 0, score: 5 / 6, differences: { source: [[13, 24]], sentence: [[13, 21]] } });
      expect(hintsOf(match)).toEqual(['keep', 'change', 'keep', null, 'keep', 'keep', 'keep']);
    }
  });
});

test('the index gives what comparing with every sentence gives', () => {
  const distance = (a, b) => {
    let row = [...b.keys(), b.length];
    for (const word of a) {
      const next = [row[0] + 1];
      b.forEach((other, j) => next.push(Math.min(row[j] + Number(word !== other), row[j + 1] + 1, next[j] + 1)));
      row = next;
    }
    return row.at(-1);
  };
  const words = (min) => fc.array(fc.integer({ min, max: 3 }), { maxLength: 10 });
  fc.assert(
    fc.property(
      fc.array(words(0), { minLength: 30, maxLength: 40 }),
      words(-1),
      fc.integer({ min: 1, max: 10 }),
      (sentences, query, tenths) => {
        const expected = sentences.flatMap((sentence, unit) => {
          const longer = Math.max(sentence.length, query.length);
          const same = longer - distance(sentence, query);
          return longer > 0 && same * 10 >= tenths * longer ? [{ unit, score: same / longer }] : [];
        });
        expect(new FuzzyIndex(sentences).find(query, tenths / 10)).toEqual(
          expected.toSorted((a, b) => b.score - a.score),
        );
        expect(new FuzzyIndex(sentences).find(query, tenths / 10, 2)).toEqual(
          expected.toSorted((a, b) => b.score - a.score).slice(0, 2),
        );
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('among thousands of repeats and near-repeats, the best are found and training sees a sample', () => {
  const sentences = Array.from({ length: 20_000 }, (_, n) => [0, 1, 2, 3, n % 2 === 0 ? 4 : 5 + n]);
  const index = new FuzzyIndex(sentences);
  expect(index.find(sentences[19_999], 0.6, 3)).toEqual([
    { unit: 19_999, score: 1 },
    { unit: 0, score: 0.8 },
    { unit: 1, score: 0.8 },
  ]);
  expect(index.sample(sentences[0], 0.6).length).toBeLessThan(1100);
});

test('no link leaves a sub-segment pair', () => {
  const shown = subSegmentsOf(
    [
      [0, 0],
      [1, 1],
      [2, 0],
    ],
    { source: 3, target: 2 },
  ).map(({ source, target }) => `${source.first}-${source.end} ${target.first}-${target.end}`);
  expect(shown).toEqual(['0-3 0-2', '1-2 1-2']);
});

describe('a memory', () => {
  const options = { languages: { source: 'en', target: 'eo' }, tokenizer: 'unicode' };

  test('keeps all of an exact match, whatever its case, and counts code points', () => {
    const units = [
      { source: 'the fee', target: '' },
      { source: 'The Fee', target: '🙂 kotizo' },
    ];
    expect(new TranslationMemory(units, options).lookUp('the fee')).toMatchObject([
      {
        unit: 1,
        score: 1,
        words: [
          { span: [0, 1], hint: 'keep' },
          { span: [2, 8], text: 'kotizo', hint: 'keep' },
        ],
      },
    ]);
  });

  test('learns from its own matches, the same each time', () => {
    const [unseen, ...units] = madeUpCorpus(150).map(({ texts: [source, target] }) => ({ source, target }));
    const [first, second] = [0, 1].map(() => new TranslationMemory(units, options));
    expect(first.train()).toBe(true);
    const matches = first.lookUp(unseen.source, { least: 0.8, limit: Infinity });
    expect(matches.length).toBeGreaterThan(3);
    for (const match of matches) {
      const wanted = unseen.target.split(' ');
      expect(hintsOf(match)).toEqual(match.words.map(({ text }, j) => (text === wanted[j] ? 'keep' : 'change')));
    }
    expect(second.lookUp(unseen.source, { limit: Infinity })).toEqual(first.lookUp(unseen.source, { limit: Infinity }));
  }, 30_000);

  test('leaves out a unit that is too long to compare, and refuses such a sentence', () => {
    const long = 'word '.repeat(1001);
    const memory = new TranslationMemory([{ source: long, target: 'vorto' }], options);
    expect(memory.tooLong).toEqual([0]);
    expect(() => memory.lookUp(long)).toThrow('more than 1,000 words');
  });
});
