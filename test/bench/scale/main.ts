// Speed at three sizes: node test/bench/scale/main.ts HANSARD.tsv.gz [PAIRS…], after a build.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readRows, scratch } from '../support/files.ts';
import { percentile } from '../support/measure.ts';
import { count, fixed, megabytes, milliseconds, note, seconds, table } from '../support/print.ts';
import { run, TERMLOOM } from '../support/programs.ts';
import { annotate, launch, point } from './annotating.ts';
import { importAll, timeCommand } from './imports.ts';
import { lookUp } from './lookUps.ts';
import { writeMaterial } from './material.ts';
import { Server } from './Server.ts';

const SIZES = [10_000, 100_000, 1_000_000];
const MOST_ENTRIES = 100_000;
const PAIRS_ANNOTATED_BY_KEYS = 200;
const PAIRS_POINTED_IN = 40;
const LAUNCHES = 5;

const median = (times) => percentile(times, 50);
const spread = (times, rank) => `${milliseconds(percentile(times, rank))} (${milliseconds(median(times))})`;
const againstBare = ({ time, bare }) => `${seconds(time)}, ${fixed(time / bare, 1)}×`;

/** The first session, in which the models are learnt while the keys are pressed. */
async function firstSession(project) {
  const { server, page, time, closeWindow } = await launch(project);
  try {
    const { turns, accepts } = await annotate(page, PAIRS_ANNOTATED_BY_KEYS);
    const peak = server.peakMemory();
    await server.call('learning.update');
    return { time, turns, accepts, peak, previews: await point(page, PAIRS_POINTED_IN) };
  } finally {
    await closeWindow();
    await server.stop();
  }
}

async function laterLaunches(project) {
  const times = [];
  while (times.length < LAUNCHES) {
    const { server, time, closeWindow } = await launch(project);
    await closeWindow();
    await server.stop();
    times.push(time);
  }
  return times;
}

/** In a new process, so a time includes starting the thread that does the work. */
async function withServer(project, work) {
  const server = new Server(project);
  try {
    await server.call('project.info');
    return await work(server);
  } finally {
    await server.stop();
  }
}

async function measure(text, pairs) {
  const size = { pairs, entries: Math.min(pairs, MOST_ENTRIES), annotated: pairs / 5 };
  const folder = scratch(String(pairs));
  mkdirSync(folder);
  const project = join(folder, 'study.termloom');
  const material = writeMaterial(folder, text, size);
  const imports = await importAll(project, material);
  const lookUps = await withServer(project, lookUp);
  const session = await firstSession(project);
  const launches = await laterLaunches(project);
  await timeCommand(project, 'corpus.import', { files: [material.work[1]], annotator: 'B' });
  const agreement = await withServer(project, (server) => server.time('agreement.report'));
  rmSync(folder, { recursive: true });
  return {
    'Glossary entries': count(size.entries),
    'Annotated pairs': count(size.annotated),
    'First launch': seconds(session.time, 2),
    'Later launch, with learnt suggestions': seconds(median(launches), 2),
    'Key to the next pair painted: 95th percentile (median)': spread(session.turns, 95),
    'The slowest of those keys': milliseconds(Math.max(...session.turns)),
    'Pointing to its preview painted: 95th percentile (median)': spread(session.previews, 95),
    'Accepting, on disk: 95th percentile (median)': spread(session.accepts, 95),
    'Searching the sentences: slowest (median)': spread(lookUps.sentences, 100),
    'Searching the termbank: slowest (median)': spread(lookUps.termbank, 100),
    'Concordance: slowest (median)': spread(lookUps.concordance, 100),
    'Check-up for a new term: slowest (median)': spread(lookUps.newTerm, 100),
    'Full check-up': seconds(lookUps.checkup),
    Agreement: seconds(agreement),
    'Importing the sentences, against a bare insert': againstBare(imports.sentences),
    'Importing the glossary': againstBare(imports.glossary),
    'Importing the annotations': againstBare(imports.work),
    'Engine memory at its peak while annotating': megabytes(session.peak),
  };
}

const [corpus, ...chosen] = process.argv.slice(2);
const sizes = chosen.length > 0 ? chosen.map(Number) : SIZES;
const text = readRows(corpus);
const columns = [];
for (const pairs of sizes) columns.push(await measure(text, pairs));
table(
  ['Sentence pairs', ...sizes],
  Object.keys(columns[0]).map((name) => [name, ...columns.map((column) => column[name])]),
);

// npm puts the bundled Node first on the PATH, and names the one that runs npm itself.
for (const node of new Set([process.execPath, process.env.npm_node_execpath ?? process.execPath])) {
  const times = Array.from({ length: 11 }, () => run(node, [TERMLOOM, '--help']).ms);
  note(`\`termloom --help\` takes ${seconds(median(times), 2)} on Node ${run(node, ['-v']).output.trim().slice(1)}.`);
}
