// Compares the mined glossary and the corpus's variants with a gold set in the tagged format.
// Usage: node test/bench/terminology.ts FOLDER, which holds term-tagged.en and term-tagged.hi.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createEngine } from '../../electron/engine/local.ts';
import { fromReply } from '../../electron/engine/replies.ts';
import { keepsForms } from '../../electron/learning/core/furtherOffers.ts';
import { CorpusVariants } from '../../electron/learning/CorpusVariants.ts';
import { Project } from '../../electron/project/Project.ts';

const SIDES = ['source', 'target'];
const folder = mkdtempSync(join(tmpdir(), 'termloom-bench-'));
const path = join(folder, 'gold.termloom');
const engine = createEngine({ workspace: folder, settingsFolder: folder }, { standardOutput: process.stdout });
const call = async (command, input = {}, scope = { project: path, annotator: 'A' }) =>
  fromReply(await engine.call({ command, input, ...scope }));
const languages = { source: 'en', target: 'hi' };
await call('project.create', { path, languages, tokenizer: 'whitespace', annotator: 'A' }, {});
const files = ['en', 'hi'].map((language) => resolve(process.argv[2], `term-tagged.${language}`));
await call('corpus.import', { files, annotator: 'Gold' });
await call('learning.update');
const { pairs: mined } = await call('termbank.findPairs');
await engine.close();

const project = new Project(path);
const [gold, annotator] = ['Gold', 'A'].map((name) => project.annotators.ensure(name));
const termsOf = (no) => project.annotations.get(gold, no).terms.filter((term) => term.source && term.target);
const numbers = Array.from({ length: project.pairs.count() }, (_, n) => n + 1);
const stems = (texts) => SIDES.map((side) => project.languages[side].key(texts[side], 'stem')).join('\t');
const marks = numbers.flatMap(termsOf).map(({ source, target }) => stems({ source: source.text, target: target.text }));
const wanted = new Set(marks);
const share = (part, whole) => Number((part / whole).toFixed(2));
console.log(`${wanted.size} distinct gold pairs, ${marks.length} marks`);
console.table(
  [50, 100, mined.length].map((entries) => {
    const right = new Set(mined.slice(0, entries).map(stems)).intersection(wanted);
    const recallOfMarks = share(marks.filter((key) => right.has(key)).length, marks.length);
    return { entries, precision: share(right.size, entries), recall: share(right.size, wanted.size), recallOfMarks };
  }),
);

const corpus = CorpusVariants.of(project, annotator);
const kinds = {};
let spent = 0;
for (const no of numbers) {
  const view = { no, annotation: project.annotations.get(annotator, no), lexicon: project.termbankOf(annotator) };
  for (const term of termsOf(no)) {
    const bare = { source: { ...term.source, variants: [] }, target: { ...term.target, variants: [] } };
    const start = performance.now();
    const offers = corpus.after({ source: [], target: [] }, bare, view);
    spent += performance.now() - start;
    for (const side of SIDES) {
      const listed = term[side].variants.map((text) => text.toLowerCase());
      for (const { text, reason } of offers[side]) {
        const kind = `${side}: ${reason.split(',')[0]}, ${reason.endsWith('once') ? 'once' : 'repeated'}`;
        (kinds[kind] ??= []).push(listed.includes(text.toLowerCase()));
      }
    }
  }
}
console.table(
  Object.entries(kinds)
    .toSorted(([a], [b]) => a.localeCompare(b))
    .map(([kind, hits]) => ({ kind, offered: hits.length, gold: share(hits.filter(Boolean).length, hits.length) })),
);
console.log(`Variants: ${(spent / numbers.length).toFixed(1)} ms a sentence`);
for (const side of SIDES) {
  const latest = (no) => numbers.slice(Math.max(0, no - 31), no - 1).flatMap(termsOf);
  const offered = numbers.filter((no) => keepsForms(latest(no), side, project.languages[side]));
  console.log(`Following the gold marks, ${side} forms are offered in ${offered.length} sentences`);
}
project.close();
rmSync(folder, { recursive: true });
