import { expect, test } from 'vitest';
import { Aligner } from '../../../../electron/nlp/alignment/Aligner.ts';
import { lookAlikes } from '../../../../electron/nlp/alignment/dictionary.ts';
import { EvenSample } from '../../../../electron/nlp/alignment/EvenSample.ts';
import { cutIntoPieces, stemsIn } from '../../../../electron/nlp/alignment/pieces.ts';
import { trainAligner } from '../../../../electron/nlp/alignment/train.ts';
import { seededRandom } from '../../../../electron/nlp/statistics/random.ts';

const wordOf = (script, n) => String.fromCodePoint(script + n);

/** Two made-up languages that share no letter. The target swaps some neighbours, and adds particles in bursts. */
function documentOf(seed, { stops = () => ['.', '。'], isTranslated = () => true } = {}) {
  const random = seededRandom(seed);
  const [pair, links] = [{ source: [], target: [] }, new Set()];
  for (let n = 0; n < 150; n++) {
    const words = Array.from({ length: 5 + Math.floor(random() * 20) }, () => Math.floor(300 * random() ** 2));
    const first = pair.source.length;
    pair.source.push(...words.map((word) => wordOf(0xac00, word)), ...stops(n)[0]);
    if (!isTranslated(n)) continue;
    const order = [...words.keys()];
    if (n % 2 === 0) order.splice(2, 2, 3, 2);
    for (const at of order) {
      if (n % 50 < 10 && random() < 0.3) pair.target.push('の');
      links.add(`${first + at}-${pair.target.push(wordOf(0x4e00, words[at])) - 1}`);
    }
    pair.target.push(...stops(n)[1]);
  }
  return { pair, links };
}

test.each([
  ['with stops', {}],
  ['with no punctuation', { stops: () => ['', ''] }],
  ['with fewer sentences in the translation', { stops: (n) => ['.', n % 3 === 0 ? '' : '。'] }],
  ['with a passage left untranslated', { isTranslated: (n) => n < 60 || n > 68 }],
])('a corpus of nothing but documents is aligned: %s', (_, options) => {
  const documents = [1, 2, 3, 4].map((seed) => documentOf(seed, options));
  const aligner = new Aligner(trainAligner(documents.map(({ pair }) => pair)));
  for (const { pair, links } of documents) {
    const found = new Set(aligner.links(pair).map((link) => link.join('-')));
    expect(found.intersection(links).size / links.size).toBeGreaterThan(0.9);
  }
});

test.each([
  [0, 700],
  [700, 0],
  [3, 5000],
  [3000, 3000],
])('pieces are short, and hold each of %i and %i like tokens once', (rows, columns) => {
  const pair = { source: Array(rows).fill('a'), target: Array(columns).fill('a') };
  const pieces = cutIntoPieces(pair, lookAlikes()).map((piece) => stemsIn(pair, piece));
  for (const side of ['source', 'target']) {
    expect(pieces.flatMap((piece) => piece[side])).toEqual(pair[side]);
    expect(Math.max(...pieces.map((piece) => piece[side].length))).toBeLessThanOrEqual(80);
  }
});

test('a long alignment gives the chances of any two words, and stores only those of near ones', () => {
  const { pair, links } = documentOf(1);
  const alignment = new Aligner(trainAligner([pair])).alignLong(pair);
  const [i, j] = [...links][1000].split('-').map(Number);
  expect(alignment.link(i, j)).toBeGreaterThan(0.5);
  expect(alignment.lexical(i, j)).toBeGreaterThan(0.1);
  expect([alignment.link(i, 0), alignment.lexical(0, j)]).toEqual([0, 0]);
  expect(alignment.blocks.reduce((sum, block) => sum + block.links.length, 0)).toBeLessThan(50 * pair.source.length);
});

test('a document counts against a sample by its length, not by the square of it', () => {
  const sample = new EvenSample(1e6);
  for (const seed of [1, 2, 3, 4]) sample.offer(documentOf(seed).pair);
  expect(sample.isWhole).toBe(true);
});
