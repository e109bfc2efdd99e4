// Usage: node test/bench/hints.ts accuracy FOLDER [ENGINE WORD…]   (memory.tsv and test.tsv, English to Spanish)
//        node test/bench/hints.ts speed CORPUS.tsv[.gz] SOURCE_LANG TARGET_LANG
// Accuracy of each method by threshold, with the aligner or else an MT engine as evidence; or the time of a look-up.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { translatePhrases } from '../../electron/integration/hints/translatePhrases.ts';
import { editPath } from '../../electron/integration/hints/core/editPath.ts';
import { reaching } from '../../electron/integration/hints/core/FuzzyIndex.ts';
import { TranslationMemory } from '../../electron/integration/hints/core/TranslationMemory.ts';
import { subSegmentTexts } from '../../electron/integration/hints/core/Witnesses.ts';
import { HINT_METHODS } from '../../shared/hints.ts';

const THRESHOLDS = [0.6, 0.7, 0.8, 0.9];
const [UNITS, QUERIES] = [100_000, 1000];

function unitsOf(path, tidy = (text) => text) {
  const text = String(path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path));
  const rows = text.trimEnd().split('\n');
  return rows.map((row) => row.split('\t').map(tidy)).map(([source, target]) => ({ source, target }));
}
const wordsOnly = (text) => (text.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? []).join(' ');
const percent = (part, whole) => ((100 * part) / whole).toFixed(1);
const cpuMs = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;

async function engineEvidence(units, command) {
  const texts = [...new Set(units.flatMap(({ source }) => subSegmentTexts(source, 'whitespace')))];
  const translated = await translatePhrases(command, texts, { timeout: 300 });
  return { aligner: null, translations: new Map(texts.map((text, n) => [text, translated[n]])) };
}

async function accuracy(folder, ...command) {
  const [units, tests] = ['memory.tsv', 'test.tsv'].map((name) => unitsOf(join(folder, name), wordsOnly));
  const evidence = command.length > 0 ? await engineEvidence(units, command) : {};
  const languages = { source: 'en', target: 'es' };
  const memory = new TranslationMemory(units, { languages, tokenizer: 'whitespace', ...evidence });
  for (const method of ['keep all', ...HINT_METHODS]) {
    const words = tests.flatMap(({ source, target }) =>
      memory
        .lookUp(source, { method: method === 'keep all' ? 'majority' : method, limit: Infinity })
        .filter(({ score }) => score < 1)
        .flatMap((match) =>
          editPath(match.target.split(' '), target.split(' ')).map((partner, j) => ({
            score: match.score,
            hint: method === 'keep all' ? 'keep' : match.words[j].hint,
            truth: partner >= 0 ? 'keep' : 'change',
          })),
        ),
    );
    const cells = THRESHOLDS.map((least) => {
      const all = reaching(words, least);
      const hinted = all.filter(({ hint }) => hint);
      const right = hinted.filter(({ hint, truth }) => hint === truth);
      return `${percent(right.length, hinted.length)} (${percent(hinted.length, all.length)})`;
    });
    console.log(`| ${method} | ${cells.join(' | ')} |`);
  }
}

function speed(path, source, target) {
  const corpus = unitsOf(path);
  // A corpus with nothing to spare is asked for its own sentences, each less its second word.
  const spare = corpus.slice(UNITS);
  const pool = spare.length >= QUERIES ? spare : corpus;
  const queries = Array.from({ length: QUERIES }, (_, n) => pool[Math.floor((n * pool.length) / QUERIES)].source).map(
    (text) => (pool === spare ? text : text.replace(/ \S+/, '')),
  );
  const [units, started] = [corpus.slice(0, UNITS), cpuMs()];
  const memory = new TranslationMemory(units, { languages: { source, target }, tokenizer: 'unicode' });
  const trained = memory.train();
  const ready = cpuMs();
  let matched = 0;
  const times = queries.map((sentence) => {
    const start = performance.now();
    if (memory.lookUp(sentence).some(({ score }) => score < 1)) matched++;
    return performance.now() - start;
  });
  const at = (share) => times.toSorted((a, b) => a - b)[Math.ceil(share * QUERIES) - 1];
  console.log({
    units: units.length,
    heldOut: pool === spare,
    trained,
    matched,
    readyCpuSeconds: (ready - started) / 1000,
    meanCpuMs: (cpuMs() - ready) / QUERIES,
    wallMs: { mean: times.reduce((a, b) => a + b) / QUERIES, median: at(0.5), p95: at(0.95), p99: at(0.99) },
    peakMegabytes: Math.round(process.resourceUsage().maxRSS / 1024),
  });
}

const [mode, ...rest] = process.argv.slice(2);
if (!['accuracy', 'speed'].includes(mode) || rest.length === 0)
  throw new Error('See the usage at the top of this file.');
await { accuracy, speed }[mode](...rest);
