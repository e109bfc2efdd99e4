import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { openTestProject } from '../../testProject.ts';

test.each(['a', 'b'])('a correction by %s reaches the check-up of a pair finished with no terms', async (corrector) => {
  const app = openTestProject([
    ['The appeal failed.', 'Un appel a échoué.'],
    ['An apeal is pending.', 'Un appel est pendant.'],
  ]);
  await app.finish(1, ['appeal', 'appel']);
  await app.finish(2);
  expect(await app.findings()).toEqual([]);
  const { call, open } = app.as(corrector);
  const texts = { source: 'An appeal is pending.', target: 'Un appel est pendant.' };
  await call('pair.correct', { no: 2, revision: (await open(2)).revision, texts });
  expect(await app.findings()).toEqual(['2 missing-pair appeal=appel']);
  await call('history.undo');
  expect(await app.findings()).toEqual([]);
});

test('a finding can still be cleared after a rival translation has become the commoner one', async () => {
  const app = openTestProject([
    ['The court sat.', 'La cour ou le tribunal a siégé.'],
    ['The court rose.', 'La cour se lève.'],
    ...Array.from({ length: 4 }, (_, i) => [`The court ${i}.`, `Le tribunal ${i}.`]),
  ]);
  await app.finish(1);
  await app.finish(2, ['court', 'cour']);
  for (const no of [3, 4, 5, 6]) {
    await app.finish(no, ['court', 'tribunal']);
    await app.findings();
  }
  expect(await app.findings()).toEqual(['1 missing-pair court=tribunal']);
  const { rows } = await app.call('checkup.groups');
  expect(await app.call('checkup.resolve', { group: rows[0].key, action: 'apply' })).toMatchObject({ resolved: 1 });
  expect(await app.findings()).toEqual([]);
});

test('a new pair of signs, which the word index does not hold, is looked for in finished sentences', async () => {
  const app = openTestProject([
    ['See § 4.', 'Voir le paragraphe 4.'],
    ['See § 5.', 'Voir le paragraphe 5.'],
  ]);
  await app.finish(1);
  expect(await app.findings()).toEqual([]);
  await app.finish(2, ['§', 'paragraphe']);
  expect(await app.findings()).toEqual(['1 missing-pair §=paragraphe']);
});

test("saving a note on a glossary's entry ticks only the variants that were typed in", async () => {
  const app = openTestProject([['The appeal failed.', 'Un appel a échoué.']], {
    glossary: [['appeal', 'appel', 'recours']],
  });
  const wording = { source: 'appeal', target: 'appel' };
  const variants = { source: [], target: ['recours', 'pourvoi'] };
  await app.call('termbank.save', { wording, replaces: wording, variants, note: 'Civil cases' });
  expect((await app.open(1)).suggestions[0].variantOffers.target).toMatchObject([
    { text: 'pourvoi', ticked: true },
    { text: 'recours', ticked: false },
  ]);
});

test('a pair can be read while another process writes, and edited once it has finished', async () => {
  const app = openTestProject([['The appeal failed.', 'Un appel a échoué.']]);
  await app.call('project.info');
  const other = new Database(app.path);
  other.exec('BEGIN IMMEDIATE');
  expect((await app.open(1)).pair.id).toBe('1');
  other.close();
  await app.finish(1, ['appeal', 'appel']);
  expect(await app.marked(1)).toEqual(['appeal=appel']);
});
