// Imports a generated TMX, cancelling once and then to the end: node test/bench/import-tmx.ts [MEGABYTES]
import assert from 'node:assert/strict';
import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createEngine } from '../../electron/engine/local.ts';
import { fromReply } from '../../electron/engine/replies.ts';

const MOST_MEGABYTES = 300;
const size = Number(process.argv[2] ?? 100) * 1e6;
const folder = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
const file = join(folder, 'large.tmx');

const unit = (no) => `<tu tuid="${no}" creationdate="20200101T120000Z">
<tuv xml:lang="en-GB"><seg>The <bpt i="1">&lt;b></bpt>court fee<ept i="1">&lt;/b></ept> in case ${no} falls due when the claim is filed.</seg></tuv>
<tuv xml:lang="de-DE"><seg>Die Gerichtsgebühr in der Sache ${no} wird mit der Einreichung der Klage fällig.</seg></tuv>
</tu>\n`;

let units = 0;
appendFileSync(file, '<?xml version="1.0" encoding="UTF-8"?>\n<tmx version="1.4"><header srclang="en-GB"/><body>\n');
while (statSync(file).size < size) appendFileSync(file, Array.from({ length: 500 }, () => unit(++units)).join(''));
appendFileSync(file, '</body></tmx>\n');

// As in the app, the import runs in a thread of this process, whose memory counts too.
const engine = createEngine({ workspace: folder, settingsFolder: folder }, {});
try {
  const input = { languages: { source: 'en', target: 'de' } };
  const { path } = fromReply(await engine.call({ command: 'project.create', input }));
  const runImport = (job) => engine.call({ command: 'corpus.import', input: { files: [file] }, project: path, job });
  let cancelledAt;
  let reports = 0;
  engine.onEvent((event) => {
    if (event.type !== 'progress') return;
    if (event.job === 'whole') reports++;
    else if (event.fraction > 0.1 && cancelledAt === undefined) {
      cancelledAt = performance.now();
      void engine.call({ command: 'job.cancel', input: { job: event.job } });
    }
  });

  const cancelled = await runImport('cancelled');
  assert.throws(() => fromReply(cancelled), { code: 'cancelled' });
  console.log(`Cancelled in ${Math.round(performance.now() - cancelledAt)} ms`);

  const start = performance.now();
  const { added } = fromReply(await runImport('whole'));
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const peak = Math.round((process.resourceUsage().maxRSS * 1024) / 1e6);
  console.log(`${added} pairs in ${seconds} s, with ${reports} reports of progress; peak memory ${peak} MB`);
  assert.equal(added, units, 'The cancelled import left pairs behind, or pairs were lost');
  assert.ok(reports > 1 && peak < MOST_MEGABYTES);
} finally {
  await engine.close();
  rmSync(folder, { recursive: true });
}
