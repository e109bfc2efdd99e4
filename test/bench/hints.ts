// How often each method's edit hints are right, by match threshold, with the aligner or else Apertium as evidence.
import { join } from 'node:path';
import { subSegmentTexts } from '../../electron/features/memory/hints/core/EvidenceSources.ts';
import { reaching } from '../../electron/features/memory/hints/core/FuzzyIndex.ts';
import { TranslationMemory } from '../../electron/features/memory/hints/core/TranslationMemory.ts';
import { translatePhrases } from '../../electron/features/mt/translate/translatePhrases.ts';
import { editPath } from '../../electron/nlp/similarity/editDistance.ts';
import { HINT_METHODS } from '../../shared/hints.ts';
import { readRows } from './support/files.ts';
import { APERTIUM, hasPeer } from './support/peers.ts';
import { fixed, percent, table } from './support/print.ts';

const THRESHOLDS = [0.6, 0.7, 0.8, 0.9];
const wordsOnly = (text) => (text.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? []).join(' ');
const [units, tests] = ['memory.tsv', 'test.tsv'].map((name) =>
  readRows(join(process.argv[2], name)).map((row) => ({ source: wordsOnly(row[0]), target: wordsOnly(row[1]) })),
);
const memoryWith = (evidence) =>
  new TranslationMemory(units, { languages: { source: 'en', target: 'es' }, tokenizer: 'whitespace', ...evidence });

async function engineEvidence() {
  const texts = [...new Set(units.flatMap(({ source }) => subSegmentTexts(source, 'whitespace')))];
  const translated = await translatePhrases(APERTIUM, texts, { timeout: 300 });
  return { aligner: null, translations: new Map(texts.map((text, n) => [text, translated[n]])) };
}

/** Each target word of each fuzzy match, with its hint and the right one. */
const hintedWords = (memory, method) =>
  tests.flatMap(({ source, target }) =>
    memory
      .lookUp(source, { method, limit: Infinity })
      .filter(({ score }) => score < 1)
      .flatMap((match) =>
        editPath(match.target.split(' '), target.split(' ')).map((partner, j) => ({
          score: match.score,
          hint: match.words[j].hint,
          truth: partner >= 0 ? 'keep' : 'change',
        })),
      ),
  );

const cellsOf = (words) =>
  THRESHOLDS.map((least) => {
    const all = reaching(words, least);
    const hinted = all.filter(({ hint }) => hint);
    const right = hinted.filter(({ hint, truth }) => hint === truth);
    return `${fixed((100 * right.length) / hinted.length, 1)} (${fixed((100 * hinted.length) / all.length, 1)})`;
  });
const rowsOf = (memory, label) =>
  HINT_METHODS.map((method) => [`\`${method}\`${label}`, ...cellsOf(hintedWords(memory, method))]);

const aligned = memoryWith({});
const allKept = hintedWords(aligned, 'majority').map((word) => ({ ...word, hint: 'keep' }));
table(
  ['Method', ...THRESHOLDS.map((least) => percent(least))],
  [
    ['Keep every word', ...cellsOf(allKept)],
    ...rowsOf(aligned, ''),
    ...(hasPeer('apertium') ? rowsOf(memoryWith(await engineEvidence()), ', by Apertium') : []),
    ['Target words', ...THRESHOLDS.map((least) => reaching(allKept, least).length)],
  ],
);
