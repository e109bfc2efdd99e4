// Term accuracy and chrF of an English–Spanish engine, with and without a glossary mined from other sentences.
// Usage: node test/bench/translate.ts FOLDER [ENGINE], where FOLDER holds memory.tsv and test.tsv.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createEngine } from '../../electron/engine/local.ts';
import { fromReply } from '../../electron/engine/replies.ts';
import { wordsOf } from '../../electron/hosts/cli/engineOption.ts';
import { translateLines } from '../../electron/integration/engine/runEngine.ts';
import { Language } from '../../electron/language/Language.ts';
import { TermFinder } from '../../electron/language/TermFinder.ts';
import { overlaps } from '../../shared/text/spans.ts';

const BEST = 300;
const MAIN = resolve(import.meta.dirname, '../../electron/hosts/cli/main.ts');
const LANGUAGES = ['--source-lang', 'en', '--target-lang', 'es'];
const [data, command = 'apertium -u eng-spa'] = process.argv.slice(2);
const [en, es] = [Language.of('en'), Language.of('es')];
const folder = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
const termloom = (args, input = '') => execFileSync(process.execPath, [MAIN, ...args], { input, encoding: 'utf8' });

function save(name, lines) {
  writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
  return join(folder, name);
}

/** The best entries that `termbank mine` finds, with one translation for each term. */
async function mine(name) {
  const project = join(folder, `${name}.termloom`);
  const engine = createEngine({ workspace: folder, settingsFolder: folder }, { standardOutput: process.stdout });
  const call = async (command, input = {}, scope = { project, annotator: 'A' }) =>
    fromReply(await engine.call({ command, input, ...scope }));
  const languages = { source: 'en', target: 'es' };
  await call('project.create', { path: project, languages, tokenizer: 'unicode', annotator: 'A' }, {});
  await call('corpus.import', { files: [resolve(data, name)] });
  await call('learning.update');
  const { pairs } = await call('termbank.findPairs');
  await engine.close();
  const byTerm = Map.groupBy(pairs, ({ source }) => en.key(source, 'stem'));
  return Array.from(byTerm.values(), ([best]) => best).slice(0, BEST);
}

const tests = readFileSync(resolve(data, 'test.tsv'), 'utf8')
  .trimEnd()
  .split('\n')
  .map((line) => line.split('\t'));

/** A gold term is an entry that stands in both the source and the reference, in the words of the reference. */
function goldOf(name, entries) {
  const finder = new TermFinder(en);
  for (const { source, target } of entries) finder.add(source, target);
  const records = tests.map(([source, target]) => {
    const terms = [];
    for (const { span, payload } of finder.find(source)) {
      const isFree = (place) => !terms.some((term) => overlaps(term.target.spans[0], place));
      const place = es.find(target, payload, 'stem').find(isFree);
      if (place) terms.push({ source: { spans: [span] }, target: { spans: [place] } });
    }
    return JSON.stringify({ source, target, terms });
  });
  return save(name, records);
}

const glossary = await mine('memory.tsv');
const golds = {
  "the glossary's terms": goldOf('glossary.jsonl', glossary),
  "the test set's own terms": goldOf('own.jsonl', await mine('test.tsv')),
};
const glossaryFile = save(
  'glossary.tsv',
  glossary.map(({ source, target }) => `${source}\t${target}`),
);
const sources = tests.map(([source]) => source);
const references = save(
  'references.txt',
  tests.map(([, target]) => target),
);

console.time('plain');
const plain = save('plain.txt', await translateLines(wordsOf(command), sources, { timeout: 300 }));
console.timeEnd('plain');
console.time('with terms');
const enforced = termloom(['translate', glossaryFile, ...LANGUAGES, '--engine', command], sources.join('\n'));
console.timeEnd('with terms');
const outputs = [plain, save('with-terms.txt', enforced.split('\n').slice(0, -1))];

for (const [name, gold] of Object.entries(golds)) {
  for (const match of ['exact', 'stem']) {
    const { systems } = JSON.parse(termloom(['eval', gold, ...outputs, ...LANGUAGES, '--match', match, '--json']));
    const scores = systems.map((system) => `${system.name} ${(100 * system.accuracy).toFixed(1)}%`);
    console.log(`${systems[0].terms} of ${name}, ${match}: ${scores.join(', ')}`);
  }
}
const chrf = (output) =>
  JSON.parse(termloom(['score', references, output, '--lang', 'es', '--metrics', 'chrf', '--json'])).scores.chrf;
console.log(`chrF: ${outputs.map((output) => chrf(output).toFixed(1)).join(' plain, ')} with terms`);
rmSync(folder, { recursive: true });
