// Usage, after `npm run build`: node test/bench/map.ts EUROVOC.tsv TICO19.tsv
// Precision and recall of `map`, and its time on two long lists. Each table has a concept a row, under a header of
// language tags, English first.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const LONG_LIST = 6797;
const BIN = fileURLToPath(new URL('../../build/termloom.js', import.meta.url));
if (process.argv.length !== 4) throw new Error('Give the tables of EuroVoc and of TICO-19.');
const scratch = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const CPU_FILE = join(scratch, 'cpu.json');
const REPORT_CPU = `data:text/javascript,${encodeURIComponent(
  `import { writeFileSync } from 'node:fs';
  process.on('exit', () => writeFileSync(${JSON.stringify(CPU_FILE)}, JSON.stringify(process.cpuUsage())));`,
)}`;

function pairsOf(path, language) {
  const lines = readFileSync(path, 'utf8').trimEnd().split('\n');
  const [header, ...rows] = lines.map((line) => line.split('\t').map((cell) => cell.trim()));
  const column = header.findIndex((tag) => tag.startsWith(language));
  return rows.map((row) => [row[0], row[column]]);
}

function file(name, lines) {
  writeFileSync(join(scratch, name), lines.map((line) => `${line}\n`).join(''));
  return join(scratch, name);
}

/** The source list comes from `sources` and the target list from `targets`, each in alphabetical order. */
function measure(name, language, sources, targets, corpus) {
  const lists = [sources, targets].map((pairs, side) => new Set(pairs.map((pair) => pair[side]).toSorted()));
  const possible = [...sources, ...targets].filter((pair) => lists.every((list, side) => list.has(pair[side])));
  const gold = new Set(possible.map((pair) => pair.join('\t')));
  const args = [
    ...lists.map((list, side) => file(`list${side}`, [...list])),
    '--source-lang=en',
    `--target-lang=${language}`,
  ];
  if (corpus)
    args.push(
      '--corpus',
      file(
        'corpus.tsv',
        corpus.map((pair) => pair.join('\t')),
      ),
    );
  const start = performance.now();
  const output = execFileSync(process.execPath, ['--import', REPORT_CPU, BIN, 'map', ...args], { maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - start) / 1000;
  const lines = String(output).split('\n').filter(Boolean);
  const { user, system } = JSON.parse(readFileSync(CPU_FILE, 'utf8'));
  const cpuSeconds = (user + system) / 1e6;
  const right = lines.filter((line) => gold.has(line.split('\t', 2).join('\t'))).length;
  const share = (of) => (of > 0 ? (right / of).toFixed(2) : 'undefined');
  console.log(
    `${language}, ${name}: ${lists[0].size} and ${lists[1].size} terms, ${lines.length} pairs, ` +
      `precision ${share(lines.length)}, recall ${share(gold.size)}, ${seconds.toFixed(1)} s (CPU ${cpuSeconds.toFixed(1)} s)`,
  );
}

/** The real terms, then made-up ones that each join a term of one word with a longer one, until there are enough. */
function lengthened(pairs) {
  const all = new Map(pairs);
  const [short, long] = [true, false].map((wanted) => pairs.filter(([term]) => !term.includes(' ') === wanted));
  for (let n = 0; all.size < LONG_LIST; n++) {
    const [first, second] = [short[n % short.length], long[(n * 7) % long.length]];
    all.set(`${first[0]} ${second[0]}`, `${first[1]} ${second[1]}`);
  }
  return [...all];
}

const without = (pairs, every, rest) => pairs.filter((_, n) => n % every !== rest);

for (const language of ['es', 'lv', 'bg', 'de']) {
  const [eurovoc, tico] = process.argv.slice(2).map((path) => pairsOf(path, language));
  const [corpus, unseen] = [without(eurovoc, 2, 1), without(eurovoc, 2, 0)];
  measure('with a corpus', language, unseen, unseen, corpus);
  measure('no corpus', language, unseen, unseen);
  measure('half without a partner', language, without(unseen, 3, 0), without(unseen, 3, 1), corpus);
  measure('same field, no partners', language, without(unseen, 2, 0), without(unseen, 2, 1), corpus);
  measure('unrelated lists', language, unseen, tico, corpus);
  measure('TICO-19, no corpus', language, tico, tico);
  if (language !== 'lv') continue;
  const long = lengthened([...eurovoc, ...tico]);
  measure('long lists', language, long, long, corpus);
}
