// Checks BLEU, chrF and TER against sacreBLEU's recorded scores, then times them beside sacreBLEU.
import { join } from 'node:path';
import { scoreSystem } from '../../electron/features/evaluation/metrics/scoreSystem.ts';
import { readRecords, save } from './support/files.ts';
import { hasPeer, PYTHON } from './support/peers.ts';
import { count, fixed, seconds, table } from './support/print.ts';
import { run, termloom } from './support/programs.ts';

const NAMES = { bleu: 'BLEU', chrf: 'chrF', ter: 'TER' };
const COLUMNS = { bleu: 'bleu_13a', chrf: 'chrf2', ter: 'ter' };
const metrics = Object.keys(COLUMNS);

const read = (name) => readRecords(join(process.argv[2], name));
const rows = [...read('train.tsv'), ...read('val.tsv')];
const column = (some, name) => some.map((row) => row[name]);
const score = (some, references, chosen) =>
  scoreSystem(column(some, 'translation'), column(some, references), { language: 'hi', metrics: chosen });

async function checkScores() {
  const byId = new Map(rows.map((row) => [row.id, row]));
  const gaps = { segment: [], corpus: [] };
  for (const [references, wanted] of Map.groupBy(read('expected-segments.tsv'), (row) => row.references)) {
    const some = wanted.map(({ id }) => byId.get(id));
    const options = { language: 'hi', metrics, segments: true };
    const { segments } = await scoreSystem(column(some, 'translation'), column(some, references), options);
    gaps.segment.push(...wanted.flatMap((row, n) => metrics.map((name) => segments[n][name] - row[COLUMNS[name]])));
  }
  for (const { references, part, system, statistic, metric, value } of read('expected.tsv')) {
    const name = metrics.find((each) => COLUMNS[each] === metric);
    if (!name || statistic !== 'corpus' || part !== 'train+val') continue;
    const own = rows.filter((row) => row.system === system);
    gaps.corpus.push((await score(own.length > 0 ? own : rows, references, [name])).scores[name] - value);
  }
  const counts = Object.values(gaps).map((all) => [all.length, all.filter((gap) => Math.abs(gap) <= 0.000051).length]);
  table(
    ['Scores', 'Compared', 'Equal to four places'],
    [
      ['Of lines', ...counts[0]],
      ['Of corpora', ...counts[1]],
    ],
  );
  if (counts.some(([all, equal]) => equal === 0 || equal < all)) process.exitCode = 1;
}

const [reference, output] = ['reference_fixed', 'translation'].map((name) => save(name, column(rows, name)));

// Scoring alone, in a new process, so that neither side is warm.
const OURS = `
import { readFileSync } from 'node:fs';
import { scoreSystem } from '${new URL('../../electron/features/evaluation/metrics/scoreSystem.ts', import.meta.url)}';
const [references, outputs] = process.argv.slice(2).map((path) => readFileSync(path, 'utf8').split('\\n').slice(0, -1));
const start = performance.now();
await scoreSystem(outputs, references, { language: 'hi', metrics: [process.argv[1]] });
console.log(performance.now() - start);`;
const THEIRS = `
import sys, time, sacrebleu
references, outputs = (open(path, encoding="utf-8").read().split("\\n")[:-1] for path in sys.argv[2:])
start = time.perf_counter()
getattr(sacrebleu, sys.argv[1].upper())().corpus_score(outputs, [references])
print(1000 * (time.perf_counter() - start))`;

const withPeer = hasPeer('sacreBLEU');
const compared = (label, ours, theirs, digits) => [
  label,
  seconds(ours, digits),
  ...(withPeer ? [seconds(theirs, digits), fixed(theirs / ours, 1)] : ['–', '–']),
];

await checkScores();
table(
  [`${count(rows.length)} lines`, 'Termloom', 'sacreBLEU', 'Times as fast'],
  [
    ...metrics.map((name) => {
      const scoring = (program, ...args) => Number(run(program, [...args, name, reference, output]).output);
      const ours = scoring(process.execPath, '--input-type=module', '-e', OURS);
      return compared(NAMES[name], ours, withPeer && scoring(PYTHON, '-c', THEIRS), 3);
    }),
    compared(
      'The whole command, with all three',
      termloom(['score', reference, output, '--lang=hi', `--metrics=${metrics.join()}`]).ms,
      withPeer && run(PYTHON, ['-m', 'sacrebleu', reference, '-i', output, '-m', ...metrics]).ms,
      1,
    ),
  ],
);
