// Usage: npm run build && node test/bench/markup.ts CORPUS.tsv.gz SOURCE_LANG TARGET_LANG [FORMAT…]
// Sentences a second through `termloom markup`, from its first answer to its last. The 100,000 terms are phrases of one
// to four words from the corpus, so the text is dense with them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { MARKUP_FORMATS } from '../../shared/markup.ts';

const [TERMS, SENTENCES, WANTED_RATE] = [100_000, 100_000, 20_000];
const [corpus, source, target, ...formats] = process.argv.slice(2);
if (!target) throw new Error('Give a gzipped corpus, and its two languages.');
const pairs = String(gunzipSync(readFileSync(corpus)))
  .trimEnd()
  .split('\n')
  .map((line) => line.split('\t'));
const terms = new Map();
for (let n = 0; terms.size < TERMS && n < 20 * pairs.length; n++) {
  const [term, translation] = pairs[n % pairs.length].map((text) => {
    const words = text.match(/\p{L}{2,}/gu) ?? [];
    const first = (n + Math.floor(n / pairs.length)) % words.length;
    return words.slice(first, first + 1 + (n % 4)).join(' ');
  });
  if (term && translation) terms.set(term.toLowerCase(), translation);
}
const folder = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
const glossary = join(folder, 'terms.tsv');
writeFileSync(glossary, [...terms].map((pair) => `${pair.join('\t')}\n`).join(''));
const text = Array.from({ length: SENTENCES }, (_, n) => `${pairs[n % pairs.length][0]}\n`).join('');
console.log(
  `${terms.size} terms, ${SENTENCES} sentences of ${(text.split(/\s+/).length / SENTENCES).toFixed(1)} words`,
);

/** Of all the process's threads. Only Linux tells it. */
function cpuSeconds(pid) {
  if (!existsSync(`/proc/${pid}/stat`)) return NaN;
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) / 100;
}

for (const format of formats.length > 0 ? formats : MARKUP_FORMATS) {
  const options = [`--source-lang=${source}`, `--target-lang=${target}`, `--format=${format}`];
  const child = spawn(process.execPath, ['build/termloom.js', 'markup', glossary, ...options], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exit = once(child, 'exit');
  let [lines, start, startCpu] = [0, 0, 0];
  child.stdin.write('\n');
  for await (const chunk of child.stdout) {
    if (lines === 0) {
      [start, startCpu] = [performance.now(), cpuSeconds(child.pid)];
      child.stdin.write(text);
    }
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) lines++;
    if (lines <= SENTENCES) continue;
    const [wall, cpu] = [(performance.now() - start) / 1000, cpuSeconds(child.pid) - startCpu].map((seconds) =>
      Math.round(SENTENCES / seconds),
    );
    console.log(`${format}: ${wall} a second (${cpu} by CPU time), after ${startCpu} s of CPU time to start`);
    if ((cpu || wall) < WANTED_RATE) process.exitCode = 1;
    child.stdin.end();
  }
  if ((await exit)[0] !== 0 || lines !== SENTENCES + 1) throw new Error(`markup failed after ${lines} lines.`);
}
rmSync(folder, { recursive: true });
