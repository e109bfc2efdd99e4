import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bestTranslations } from '../../../../../electron/features/mining/glossary/core/bestTranslations.ts';
import { LIMITS } from '../../../../../electron/formats/io/limits.ts';
import { logLikelihood } from '../../../../../electron/nlp/statistics/association.ts';
import { Project } from '../../../../../electron/project/Project.ts';
import { madeUpCorpus, TERMS } from '../../../madeUpCorpus.ts';
import { openTestProject } from '../../../testProject.ts';

const CORPUS = madeUpCorpus(100).map(({ texts }) => texts);
const open = (pairs = CORPUS, options = {}) => openTestProject(pairs, { languages: ['en', 'eo'], ...options });
const assist = (app, offer) => app.call('assistance.set', { offer, order: 'corpus' });
const listed = async (app, show = 'mined') =>
  (await app.call('termbank.list', { show, sort: 'score' })).rows.map(({ source, target }) => `${source}=${target}`);
const FIRST = ['The affidavit saw the house .', 'zorba tamu ekto .'];
const VARIED = [
  FIRST,
  ...CORPUS,
  ...CORPUS.filter(([source]) => source.includes('affidavit'))
    .slice(0, 6)
    .map(([source, target]) => [source.replace('affidavit', 'affidavits'), target.replace('zorba', 'mirlo')]),
];

function addExtra(app, name, pairs) {
  const file = join(app.folder, name);
  writeFileSync(file, pairs.map((texts) => `${texts.join('\t')}\n`).join(''));
  return app.call('extraText.add', { files: [file] });
}

test('log-likelihood is 0 for independence, 2N ln 2 for a perfect even split, and signed', () => {
  expect(logLikelihood({ both: 2, first: 10, second: 20, total: 100 })).toBeCloseTo(0);
  expect(logLikelihood({ both: 50, first: 50, second: 50, total: 100 })).toBeCloseTo(200 * Math.LN2);
  expect(logLikelihood({ both: 0, first: 50, second: 50, total: 100 })).toBeCloseTo(-200 * Math.LN2);
});

test('a term keeps its four best translations, and each of those its own best', () => {
  const links = [9, 7, 5, 3, 1].map((count) => ({ source: 'writ', target: `t${count}`, count }));
  const pairs = bestTranslations([...links, { source: 'day', target: 'jour', count: 99 }], (link) => link.count < 99);
  expect(pairs.map(({ target }) => target)).toEqual(['t9', 't7', 't5', 't3']);
  expect(pairs[0].others).toEqual({ source: [], target: ['t7', 't5', 't3'] });
});

test('extra text is learnt from and copied, but is no part of the corpus', async () => {
  const app = open([FIRST]);
  await expect(app.call('termbank.mine')).rejects.toThrow('too few sentences');
  await addExtra(app, 'more.tsv', CORPUS.slice(0, 50));
  expect((await addExtra(app, 'more.tsv', CORPUS)).notices[0].message).toMatch('replaced');
  expect(await app.call('extraText.list')).toEqual([{ name: 'more.tsv', pairs: 100 }]);
  expect((await app.call('pair.list')).total).toBe(1);
  const { found } = await app.call('termbank.mine');
  expect(await listed(app)).toContain('plaintiff=kumel');

  const out = join(app.folder, 'copy.termloom');
  await app.call('team.copy', { out, annotator: 'B', portion: { kind: 'all' } });
  const copy = new Project(out);
  expect([copy.learning.extraTexts(), copy.termbank.minedCount()]).toEqual([[{ name: 'more.tsv', pairs: 100 }], found]);
  copy.close();
  await app.call('extraText.remove', { name: 'more.tsv' });
  expect((await app.call('learning.update')).state).toBe('too-small');
});

test('a bad file adds nothing, and leaves its namesake', async () => {
  const app = open([FIRST]);
  await addExtra(app, 'more.tsv', CORPUS);
  const bad = [...madeUpCorpus(5000).map(({ texts }) => texts), ['x'.repeat(LIMITS.sentence + 1), 'x']];
  await expect(addExtra(app, 'more.tsv', bad)).rejects.toThrow('more.tsv');
  expect(await app.call('extraText.list')).toEqual([{ name: 'more.tsv', pairs: 100 }]);
});

test('mined pairs change neither the model’s suggestions nor the check-up', async () => {
  const app = open(VARIED, { threads: true });
  await app.finish(2);
  await app.call('learning.update');
  const before = await app.call('suggestions.list', { after: 0, limit: 200 });
  await app.call('termbank.mine');
  expect(await listed(app)).toEqual(expect.arrayContaining(Object.entries(TERMS).map((pair) => pair.join('='))));
  await app.call('learning.update');
  expect(await app.call('suggestions.list', { after: 0, limit: 200 })).toEqual(before);
  await app.finish(1);
  expect(await app.findings()).toEqual([]);
});

test('with the termbank only they are offered, and a rejection outlasts rebuilding', async () => {
  const app = open(VARIED);
  await app.call('termbank.mine');
  await assist(app, 'termbank');
  expect((await app.open(1)).suggestions[0]).toMatchObject({
    reason: 'In the mined glossary',
    confident: false,
    variantOffers: { source: [], target: [{ text: 'mirlo', ticked: false }] },
  });
  await app.call('termbank.setState', { wording: { source: 'affidavit', target: 'zorba' }, state: 'rejected' });
  await app.call('termbank.mine');
  expect(await app.suggested(1)).not.toContain('affidavit=zorba');
  await app.call('termbank.removeMined');
  expect(await listed(app, 'all')).toEqual(['affidavit=zorba']);
});
