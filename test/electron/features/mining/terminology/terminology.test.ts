import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bestTranslations } from '../../../../../electron/features/mining/terminology/core/terminology.ts';
import { keepsForms } from '../../../../../electron/features/suggestions/core/furtherOffers.ts';
import { LIMITS } from '../../../../../electron/formats/io/limits.ts';
import { Language } from '../../../../../electron/nlp/language/Language.ts';
import { logLikelihood } from '../../../../../electron/nlp/statistics/association.ts';
import { Project } from '../../../../../electron/project/Project.ts';
import { madeUpCorpus, TERMS } from '../../../madeUpCorpus.ts';
import { openDesk, wording } from '../../../testProject.ts';

const CORPUS = madeUpCorpus(100).map(({ texts }) => texts);
const open = (pairs = CORPUS, options = {}) => openDesk(pairs, { languages: ['en', 'eo'], ...options });
const assist = (desk, offer) => desk.call('assistance.set', { offer, order: 'corpus' });
const listed = async (desk, show = 'mined') =>
  (await desk.call('termbank.list', { show, sort: 'score' })).rows.map(({ source, target }) => `${source}=${target}`);
const FIRST = ['The affidavit saw the house .', 'zorba tamu ekto .'];
const VARIED = [
  FIRST,
  ...CORPUS,
  ...CORPUS.filter(([source]) => source.includes('affidavit'))
    .slice(0, 6)
    .map(([source, target]) => [source.replace('affidavit', 'affidavits'), target.replace('zorba', 'mirlo')]),
];

function addExtra(desk, name, pairs) {
  const file = join(desk.folder, name);
  writeFileSync(file, pairs.map((texts) => `${texts.join('\t')}\n`).join(''));
  return desk.call('extraText.add', { files: [file] });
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

test('inflected forms stop being offered to someone who keeps only synonyms', () => {
  const judge = (count, ...variants) =>
    keepsForms(
      Array.from({ length: count }, () => ({ source: { text: 'writ', variants } })),
      'source',
      Language.of('en'),
    );
  expect([judge(2, 'order'), judge(20, 'order'), judge(20, 'order', 'writs')]).toEqual([true, false, true]);
});

test('extra text is learnt from and copied, but is no part of the corpus', async () => {
  const desk = open([FIRST]);
  await expect(desk.call('termbank.mine')).rejects.toThrow('too few sentences');
  await addExtra(desk, 'more.tsv', CORPUS.slice(0, 50));
  expect((await addExtra(desk, 'more.tsv', CORPUS)).notices[0].message).toMatch('replaced');
  expect(await desk.call('extraText.list')).toEqual([{ name: 'more.tsv', pairs: 100 }]);
  expect((await desk.call('pair.list')).total).toBe(1);
  const { found } = await desk.call('termbank.mine');
  expect(await listed(desk)).toContain('plaintiff=kumel');

  const out = join(desk.folder, 'copy.termloom');
  await desk.call('team.copy', { out, annotator: 'B', portion: { kind: 'all' } });
  const copy = new Project(out);
  expect([copy.learning.extraTexts(), copy.termbank.minedCount()]).toEqual([[{ name: 'more.tsv', pairs: 100 }], found]);
  copy.close();
  await desk.call('extraText.remove', { name: 'more.tsv' });
  expect((await desk.call('learning.update')).state).toBe('too-small');
});

test('a bad file adds nothing, and leaves its namesake', async () => {
  const desk = open([FIRST]);
  await addExtra(desk, 'more.tsv', CORPUS);
  const bad = [...madeUpCorpus(5000).map(({ texts }) => texts), ['x'.repeat(LIMITS.sentence + 1), 'x']];
  await expect(addExtra(desk, 'more.tsv', bad)).rejects.toThrow('more.tsv');
  expect(await desk.call('extraText.list')).toEqual([{ name: 'more.tsv', pairs: 100 }]);
});

test('mined pairs change neither the model’s suggestions nor the check-up', async () => {
  const desk = open(VARIED, { threads: true });
  await desk.finish(2);
  await desk.call('learning.update');
  const before = await desk.call('suggestions.list', { after: 0, limit: 200 });
  await desk.call('termbank.mine');
  expect(await listed(desk)).toEqual(expect.arrayContaining(Object.entries(TERMS).map((pair) => pair.join('='))));
  await desk.call('learning.update');
  expect(await desk.call('suggestions.list', { after: 0, limit: 200 })).toEqual(before);
  await desk.finish(1);
  expect(await desk.findings()).toEqual([]);
});

test('with the termbank only they are offered, and a rejection outlasts rebuilding', async () => {
  const desk = open(VARIED);
  await desk.call('termbank.mine');
  await assist(desk, 'termbank');
  expect((await desk.open(1)).suggestions[0]).toMatchObject({
    reason: 'In the mined glossary',
    confident: false,
    variantOffers: { source: [], target: [{ text: 'mirlo', ticked: false }] },
  });
  await desk.call('termbank.setState', { wording: { source: 'affidavit', target: 'zorba' }, state: 'rejected' });
  await desk.call('termbank.mine');
  expect(await desk.suggested(1)).not.toContain('affidavit=zorba');
  await desk.call('termbank.removeMined');
  expect(await listed(desk, 'all')).toEqual(['affidavit=zorba']);
});

test('the corpus’s variants are offered unticked, hold still in view, and stay away once rejected', async () => {
  const desk = open([FIRST, ...VARIED.toReversed()]);
  const offers = async () => (await desk.open(1)).variantOffers[0];
  const { annotation } = await desk.edit(1, { type: 'mark', place: desk.place(1, 'affidavit', 'zorba') });
  expect(annotation.terms.map(wording)).toEqual(['affidavit=zorba']);
  await desk.call('learning.update');
  expect(await offers()).toMatchObject({
    source: [{ text: 'affidavits', ticked: false, reason: expect.stringMatching(/^Another form, seen .*6 times$/) }],
    target: [],
  });
  await desk.open(2);
  expect((await offers()).target).toMatchObject([{ text: 'mirlo', reason: expect.stringMatching('translation') }]);
  await desk.call('termbank.setState', {
    wording: { source: 'affidavit', target: 'zorba' },
    state: 'rejected',
    variant: { side: 'target', text: 'mirlo' },
  });
  expect((await offers()).target).toEqual([]);
  for (const offer of ['termbank', 'off']) {
    await assist(desk, offer);
    expect(await offers()).toEqual({ source: [], target: [] });
  }
});
