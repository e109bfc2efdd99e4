// Compares the mined glossary and the corpus's variants with the legal set's marks, and times mining on Hansard.
import { CorpusVariants } from '../../electron/features/suggestions/CorpusVariants.ts';
import { Project } from '../../electron/project/Project.ts';
import { SIDES } from '../../shared/model.ts';
import { LEGAL_SETTINGS, legalFiles } from './support/dataSets.ts';
import { compareSets, peakMemory, timed } from './support/measure.ts';
import { count, fixed, megabytes, percent, seconds, table } from './support/print.ts';
import { inProject } from './support/project.ts';

const [legal, hansard] = process.argv.slice(2);
const { mined, path } = await inProject(LEGAL_SETTINGS, async (call, { path }) => {
  await call('corpus.import', { files: legalFiles(legal), annotator: 'Gold' });
  await call('learning.update');
  return { mined: (await call('termbank.findPairs')).pairs, path };
});

const project = new Project(path);
const [gold, annotator] = ['Gold', 'A'].map((name) => project.annotators.ensure(name));
const termsOf = (no) => project.annotations.get(gold, no).terms.filter((term) => term.source && term.target);
const numbers = Array.from({ length: project.pairs.count() }, (_, n) => n + 1);
const stems = (texts) => SIDES.map((side) => project.languages[side].key(texts[side], 'stem')).join('\t');
const marks = numbers.flatMap(termsOf).map(({ source, target }) => stems({ source: source.text, target: target.text }));
const wanted = new Set(marks);
table(
  [
    'Best entries',
    'Precision',
    `Recall of ${count(wanted.size)} distinct pairs`,
    `Recall of ${count(marks.length)} marks`,
  ],
  [50, 100, mined.length].map((entries) => {
    const best = new Set(mined.slice(0, entries).map(stems));
    const { right, recall } = compareSets(best, wanted);
    const ofMarks = marks.filter((key) => best.has(key)).length / marks.length;
    return [
      entries < mined.length ? entries : `All ${count(entries)}`,
      fixed(right / entries),
      fixed(recall),
      fixed(ofMarks),
    ];
  }),
);

const corpus = CorpusVariants.of(project, annotator);
const offered = numbers.flatMap((no) => {
  const view = { no, annotation: project.annotations.get(annotator, no), termbank: project.termbankOf(annotator) };
  return termsOf(no).flatMap((term) => {
    const bare = { source: { ...term.source, variants: [] }, target: { ...term.target, variants: [] } };
    const offers = corpus.after({ source: [], target: [] }, bare, view);
    return SIDES.flatMap((side) => {
      const listed = term[side].variants.map((text) => text.toLowerCase());
      return offers[side].map(({ text, reason }) => ({ side, reason, isGold: listed.includes(text.toLowerCase()) }));
    });
  });
});
project.close();
function goldShare(offers) {
  if (offers.length === 0) return 'none offered';
  return `${percent(offers.filter(({ isGold }) => isGold).length / offers.length, 1)} of ${count(offers.length)}`;
}
table(
  ['Kind', 'English', 'Hindi'],
  [...Map.groupBy(offered, ({ reason }) => reason.split(',')[0])]
    .toSorted(([a], [b]) => a.localeCompare(b))
    .map(([kind, offers]) => [kind, ...SIDES.map((side) => goldShare(offers.filter((offer) => offer.side === side)))]),
);

await inProject({ languages: { source: 'en', target: 'fr' } }, async (call) => {
  await call('corpus.import', { files: [hansard] });
  await call('learning.update');
  const { result, ms } = await timed(() => call('termbank.mine'));
  table(
    ['Hansard pairs', 'Read', 'Time to mine', 'Peak memory, with import and training'],
    [[result.of, result.read, seconds(ms), megabytes(peakMemory())]],
  );
});
