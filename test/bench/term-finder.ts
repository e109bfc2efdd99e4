// Usage: node test/bench/term-finder.ts CORPUS.tsv.gz LANG
// Sentences a second that are searched for 100,000 terms, which are phrases of one to four words from the first column.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Language } from '../../electron/language/Language.ts';
import { TermFinder } from '../../electron/language/TermFinder.ts';

const [corpus, language] = process.argv.slice(2);
if (!language) throw new Error('Give a gzipped corpus, and the language of its first column.');
const lines = String(gunzipSync(readFileSync(corpus)))
  .trimEnd()
  .split('\n');
const sentences = lines.map((line) => line.split('\t')[0]);
const terms = new Set();
for (let n = 0; terms.size < 100_000 && n < 20 * sentences.length; n++) {
  const words = sentences[n % sentences.length].split(' ');
  const first = (n + Math.floor(n / sentences.length)) % words.length;
  terms.add(words.slice(first, first + 1 + (n % 4)).join(' '));
}

function timed(name, count, work) {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(cpu);
  const rate = (milliseconds) => Math.round((count / milliseconds) * 1000);
  console.log(
    `${count} ${name}: ${rate(performance.now() - start)} a second (${rate((user + system) / 1000)} by CPU time)`,
  );
}

const finder = new TermFinder(Language.of(language));
timed('terms added', terms.size, () => terms.forEach((term) => finder.add(term, term)));
timed('sentences searched', sentences.length, () => sentences.forEach((sentence) => finder.find(sentence)));
