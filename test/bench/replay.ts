// A simulated annotator works through a gold set: node test/bench/replay.ts DATA SOURCE_LANG TARGET_LANG [--plot FILE]
// DATA is an annotated JSONL file, or a folder with the tagged files term-tagged.SOURCE_LANG and term-tagged.TARGET_LANG.
import { statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { alongCorpus, calibration, plot, summarise } from './replay/figures.ts';
import { replay } from './replay/simulate.ts';

const OFFERS = { off: 'No suggestions', termbank: 'Look-up', normal: 'Learnt suggestions' };

const { positionals, values } = parseArgs({ allowPositionals: true, options: { plot: { type: 'string' } } });
if (positionals.length !== 3) {
  console.error('Usage: node test/bench/replay.ts DATA SOURCE_LANG TARGET_LANG [--plot FILE]');
  process.exit(2);
}
const [data, source, target] = [resolve(positionals[0]), positionals[1], positionals[2]];
const tagged = statSync(data).isDirectory();
const files = tagged ? [source, target].map((language) => join(data, `term-tagged.${language}`)) : [data];
const tokenizer = tagged ? 'whitespace' : 'unicode';
const runs = await replay(files, { languages: { source, target }, tokenizer }, Object.keys(OFFERS));
const named = Object.values(OFFERS).map((name, n) => ({ name, run: runs[n] }));

const fixed = (value: number | null): string => value?.toFixed(2) ?? '–';
const percent = (value: number | null): string => (value === null ? '–' : `${Math.round(100 * value)}%`);
function table(header: unknown[], rows: unknown[][]): void {
  console.log(`\n${[header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')}`);
}

console.log(`${runs[0].length} sentence pairs, ${summarise(runs[0]).gold} gold pairs`);
const SHARES = {
  precision: 'Suggestions accepted (precision)',
  recall: 'Gold pairs suggested (recall)',
  confident: 'Suggestions that "Accept all" would take',
  confidentPrecision: 'Precision of those',
  partnerRight: 'Marked by hand: right partner selected',
  partnerWrong: 'Marked by hand: wrong partner selected',
};
const summaries = runs.map(summarise);
table(
  ['', ...Object.values(OFFERS)],
  [
    ['Actions per gold pair', ...summaries.map(({ actions }) => fixed(actions))],
    ...Object.entries(SHARES).map(([key, label]) => [label, ...summaries.map((summary) => percent(summary[key]))]),
  ],
);
table(
  ['Up to sentence', ...alongCorpus(runs[0]).map(({ x }) => x)],
  named.map(({ name, run }) => [name, ...alongCorpus(run).map(({ y }) => fixed(y))]),
);
const { bands, error } = calibration(runs.at(-1)!);
table(
  ['Mean confidence', ...bands.map(({ promised }) => percent(promised))],
  [
    ['Accepted', ...bands.map(({ accepted }) => percent(accepted))],
    ['Suggestions', ...bands.map(({ count }) => count)],
  ],
);
console.log(`\nExpected calibration error: ${percent(error)}`);
if (values.plot) writeFileSync(values.plot, plot(named));
