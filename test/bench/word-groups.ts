// Usage: node test/bench/word-groups.ts INDICMT_FOLDER
// Pearson's r with experts' MQM scores in IndicMT Eval's English-Hindi train.tsv and val.tsv. Sentence BLEU and chrF
// are sacreBLEU's, from expected-segments.tsv.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { grouper } from '../../electron/evaluation/wordGroups/groups.ts';
import { sentenceScore } from '../../electron/evaluation/wordGroups/score.ts';

const [folder] = process.argv.slice(2);
if (!folder) throw new Error('Give the folder that holds train.tsv, val.tsv and expected-segments.tsv.');

function table(name) {
  const [header, ...rows] = readFileSync(join(folder, name), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((column, i) => [column, cells[i]])));
}

function pearson(xs, ys) {
  const centred = (values) => {
    const mean = values.reduce((sum, value) => sum + value) / values.length;
    return values.map((value) => value - mean);
  };
  const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
  const [x, y] = [centred(xs), centred(ys)];
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

const groupsOf = grouper();
const baselines = table('expected-segments.tsv').filter(({ references }) => references === 'reference_fixed');
const baselineOf = new Map(baselines.map((row) => [row.id, row]));
const scorers = {
  'word groups': (row) => sentenceScore(groupsOf(row.reference_fixed), groupsOf(row.translation)),
  'equal weights': (row) => sentenceScore(groupsOf(row.reference_fixed), groupsOf(row.translation), 'equal'),
  BLEU: (row) => Number(baselineOf.get(row.id).bleu_13a),
  chrF: (row) => Number(baselineOf.get(row.id).chrf2),
};
for (const split of ['train.tsv', 'val.tsv']) {
  const rows = table(split);
  const human = rows.map(({ mqm }) => Number(mqm));
  for (const [name, score] of Object.entries(scorers)) {
    console.log(`${split}\t${name}\t${pearson(rows.map(score), human).toFixed(3)}`);
  }
}
