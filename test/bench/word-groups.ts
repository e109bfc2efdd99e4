// Pearson's r with experts' MQM scores in IndicMT Eval's English-Hindi train.tsv and val.tsv. Sentence BLEU and chrF
// are sacreBLEU's, from expected-segments.tsv.
import { join } from 'node:path';
import { grouper } from '../../electron/features/evaluation/metrics/wordGroups/groups.ts';
import { sentenceScore } from '../../electron/features/evaluation/metrics/wordGroups/score.ts';
import { readRecords } from './support/files.ts';
import { pearson } from './support/measure.ts';
import { count, fixed, table } from './support/print.ts';

const read = (name) => readRecords(join(process.argv[2], name));
const groupsOf = grouper();
const baselines = read('expected-segments.tsv').filter(({ references }) => references === 'reference_fixed');
const baselineOf = new Map(baselines.map((row) => [row.id, row]));
const scorers = {
  'Word groups': (row) => sentenceScore(groupsOf(row.reference_fixed), groupsOf(row.translation)),
  "with the paper's equal weights": (row) =>
    sentenceScore(groupsOf(row.reference_fixed), groupsOf(row.translation), 'equal'),
  'Sentence BLEU': (row) => Number(baselineOf.get(row.id).bleu_13a),
  chrF: (row) => Number(baselineOf.get(row.id).chrf2),
};
const splits = [read('train.tsv'), read('val.tsv')];
const correlation = (rows, score) =>
  pearson(
    rows.map(score),
    rows.map(({ mqm }) => Number(mqm)),
  );
table(
  ['', `${count(splits[0].length)} training outputs`, `${count(splits[1].length)} validation outputs`],
  Object.entries(scorers).map(([name, score]) => [name, ...splits.map((rows) => fixed(correlation(rows, score), 3))]),
);
