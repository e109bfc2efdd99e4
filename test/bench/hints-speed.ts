// The time of a look-up with edit hints, in a large translation memory.
import assert from 'node:assert/strict';
import { TranslationMemory } from '../../electron/features/memory/hints/core/TranslationMemory.ts';
import { readRows } from './support/files.ts';
import { mean, peakMemory, percentile, timed } from './support/measure.ts';
import { megabytes, milliseconds, seconds, table } from './support/print.ts';

const QUERIES = 1000;
const units = readRows(process.argv[2]).map(([source, target]) => ({ source, target }));

const { result: memory, ms } = await timed(() => {
  const indexed = new TranslationMemory(units, { languages: { source: 'en', target: 'fr' }, tokenizer: 'unicode' });
  assert.ok(indexed.train(), 'The memory is too small to train the classifier on');
  return indexed;
});
const times = [];
for (let n = 0; n < QUERIES; n++) {
  // Less its second word, a sentence of the memory has a fuzzy match.
  const sentence = units[Math.floor((n * units.length) / QUERIES)].source.replace(/ \S+/, '');
  times.push((await timed(() => memory.lookUp(sentence))).ms);
}
const lookUps = [mean(times), percentile(times, 95), percentile(times, 99)].map(milliseconds);
table(
  ['Units', 'Indexing and training', 'Mean look-up', '95th percentile', '99th', 'Peak memory'],
  [[units.length, seconds(ms), ...lookUps, megabytes(peakMemory())]],
);
