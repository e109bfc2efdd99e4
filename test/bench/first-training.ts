// Usage: node test/bench/first-training.ts CORPUS.tsv[.gz] SOURCE_LANG TARGET_LANG
// Annotates a large new project while its first training runs, and reports how the two get along.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fromReply } from '../../electron/engine/replies.ts';
import { startEngineThread } from '../../electron/engine/thread.ts';

const [corpus, source, target] = process.argv.slice(2);
if (!target) throw new Error('Give a corpus and its two languages.');
const folder = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
const project = join(folder, 'large.termloom');
const start = () => startEngineThread({ workspace: folder, settingsFolder: folder });
let engine = start();
const call = async (command, input = {}) => fromReply(await engine.call({ command, input, project }));

async function timed(work) {
  const begun = performance.now();
  return [await work(), performance.now() - begun];
}

/** Finishes pairs, ten a second, for as long as `goOn` says. */
async function annotate(label, goOn) {
  const times = [];
  let offered = 0;
  for (let view = await call('pair.open', { at: 'resume' }); goOn(times.length); await setTimeout(100)) {
    const { pair, revision } = view;
    const [next, time] = await timed(async () => {
      await call('pair.edit', { no: pair.no, revision, edits: [{ type: 'status', status: 'skipped' }] });
      return call('pair.open', { at: { nextOpenAfter: pair.no } });
    });
    view = next;
    offered += view.suggestions.length;
    times.push(time);
  }
  times.sort((a, b) => a - b);
  const at = (share) => times[Math.floor(share * (times.length - 1))].toFixed(0);
  console.log(
    `${label}: ${times.length} pairs, ${offered} suggestions; save and open the next: ${at(0.5)} ms median, ${at(0.95)} ms at the 95th percentile, ${at(1)} ms at most`,
  );
}

await call('project.create', { path: project, languages: { source, target }, annotator: 'A' });
await call('corpus.import', { files: [corpus] });
await engine.close();

for (const launch of ['First', 'Second']) {
  engine = start();
  const [, opening] = await timed(() => call('pair.open', { at: 'resume' }));
  console.log(`${launch} launch: the first pair in ${opening.toFixed(0)} ms`);
  if (launch === 'First') {
    let trainingTime;
    const training = timed(() => call('learning.update')).then(([, time]) => (trainingTime = time));
    // Nobody answers a sentence before reading it.
    await setTimeout(1000);
    await annotate('During training', () => trainingTime === undefined);
    console.log(`Training took ${((await training) / 1000).toFixed(1)} s`);
    await annotate('After training', (count) => count < 100);
  }
  await engine.close();
}
rmSync(folder, { recursive: true });
