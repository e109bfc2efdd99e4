// Term accuracy and chrF of Apertium from English to Spanish, with and without a glossary mined from other sentences.
import { join } from 'node:path';
import { translateLines } from '../../electron/features/mt/translate/runEngine.ts';
import { Language } from '../../electron/nlp/language/Language.ts';
import { TermFinder } from '../../electron/nlp/terms/TermFinder.ts';
import { overlaps } from '../../shared/text/spans.ts';
import { linesOf, readRows, save } from './support/files.ts';
import { timed } from './support/measure.ts';
import { APERTIUM } from './support/peers.ts';
import { fixed, percent, seconds, table } from './support/print.ts';
import { languageFlags, termloom, termloomJson } from './support/programs.ts';
import { inProject } from './support/project.ts';

const BEST = 300;
const LANGUAGES = languageFlags('en', 'es');
const [data] = process.argv.slice(2);
const [en, es] = [Language.of('en'), Language.of('es')];
const tests = readRows(join(data, 'test.tsv'));

/** The best entries that `termbank mine` finds, with one translation for each term. */
async function mine(name) {
  const { pairs } = await inProject({ languages: { source: 'en', target: 'es' } }, async (call) => {
    await call('corpus.import', { files: [join(data, name)] });
    await call('learning.update');
    return call('termbank.findPairs');
  });
  const byTerm = Map.groupBy(pairs, ({ source }) => en.key(source, 'stem'));
  return Array.from(byTerm.values(), ([best]) => best).slice(0, BEST);
}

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
const entries = glossary.map(({ source, target }) => [source, target]);
const [sources, references] = [0, 1].map((side) => tests.map((row) => row[side]));

const plain = await timed(() => translateLines(APERTIUM, sources, { timeout: 300 }));
const enforced = termloom(['translate', save('glossary.tsv', entries), ...LANGUAGES, '--engine', APERTIUM.join(' ')], {
  input: sources.join('\n'),
});
const outputs = [save('plain.txt', plain.result), save('with-terms.txt', linesOf(enforced.output))];

const accuracies = Object.entries(golds).flatMap(([name, gold]) =>
  Object.entries({ exact: `Term accuracy, ${name}: exact`, stem: 'The same, by stem' }).map(([match, label]) => {
    const { systems } = termloomJson(['eval', gold, ...outputs, ...LANGUAGES, '--match', match]);
    return [label, systems[0].terms, ...systems.map(({ accuracy }) => percent(accuracy, 1))];
  }),
);
const chrf = (output) =>
  termloomJson(['score', save('references.txt', references), output, '--lang=es', '--metrics=chrf']).scores.chrf;
table(
  ['', 'Gold terms', 'Apertium alone', 'With `translate`'],
  [
    ...accuracies,
    ['chrF', '', ...outputs.map((output) => fixed(chrf(output), 1))],
    ['Time', '', seconds(plain.ms), seconds(enforced.ms)],
  ],
);
