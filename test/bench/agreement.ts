// Times the agreement report: node test/bench/agreement.ts FOLDER [SENTENCES]
// FOLDER holds first.jsonl and second.jsonl, two annotators' work on one corpus. Their shared sentences are repeated.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createEngine } from '../../electron/engine/local.ts';
import { fromReply } from '../../electron/engine/replies.ts';

const [data, size = '20000'] = process.argv.slice(2);
const names = ['first', 'second'];
const versions = names.map((name) => {
  const records = readFileSync(join(data, `${name}.jsonl`), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  return new Map(records.filter(({ terms }) => terms).map((record) => [`${record.source}\n${record.target}`, record]));
});
const shared = [...versions[0].keys()].filter((texts) => versions[1].has(texts));

const folder = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
const engine = createEngine({ workspace: folder, settingsFolder: folder }, {});
const call = async (command, input, project?) => fromReply(await engine.call({ command, input, project }));
try {
  const { path } = await call('project.create', { languages: { source: 'en', target: 'de' } });
  for (const [whose, annotator] of names.entries()) {
    const file = join(folder, `${annotator}.jsonl`);
    const line = (i) => `${JSON.stringify({ ...versions[whose].get(shared[i % shared.length]), id: `${i}` })}\n`;
    writeFileSync(file, Array.from({ length: Number(size) }, (_, i) => line(i)).join(''));
    await call('corpus.import', { files: [file], annotator }, path);
  }
  for (const run of ['first run', 'second run']) {
    const start = performance.now();
    const { pairs } = await call('agreement.report', {}, path);
    console.log(`${run}: ${pairs[0].sentences} sentences in ${Math.round(performance.now() - start)} ms`);
  }
} finally {
  await engine.close();
  rmSync(folder, { recursive: true });
}
