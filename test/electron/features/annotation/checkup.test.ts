import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTestProject } from '../../testProject.ts';

const PAIRS = [
  ['The high court heard the appeal.', 'La haute cour a entendu un appel.'],
  ['The high court allowed one appeal.', 'La haute cour a accueilli un appel.'],
  ['Both appeals failed.', 'Les deux appels ont échoué.'],
  ['An appeal is pending.', 'Un appel est pendant.'],
];

async function resolve(app, kind, action, more = {}) {
  const { rows } = await app.call('checkup.groups', { kind });
  return app.call('checkup.resolve', { group: rows[0].key, action, ...more });
}

test('a new pair is looked for in finished sentences; stems are listed apart', async () => {
  const app = openTestProject(PAIRS, { threads: true });
  for (const no of [1, 3]) await app.finish(no);
  expect(await app.findings()).toEqual([]);
  await app.finish(2, ['appeal', 'appel', 'recours']);
  expect(await app.findings()).toEqual(['1 missing-pair appeal=appel', '3 possible-pair appeals=appels']);
  expect(await app.call('checkup.count')).toMatchObject({ 'missing-pair': 1, 'possible-pair': 1 });
  await resolve(app, 'missing-pair', 'apply');
  expect((await app.open(1)).annotation.terms).toMatchObject([{ target: { text: 'appel', variants: ['recours'] } }]);
  await resolve(app, 'possible-pair', 'dismiss');
  expect(await app.findings()).toEqual([]);
});

test('what was skipped there is left out', async () => {
  const app = openTestProject(PAIRS);
  await app.finish(1, ['appeal', 'appel']);
  await app.edit(2, { type: 'decide-pair', place: app.place(2, 'appeal', 'appel'), verdict: 'skip' });
  await app.finish(2);
  expect(await app.findings()).toEqual([]);
});

test('a whole group is one undo step, and one finding can be settled alone', async () => {
  const app = openTestProject(PAIRS);
  for (const no of [1, 2]) await app.finish(no);
  await app.finish(4, ['appeal', 'appel']);
  expect((await resolve(app, 'missing-pair', 'apply')).resolved).toBe(2);
  await app.call('history.undo');
  const { rows } = await app.call('checkup.findings');
  await resolve(app, 'missing-pair', 'apply', { only: [rows[1].key] });
  expect(await app.findings()).toEqual(['1 missing-pair appeal=appel']);
});

test('a new variant is looked for in earlier marks, and some can be chosen', async () => {
  const app = openTestProject(PAIRS);
  await app.finish(1, ['appeal', 'appel']);
  await app.finish(2, ['appeal', 'appel', 'recours', 'pourvoi']);
  expect((await app.call('checkup.findings')).rows).toMatchObject([
    { kind: 'missing-variant', pair: { no: 1 }, term: { target: { variants: ['recours', 'pourvoi'] } } },
  ]);
  await resolve(app, 'missing-variant', 'apply', { variants: { source: [], target: ['pourvoi'] } });
  expect((await app.open(1)).annotation.terms[0].target.variants).toEqual(['pourvoi']);
  expect(await app.findings()).toEqual([]);
});

test('conflicting edges are found, and applying one side settles both', async () => {
  const app = openTestProject(PAIRS);
  await app.finish(1, ['high court', 'haute cour']);
  await app.finish(2, ['The high court', 'haute cour']);
  expect(await app.findings()).toEqual([
    '1 conflicting-edges The high court=haute cour',
    '2 conflicting-edges high court=haute cour',
  ]);
  await resolve(app, 'conflicting-edges', 'apply');
  expect(await app.marked(2)).toEqual(['high court=haute cour']);
  expect(await app.findings()).toEqual([]);
});

test('a term that is nested elsewhere is missing, not conflicting', async () => {
  const app = openTestProject(PAIRS);
  await app.finish(1, ['high court', 'haute cour'], ['court', 'cour']);
  await app.finish(2, ['court', 'cour']);
  expect(await app.findings()).toEqual(['2 missing-pair high court=haute cour']);
});

test('marks of a pair that was rejected since are found; one made on purpose afterwards is not', async () => {
  const app = openTestProject(PAIRS);
  await app.finish(1, ['appeal', 'appel']);
  await app.edit(2, { type: 'decide-pair', place: app.place(2, 'appeal', 'appel'), verdict: 'reject' });
  await app.finish(4, ['appeal', 'appel']);
  expect(await app.findings()).toEqual(['1 rejected-pair appeal=appel']);
  await resolve(app, 'rejected-pair', 'apply');
  expect(await app.marked(1)).toEqual([]);
});

test('findings come and go with the synonyms of an entry', async () => {
  const app = openTestProject(PAIRS);
  await app.finish(1);
  const wording = { source: 'supreme bench', target: 'haute cour' };
  const save = (source, replaces?) =>
    app.call('termbank.save', { wording, replaces, variants: { source, target: [] } });
  await save([]);
  expect(await app.findings()).toEqual([]);
  await save(['high court'], wording);
  expect(await app.findings()).toEqual(['1 missing-pair high court=haute cour']);
  await app.call('history.undo');
  expect(await app.findings()).toEqual([]);
  expect(await app.call('checkup.count')).toMatchObject({ 'missing-pair': 0 });
});

test('the live findings equal those of a fresh start, whatever is done', async () => {
  const terms = [
    ['high court', 'haute cour'],
    ['court', 'cour'],
    ['The high court', 'haute cour'],
    ['appeal', 'appel'],
  ];
  const action = fc.record({
    no: fc.constantFrom(1, 2, 3, 4),
    term: fc.constantFrom(...terms),
    does: fc.constantFrom('accept', 'accept', 'skip', 'reject', 'variant', 'done', 'done', 'rejected', 'undo', 'apply'),
  });
  for (const actions of fc.sample(fc.array(action, { minLength: 25, maxLength: 40 }), { seed: 2, numRuns: 8 })) {
    const app = openTestProject(PAIRS);
    for (const { no, term, does } of actions) {
      if (does === 'undo') await app.call('history.undo');
      else if (does === 'done' || does === 'rejected') await app.edit(no, { type: 'status', status: does });
      else if (does === 'apply') {
        if ((await app.findings()).length > 0) await resolve(app, undefined, 'apply');
      } else if (!PAIRS[no - 1][0].includes(term[0])) continue;
      else if (does === 'variant') await app.finish(no, [...term, `variante ${no}`]);
      else await app.edit(no, { type: 'decide-pair', place: app.place(no, ...term), verdict: does });
      await app.findings();
    }
    const live = await app.findings();
    await app.restart();
    expect(live).toEqual(await app.findings());
  }
});

test('in a document, a term is paired with its own translation, and not with one far away', async () => {
  const filler = (words, from) => Array.from({ length: 40 }, (_, n) => `${words} ${from + n}.`).join(' ');
  const source = `An appeal failed. ${filler('Nothing happened on day', 1)} One appeal won. ${filler('It rained on day', 41)}`;
  const target = `Un recours a échoué. ${filler('Rien ne se passa le jour', 1)} Un appel a réussi. ${filler('Il plut le jour', 41)} Un appel téléphonique.`;
  const app = openTestProject([[source, target]], { glossary: [['appeal', 'appel']] });
  await app.finish(1);
  const { rows } = await app.call('checkup.findings');
  const spans = rows.map(({ term }) => [term.source.spans[0][0], term.target.spans[0][0]]);
  expect(spans).toEqual([[source.indexOf('appeal won'), target.indexOf('appel a réussi')]]);
});
