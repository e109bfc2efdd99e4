// How often line-aligned files are wrongly said to be out of step, and how often a slip is found at its line.
import assert from 'node:assert/strict';
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { findSlips } from '../../electron/nlp/alignment/slips/findSlips.ts';
import { LineTraits } from '../../electron/nlp/alignment/slips/LineTraits.ts';
import { readLines } from './support/files.ts';
import { note, percent, table } from './support/print.ts';

const [hansard, xlwa, legal, postgres, wmt23, wmt25, tico, eurovoc, literary] = process.argv.slice(2);
const [SHORT, TRIALS, NEAR] = [40, 200, 3];

const read = (...path) => readLines(join(...path));
const columns = (lines, a = 0, b = 1) =>
  lines.map((line) => line.split('\t')).map((cells) => [cells[a] ?? '', cells[b] ?? '']);
const zip = (source, target) => source.map((line, n) => [line, target[n]]);
const untagged = (lines) => lines.map((line) => line.split('|||')[0].trim());
const references = (code) =>
  read(wmt25, `references/full_data.en${code}.jsonl`)
    .map((line) => JSON.parse(line))
    .map((pair) => [pair.en, pair[code]]);
const goldPairs = (folder, ...codes) =>
  globSync(join(literary, folder, '*.gold'))
    .toSorted()
    .flatMap((path) => {
      const sides = codes.map((code) => read(path.replace(/gold$/, code)));
      const links = read(path).map((line) =>
        line
          .split(':')
          .slice(0, 2)
          .map((side) => JSON.parse(side)),
      );
      return links.map((link) => link.map((numbers, side) => numbers.map((n) => sides[side][n]).join(' ')));
    });

const corpora = {
  'Hansard, en-fr': columns(read(hansard)),
  'XL-WA, en-es': columns(read(xlwa, 'en-es/train.tsv')),
  'XL-WA, en-ru': columns(read(xlwa, 'en-ru/train.tsv')),
  'Legal, en-hi': zip(untagged(read(legal, 'term-tagged.en')), untagged(read(legal, 'term-tagged.hi'))),
  'PostgreSQL, en-es': columns(read(postgres, 'memory.tsv')),
  'WMT23, de-en': zip(read(wmt23, 'deen.de'), read(wmt23, 'deen.en')),
  'WMT23, zh-en': zip(read(wmt23, 'zhen.zh'), read(wmt23, 'zhen.en')),
  'WMT25, en-ru': references('ru'),
  'Text+Berg, de-fr': goldPairs('textberg-de-fr', 'de', 'fr'),
  'MAC, zh-en': goldPairs('mac-zh-en', 'zh', 'en'),
  'A novel, hu-en': goldPairs('novel-hu-en', 'hu', 'en'),
  'TICO-19 terms, en-ru': columns(read(tico), 0, 5),
  'EuroVoc terms, en-lv': columns(read(eurovoc)),
};

function slipsIn(pairs) {
  const lines = { source: new LineTraits(), target: new LineTraits() };
  for (const [source, target] of pairs) {
    lines.source.add(source);
    lines.target.add(target);
  }
  return findSlips(lines);
}

/** One side loses the line `first`, and has an unrelated one at `last`. */
function slipped(pairs, first, last, side, stray) {
  const moved = pairs
    .map((pair) => pair[side])
    .toSpliced(first, 1)
    .toSpliced(last, 0, stray[side]);
  return pairs.map((pair, n) => pair.with(side, moved[n]));
}

/** The fractional parts of the multiples of the golden ratio are spread evenly. */
const spread = (trial, count) => Math.floor(((trial * 0.618_033_988_7 + 0.3) % 1) * count);
const share = (flags) => percent(flags.filter(Boolean).length / flags.length);

const totals = { alarms: 0, files: 0 };
const rows = Object.entries(corpora).map(([name, pairs]) => {
  const files = Array.from({ length: Math.floor(pairs.length / SHORT) }, (_, n) =>
    pairs.slice(n * SHORT, (n + 1) * SHORT),
  );
  const alarms = files.filter((file) => slipsIn(file).length > 0).length;
  totals.alarms += alarms;
  totals.files += files.length;
  const inShort = (lengthOf) =>
    Array.from({ length: TRIALS }, (_, trial) => {
      const length = lengthOf(trial);
      const first = spread(trial, SHORT - length + 1);
      const start = spread(7 * trial, pairs.length - SHORT);
      const file = slipped(
        pairs.slice(start, start + SHORT),
        first,
        first + length - 1,
        trial % 2,
        pairs.at(start - 100),
      );
      return { first, found: slipsIn(file) };
    });
  const inWhole = Array.from({ length: 20 }, (_, trial) => {
    const first = spread(trial, pairs.length - 30);
    const found = slipsIn(
      slipped(pairs, first, trial % 4 < 2 ? first + 29 : pairs.length - 1, trial % 2, pairs.at(first - 100)),
    );
    return { first, found: found.filter((slip) => slip.last >= first && slip.first <= first + 29) };
  });
  const [five, ten, long] = [inShort(() => 5), inShort(() => 10), inShort((trial) => 20 + (trial % 20))];
  const hits = [...ten, ...long, ...inWhole].filter(({ found }) => found.length > 0);
  const whole = slipsIn(pairs);
  if (whole.length > 0)
    console.error(
      `${name}: ${whole.map(({ first, last, offset }) => `${first + 1}-${last + 1}:${offset}`).join(', ')}`,
    );
  return [
    name,
    pairs.length,
    whole.length,
    `${alarms} of ${files.length}`,
    ...[five, ten, long, inWhole].map((trials) => share(trials.map(({ found }) => found.length > 0))),
    share(hits.map(({ first, found }) => Math.abs(found[0].first - first) <= NEAR)),
  ];
});
table(
  [
    'Corpus',
    'Lines',
    'Warnings as it is',
    `Warnings in its parts of ${SHORT} lines`,
    `Found in ${SHORT} lines: 5 out of step`,
    '10',
    '20 or more',
    'Found in the whole: 30 or more',
    `Placed within ${NEAR} lines`,
  ],
  rows,
);

const before = process.cpuUsage();
slipsIn(corpora['Hansard, en-fr']);
const { user, system } = process.cpuUsage(before);
note(`Checking the Hansard takes ${Math.round((user + system) / 1000)} ms of processor time.`);
assert.ok(totals.alarms <= totals.files / 100, 'Over 1% of the sound files got a warning');
