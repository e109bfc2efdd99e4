// Times manual judgement: node test/bench/judgement.ts FOLDER
// FOLDER is WMT25's terminology data. Its 500 English-German sentences are repeated to 3,000, for 20 systems.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createEngine } from '../../electron/engine/local.ts';
import { fromReply } from '../../electron/engine/replies.ts';

const data = process.argv[2];
const folder = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
const engine = createEngine({ workspace: folder, settingsFolder: folder }, {});
const call = async (command, input, project?) => fromReply(await engine.call({ command, input, project }));

function repeated(subfolder, name) {
  writeFileSync(join(folder, name), `${readFileSync(join(data, subfolder, name), 'utf8').trimEnd()}\n`.repeat(6));
  return join(folder, name);
}

async function timed(label, times, work) {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  for (let n = 0; n < times; n++) await work();
  const { user, system } = process.cpuUsage(cpu);
  const each = (milliseconds) => (milliseconds / times).toFixed(1);
  console.log(`${label}: ${each(performance.now() - start)} ms (CPU ${each((user + system) / 1000)} ms)`);
}

try {
  const { path } = await call('project.create', { languages: { source: 'en', target: 'de' } });
  await call('corpus.import', { files: [repeated('references', 'full_data.ende.jsonl')], annotator: 'A' }, path);
  const names = readdirSync(join(data, 'submissions')).filter((name) => name.includes('.ende.'));
  await call('evaluation.add', { files: names.slice(0, 20).map((name) => repeated('submissions', name)) }, path);
  let opened;
  await timed('First item', 1, async () => (opened = await call('judgement.open', {}, path)));
  console.log(`${(await call('project.info', {}, path)).pairs} sentences, ${opened.total} items`);
  await timed('Saving and the next item', 200, async () => {
    await call('judgement.set', { subject: opened.view.subject, class: 'CT' }, path);
    opened = await call('judgement.open', { at: opened.view.key }, path);
  });
  await timed('Report', 1, () => call('judgement.report', {}, path));
} finally {
  await engine.close();
  rmSync(folder, { recursive: true });
}
