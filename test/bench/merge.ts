// Times a merge at the start and at the end of a made-up corpus, of which every fifth pair is annotated.
import { writeFileSync } from 'node:fs';
import { scratch } from './support/files.ts';
import { percentile, timed } from './support/measure.ts';
import { count, milliseconds, table } from './support/print.ts';
import { inProject } from './support/project.ts';

const words = (no) => Array.from({ length: 20 }, (_, n) => `word${(no * 7 + n * 131) % 5000}`).join(' ');
const terms = [{ source: { text: 'court' }, target: { text: 'cour' } }];
const record = (no) => ({
  source: `The court ${words(no)}.`,
  target: `La cour ${words(no + 1)}.`,
  ...(no % 5 === 0 && { terms }),
});

async function medianMerge(call, no) {
  const times = [];
  for (let n = 0; n < 5; n++) {
    const { pair, neighbours } = await call('pair.surroundings', { no });
    const input = { no, seen: [pair, neighbours.next.pair], move: { type: 'merge', to: 'next' } };
    times.push((await timed(() => call('pair.reshape', input))).ms);
  }
  return milliseconds(percentile(times, 50));
}

async function measure(pairs, call) {
  const file = scratch(`${pairs}.jsonl`);
  writeFileSync(file, Array.from({ length: pairs }, (_, no) => `${JSON.stringify(record(no))}\n`).join(''));
  await call('corpus.import', { files: [file] });
  return [count(pairs), await medianMerge(call, 1), await medianMerge(call, pairs - 20)];
}

const rows = [];
for (const pairs of [5000, 100_000])
  rows.push(await inProject({ languages: { source: 'en', target: 'fr' } }, (call) => measure(pairs, call)));
table(['Pairs', 'At the start', 'Near the end'], rows);
