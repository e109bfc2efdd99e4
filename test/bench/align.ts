// Usage, after `npm run build`: node test/bench/align.ts XLWA_FOLDER [CORPUS.tsv[.gz] SOURCE_LANG TARGET_LANG]
// Error rate on XL-WA's test sets, and time on a large tokenised corpus. `fast_align` and `eflomal` (its C program)
// run beside ours if they and `atools` are on PATH.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';

const [xlwa, large, ...largeLanguages] = process.argv.slice(2);
if (!xlwa) throw new Error('Give the folder that holds XL-WA’s en-es, en-ru and so on.');
const scratch = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

const linesOf = (text) => text.replace(/\n$/, '').split('\n');
const rowsOf = (path) =>
  linesOf(String(path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path))).map((line) =>
    line.split('\t'),
  );
const onPath = (name) => !spawnSync(name, ['--help']).error;
const run = (name, ...args) =>
  execFileSync(name, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    stdio: ['ignore', 'pipe', 'ignore'],
    env: { ...process.env, OMP_NUM_THREADS: '1' },
  });

function file(name, lines) {
  writeFileSync(join(scratch, name), lines.map((line) => `${line}\n`).join(''));
  return join(scratch, name);
}

const symmetrise = () =>
  run('atools', '-i', join(scratch, 'forward'), '-j', join(scratch, 'reverse'), '-c', 'grow-diag-final-and');

/** Each prepares its input, and gives the function to time. */
const ALIGNERS = {
  termloom(rows, [source, target]) {
    const files = [0, 1].map((side) =>
      file(
        `side${side}`,
        rows.map((row) => row[side]),
      ),
    );
    const bin = fileURLToPath(new URL('../../build/termloom.js', import.meta.url));
    return () =>
      run(
        process.execPath,
        bin,
        'align',
        ...files,
        '--source-lang',
        source,
        '--target-lang',
        target,
        '--tokenizer',
        'whitespace',
      );
  },
  fast_align(rows) {
    const corpus = file(
      'corpus',
      rows.map(([source, target]) => `${source} ||| ${target}`.toLowerCase()),
    );
    return () => {
      file('forward', linesOf(run('fast_align', '-i', corpus, '-d', '-o', '-v')));
      file('reverse', linesOf(run('fast_align', '-i', corpus, '-d', '-o', '-v', '-r')));
      return symmetrise();
    };
  },
  eflomal(rows) {
    const [source, target] = [0, 1].map((side) => {
      const numbers = new Map();
      const number = (word) => numbers.get(word) ?? numbers.set(word, numbers.size).get(word);
      const sentences = rows.map((row) => row[side].toLowerCase().split(' ').map(number));
      return file(`side${side}`, [
        `${rows.length} ${numbers.size}`,
        ...sentences.map((words) => [words.length, ...words].join(' ')),
      ]);
    });
    // The defaults of its Python wrapper.
    const rounds = Math.max(2, Math.round(5000 / Math.sqrt(rows.length)));
    const early = String(Math.max(2, Math.floor(rounds / 4)));
    const settings = ['-m', '3', '-n', '3', '-N', '0.2', '-1', early, '-2', early, '-3', String(rounds), '-q'];
    return () => {
      run(
        'eflomal',
        ...settings,
        '-s',
        source,
        '-t',
        target,
        '-f',
        join(scratch, 'forward'),
        '-r',
        join(scratch, 'reverse'),
      );
      return symmetrise();
    };
  },
};
const aligners = Object.entries(ALIGNERS).filter(([name]) => name === 'termloom' || (onPath(name) && onPath('atools')));

const linkSet = (lines) =>
  new Set(
    lines.flatMap((line, n) =>
      line
        .split(' ')
        .filter(Boolean)
        .map((link) => `${n} ${link}`),
    ),
  );

for (const folder of readdirSync(xlwa).filter((name) => /^en-[a-z]+$/.test(name))) {
  const [train, test] = ['train', 'test'].map((part) => rowsOf(join(xlwa, folder, `${part}.tsv`)));
  const gold = linkSet(test.map((row) => row[2]));
  for (const [name, prepare] of aligners) {
    const found = linkSet(linesOf(prepare([...train, ...test], folder.split('-'))()).slice(train.length));
    const errorRate = 100 * (1 - (2 * found.intersection(gold).size) / (found.size + gold.size));
    console.log(`${folder} ${name}: alignment error rate ${errorRate.toFixed(1)}`);
  }
}

for (const [name, prepare] of large ? aligners : []) {
  const rows = rowsOf(large);
  const align = prepare(rows, largeLanguages);
  const start = performance.now();
  align();
  console.log(`${rows.length} pairs, ${name}: ${((performance.now() - start) / 1000).toFixed(1)} s`);
}
