// Usage: node test/bench/phrase-table.ts [LINES]
// The peak memory of `adapt` on a generated phrase table, gzipped in and out, and on one ten times as long.
import { spawnSync } from 'node:child_process';
import { appendFileSync, closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

const MAIN = join(import.meta.dirname, '../../electron/hosts/cli/main.ts');
const REPORT = 'data:text/javascript,process.on("exit",()=>console.log(JSON.stringify(process.resourceUsage())))';
const [TERMS, WORDS, BLOCK, MOST_GROWTH] = [10_000, 50_000, 10_000, 1.25];
const smallest = Number(process.argv[2] ?? 100_000);
const folder = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
const [glossary, table, out] = ['terms.tsv', 'table.gz', 'out.gz'].map((name) => join(folder, name));

const word = (n) => `${((n * 7919) % 1_000_003).toString(36)}k`;
function line(n) {
  const [a, b] = [n % WORDS, (n * 31 + Math.floor(n / WORDS)) % WORDS];
  const phrases = `the ${word(a)} of ${word(b)} ||| ${word(a + WORDS + (n % 2))} no ${word(b + WORDS)}`;
  return `${phrases} ||| 0.${n} 0.25 1 3e-05 ||| 1-0 3-2 ||| 4 2 1 ||| |||\n`;
}

function measure(as, count) {
  writeFileSync(table, '');
  for (let first = 0; first < count; first += BLOCK) {
    const lines = Array.from({ length: Math.min(BLOCK, count - first) }, (_, n) => line(first + n));
    appendFileSync(table, gzipSync(lines.join(''), { level: 1 }));
  }
  const input = openSync(table);
  const args = ['adapt', glossary, '--source-lang=en', '--target-lang=lv', `--as=${as}`, `--out=${out}`];
  const start = performance.now();
  const result = spawnSync(process.execPath, ['--import', REPORT, MAIN, ...args], { stdio: [input], encoding: 'utf8' });
  const wall = ((performance.now() - start) / 1000).toFixed(1);
  closeSync(input);
  if (result.status !== 0) throw new Error(result.stderr);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(result.stdout);
  const cpu = ((userCPUTime + systemCPUTime) / 1e6).toFixed(1);
  console.log(`${result.stderr.trim()} ${Math.round((maxRSS * 1024) / 1e6)} MB, ${wall} s (${cpu} s of CPU)`);
  return maxRSS;
}

try {
  writeFileSync(glossary, Array.from({ length: TERMS }, (_, n) => `${word(n)}\t${word(n + WORDS)}\n`).join(''));
  for (const as of ['phrase-feature', 'phrase-filter']) {
    const [small, large] = [measure(as, smallest), measure(as, 10 * smallest)];
    if (large <= small * MOST_GROWTH) continue;
    console.error(`${as}: memory grew ${(large / small).toFixed(2)} times.`);
    process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
