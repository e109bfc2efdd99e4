// Times `eval` on ten systems and 3,000 sentences: npm run build && node test/bench/eval.ts FOLDER [FLAGS...]
// FOLDER holds WMT25's references/ and submissions/. Its 500 English and Russian sentences are repeated six times.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

const [data, ...flags] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
const repeated = (path) => {
  const copy = join(folder, basename(path));
  writeFileSync(copy, `${readFileSync(path, 'utf8').trimEnd()}\n`.repeat(6));
  return copy;
};
try {
  const gold = repeated(join(data, 'references/full_data.enru.jsonl'));
  const names = readdirSync(join(data, 'submissions')).filter((name) => name.endsWith('.enru.proper.jsonl'));
  const outputs = names.map((name) => repeated(join(data, 'submissions', name)));
  const reportCpu =
    'process.on("exit",()=>{const t=process.cpuUsage();console.error("CPU",(t.user+t.system)/1e6,"s")})';
  const command = [
    '--import',
    `data:text/javascript,${reportCpu}`,
    join(import.meta.dirname, '../../build/termloom.js'),
  ];
  for (const match of ['exact', 'stem']) {
    const start = performance.now();
    const text = execFileSync(process.execPath, [
      ...command,
      'eval',
      gold,
      ...outputs,
      '--match',
      match,
      '--json',
      ...flags,
    ]);
    const seconds = ((performance.now() - start) / 1000).toFixed(2);
    const { systems, comparisons } = JSON.parse(text.toString());
    const size = `${systems.length} systems, ${systems[0].terms} terms, ${comparisons.length} comparisons`;
    console.log(`${match}: ${size} in ${seconds} s`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
