import { expect, test } from 'vitest';
import { openTestProject } from '../../testProject.ts';

const PAIRS = [
  ['Das akute Exanthem juckte.', 'The acute rash itched.'],
  ['Das akute Exanthem juckte nachts.', 'The acute rash itched at night.'],
  ['Das Exanthem verschwand.', 'The rash faded.'],
  ['Ein Exanthem trat auf.', 'A rash appeared.'],
  ['Das Exanthem heilte.', 'The rashes healed.'],
];
const open = () => openTestProject(PAIRS, { languages: ['de', 'en'] });
const move = (app, no, from, to) =>
  app.edit(no, { type: 'move', place: app.place(no, ...from), to: app.place(no, ...to) });

test.each([
  ['shorter on one side', ['Exanthem', 'acute rash'], ['Exanthem', 'rash']],
  ['shorter on both sides', ['akute Exanthem', 'acute rash'], ['Exanthem', 'rash']],
  ['without its articles', ['Das akute Exanthem', 'The acute rash'], ['akute Exanthem', 'acute rash']],
  ['longer on both sides', ['Exanthem', 'rash'], ['akute Exanthem', 'acute rash']],
  ['shifted', ['akute Exanthem', 'acute rash'], ['Exanthem juckte', 'rash itched']],
  ['given another target', ['Exanthem', 'itched'], ['Exanthem', 'rash']],
  ['given another source', ['juckte', 'rash'], ['Exanthem', 'rash']],
])('after a mark is %s, the old wording has different edges, and is not unmarked', async (_, from, to) => {
  const app = open();
  for (const no of [1, 2]) await app.finish(no, from);
  expect(await app.findings()).toEqual([]);
  await move(app, 1, from, to);
  expect(await app.findings()).toEqual([`2 conflicting-edges ${to.join('=')}`]);
  const { rows } = await app.call('checkup.groups');
  await app.call('checkup.resolve', { group: rows[0].key, action: 'apply' });
  expect(await app.marked(2)).toEqual([to.join('=')]);
  expect(await app.findings()).toEqual([]);
});

test.each([
  ['by hand', () => {}],
  [
    'where the shorter was skipped',
    (app) => app.edit(3, { type: 'decide-pair', place: app.place(3, 'Exanthem', 'rash'), verdict: 'skip' }),
  ],
  [
    'by lengthening the shorter',
    async (app) => {
      await app.finish(3, ['Exanthem', 'rash']);
      await move(app, 3, ['Exanthem', 'rash'], ['Exanthem', 'The rash']);
    },
  ],
])('a longer partner that was marked %s is found, until it is dismissed', async (_, prepare) => {
  const app = open();
  await app.finish(4, ['Exanthem', 'rash']);
  await prepare(app);
  await app.finish(3, ['Exanthem', 'The rash']);
  expect(await app.findings()).toEqual(['3 conflicting-edges Exanthem=rash']);
  const { rows } = await app.call('checkup.groups');
  await app.call('checkup.resolve', { group: rows[0].key, action: 'dismiss' });
  expect(await app.findings()).toEqual([]);
});

test('articles on both sides are other edges, also in another form of the term', async () => {
  const app = open();
  await app.finish(4, ['Exanthem', 'rash']);
  await app.finish(3, ['Das Exanthem', 'The rash']);
  await app.finish(5, ['Exanthem', 'The rashes']);
  expect(await app.findings()).toEqual(['3 conflicting-edges Exanthem=rash', '5 conflicting-edges Exanthem=rashes']);
});

test('a term inside a longer one that was never given up is still unmarked, unless it was skipped there', async () => {
  const app = open();
  await app.finish(4, ['Exanthem', 'rash']);
  for (const no of [1, 2]) await app.finish(no, ['akute Exanthem', 'acute rash']);
  await app.edit(2, { type: 'decide-pair', place: app.place(2, 'Exanthem', 'rash'), verdict: 'skip' });
  expect(await app.findings()).toEqual(['1 missing-pair Exanthem=rash']);
});
