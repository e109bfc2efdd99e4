import { expect, test } from 'vitest';
import { Aligner } from '../../../../electron/nlp/alignment/Aligner.ts';
import { EvenSample } from '../../../../electron/nlp/alignment/EvenSample.ts';
import { forwardBackward, initialJumps, JUMPS, newLattice, REACH } from '../../../../electron/nlp/alignment/hmm.ts';
import { trainAligner } from '../../../../electron/nlp/alignment/train.ts';
import { soundSimilarity, spellingOf } from '../../../../electron/nlp/similarity/sounds.ts';
import { seededRandom } from '../../../../electron/nlp/statistics/random.ts';
import { madeUpCorpus } from '../../madeUpCorpus.ts';

const split = ([source, target]) => ({ source: source.toLowerCase().split(' '), target: target.split(' ') });
const corpus = madeUpCorpus(120);
const model = trainAligner(corpus.map(({ texts }) => split(texts)));
const linksOf = (texts) => new Aligner(model).links(split(texts)).map((link) => link.join('-'));

test('the posteriors are those of a sum over every alignment', () => {
  const random = seededRandom(3);
  const [states, words, stay] = [9, 3, 0.08];
  const lattice = Object.assign(newLattice(), { states, words });
  for (let n = 0; n < states * words; n++) lattice.emissions[n] = random();
  for (let w = 0; w < words; w++) lattice.unaligned[w] = random();
  const jumps = initialJumps();
  forwardBackward(lattice, jumps);

  const weight = (jump) => (Math.abs(jump) > REACH ? jumps[JUMPS] : jumps[jump + REACH]);
  const positions = [...Array(states).keys()];
  const expected = Array(states * words).fill(0);
  let total = 0;
  const walk = (path, at, chance) => {
    const w = path.length;
    if (w === words) {
      total += chance * weight(states - at);
      path.forEach((state, word) => state >= 0 && (expected[word * states + state] += chance * weight(states - at)));
      return;
    }
    walk([...path, -1], at, chance * stay * lattice.unaligned[w]);
    const norm = positions.reduce((sum, to) => sum + weight(to - at), 0);
    for (const to of positions) {
      const jump = ((1 - stay) * weight(w === 0 ? to + 1 : to - at)) / norm;
      walk([...path, to], to, chance * jump * lattice.emissions[w * states + to]);
    }
  };
  walk([], 0, 1);
  expected.forEach((sum, n) => expect(lattice.posteriors[n]).toBeCloseTo(sum / total, 10));
});

test('finds the links of a corpus whose word order differs', () => {
  for (const { texts, links } of madeUpCorpus(20, 9)) expect(linksOf(texts)).toEqual(expect.arrayContaining(links));
});

test('is deterministic', () => {
  expect(trainAligner(corpus.map(({ texts }) => split(texts)))).toEqual(model);
});

test('names that it never saw are paired by their sound, across scripts', () => {
  expect(linksOf(['The Petrov saw the Miranda .', 'Миранда Петров ekto .'])).toEqual(
    expect.arrayContaining(['1-1', '4-0']),
  );
  const alike = (a, b) => soundSimilarity(spellingOf(a), spellingOf(b));
  expect(alike('magistrate', 'मजिस्ट्रेट')).toBeGreaterThan(0.5);
  expect(alike('magistrate', 'न्यायालय')).toBe(0);
});

test('empty sides and very long sentences are aligned too', () => {
  const aligner = new Aligner(model);
  expect(aligner.links({ source: [], target: ['tamu'] })).toEqual([]);
  const joined = [0, 1].map((side) =>
    corpus
      .slice(0, 100)
      .map(({ texts }) => texts[side])
      .join(' '),
  );
  expect(linksOf(joined)).toEqual(expect.arrayContaining(['1-0', '4-1', '595-396', '598-397']));
});

test('a sample stays within its budget, and is spread over the whole stream', () => {
  const sample = new EvenSample(4 * 10);
  for (let n = 0; n < 64; n++) sample.offer({ source: [String(n)], target: ['x'] });
  expect(sample.pairs.map(({ source }) => Number(source[0]))).toEqual([0, 8, 16, 24, 32, 40, 48, 56]);
});
