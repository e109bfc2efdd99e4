// Pairing sentences: accuracy, damaged documents, other languages, confidence and speed, beside hunalign.
import { join } from 'node:path';
import { closeEncoder } from '../../../electron/features/languageModel.ts';
import { LEAST_SURE } from '../../../shared/documents.ts';
import { cipher } from '../support/cipher.ts';
import { legalFiles } from '../support/dataSets.ts';
import { readLines, readRows } from '../support/files.ts';
import { mean, percentile } from '../support/measure.ts';
import { hasModel, switchModel } from '../support/model.ts';
import { hasPeer } from '../support/peers.ts';
import { count, fixed, megabytes, milliseconds, note, percent, seconds, table } from '../support/print.ts';
import { languageFlags, termloom } from '../support/programs.ts';
import { filesOf, hunalign, mismatched, ours, runHunalign, scored } from './aligners.ts';
import { DAMAGE, documentOf, linkedSets, roughened, rowsOf, shuffled, sorted } from './documents.ts';

const [linked, xlwa, legal, wmt23, hansard] = process.argv.slice(2);
const sets = linkedSets(linked);
const hasRival = hasPeer('hunalign');
const ALIGNERS = {
  Termloom: ours,
  'with the model': hasModel && ((document) => ours(document, true)),
  hunalign: hasRival && hunalign,
};

async function inTurn(items, work) {
  const results = [];
  for (const item of items) results.push(await work(item));
  return results;
}

const byAll = (documents) => inTurn(Object.values(ALIGNERS), (align) => align && scored(documents, align));
const shown = (result): string => fixed(result ? result.f1 : null, 3);

const results = await inTurn(Object.values(sets), byAll);
table(
  ['Strict F1', ...Object.keys(ALIGNERS)],
  Object.keys(sets).map((name, n) => [name, ...results[n].map(shown)]),
);

function inReview(result): string[] {
  if (!result) return ['–', '–'];
  const doubtful = (links): string => percent(mean(links.map(({ score }) => Number(score < LEAST_SURE))), 1);
  return [doubtful(result.links), doubtful(result.links.filter(({ isRight }) => !isRight))];
}
table(
  [`Under ${LEAST_SURE}`, 'Of all rows', 'Of the wrong ones', 'Of all, with the model', 'Of the wrong'],
  Object.keys(sets).map((name, n) => [name, ...results[n].slice(0, 2).flatMap(inReview)]),
);

const BOUNDS = [0, 0.5, 0.7, 0.9, 0.97, 1];
table(
  ['Score', 'Links', 'Mean score', 'Right'],
  BOUNDS.slice(1).map((most, n) => {
    const links = results.flatMap(([own]) => own.links).filter(({ score }) => score > BOUNDS[n] && score <= most);
    const shares = ['score', 'isRight'].map((field) => percent(mean(links.map((link) => Number(link[field]))), 1));
    return [`${BOUNDS[n]} to ${most}`, links.length, ...shares];
  }),
);

table(
  ['Damage (and hunalign)', ...Object.keys(sets)],
  await inTurn(Object.entries(DAMAGE), async ([name, damage]) => [
    name,
    ...(await inTurn(Object.values(sets), async (documents) => {
      const damaged = documents.map((document) => documentOf(document.languages, damage(rowsOf(document))));
      return `${shown(await scored(damaged, ours))} (${shown(hasRival && (await scored(damaged, hunalign)))})`;
    })),
  ]),
);

const unrelated = await inTurn(Object.values(sets).flat(), ({ languages, texts: [source, target] }) =>
  ours({ languages, texts: [source.slice(0, 0.45 * source.length), target.slice(0.55 * target.length)] }),
);
const sure = unrelated.flat().filter(({ score }) => score >= LEAST_SURE);
note(
  `A document's start beside its translation's end: ${sure.length} of ${count(unrelated.flat().length)} rows are sure.`,
);

const zipped = ([source, target]) => source.map((text, n) => [text, target[n]].map((line) => line.split(' ||| ')[0]));
const wmt = (...names: string[]) => zipped(names.map((name) => readLines(join(wmt23, name))));
const xlwaPairs = (tag: string) => readRows(join(xlwa, `en-${tag}/train.tsv`)).map((row) => row.slice(0, 2));
const russian = xlwaPairs('ru');
const OTHERS = [
  ['English and Hindi', ['en', 'hi'], zipped(legalFiles(legal).map(readLines))],
  ['English and Russian', ['en', 'ru'], russian],
  ['English and Spanish', ['en', 'es'], xlwaPairs('es')],
  ['Chinese and English', ['zh', 'en'], wmt('zhen.zh', 'zhen.en')],
  ['English, and Russian in a cipher', ['en', 'zu'], russian.map(([source, target]) => [source, cipher(target)])],
];
table(
  ['Four documents of 150 pairs', ...Object.keys(ALIGNERS)],
  await inTurn(OTHERS, async ([name, languages, pairs]) => {
    const parts = [0, 150, 300, 450].map((first) => roughened(pairs.slice(first, first + 150), first));
    return [name, ...(await byAll(parts.map((rows) => documentOf(languages, rows)))).map(shown)];
  }),
);

table(
  ['Mismatched pairs that are sure', 'Runs of 8 shuffled', 'Runs of 20 sorted'],
  await inTurn(OTHERS, async ([name, languages, pairs]) => {
    const rows = pairs.slice(0, 600).map((pair) => pair.map((text) => [text]));
    const counts = await inTurn([shuffled(languages, rows, 8), sorted(languages, rows, 20)], async (document) => {
      const wrong = mismatched(document, await ours(document));
      return `${wrong.filter(({ score }) => score >= LEAST_SURE).length} of ${wrong.length}`;
    });
    return [name, ...counts];
  }),
);
await closeEncoder();

const [novel] = sets.novel;
const windows = await inTurn([0, 1, 2, 3, 4, 5, 6, 7, 8], async (n) => {
  const window = documentOf(novel.languages, rowsOf(novel).slice(500 * n, 500 * n + 290));
  const settled = window.links.filter((_, at) => at % 50 === 0).map(([source, target]) => ({ source, target }));
  const before = process.cpuUsage();
  await ours(window, false, settled);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
});
note(
  `300 sentences of the novel with 6 settled links: ${milliseconds(percentile(windows, 50))} of processor time at the median.`,
);

switchModel(false);
const debates = readRows(hansard);
const debatesOf = (size: number) => documentOf(['en', 'fr'], roughened(debates.slice(0, size), 1));
table(
  ['`pair --lines`', 'Sentences', 'Time', 'Memory', 'Strict F1', 'hunalign'],
  await inTurn(
    [['The novel', novel], ...[5400, 21_600, 54_000].map((size) => ['Hansard', debatesOf(size)])],
    async ([name, document]) => {
      const { output, ms, peak } = termloom([
        'pair',
        ...filesOf(document),
        ...languageFlags(...document.languages),
        '--lines',
      ]);
      const links = output
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).sentences);
      const size = document.texts[0].length;
      // hunalign's time grows much faster than the length.
      const rival = hasRival && size < 25_000 ? seconds(runHunalign(document).ms) : '–';
      return [name, size, seconds(ms), megabytes(peak), shown(await scored([document], () => links)), rival];
    },
  ),
);
