import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openTestProject } from '../../testProject.ts';

const PAIRS = [
  ['The appeal failed.', 'Son appel a échoué.'],
  ['The judge heard the appeal.', 'Le juge a entendu un appel.'],
  ['The judge left.', 'Le juge est parti.'],
  ['Costs follow.', 'Les dépens suivent.'],
  ['Nothing.', 'Rien.'],
];

async function remarked() {
  const app = openTestProject(PAIRS);
  const describe = (no, words, fields) => {
    const place = app.place(no, ...words);
    return app.edit(no, { type: 'mark', place }, { type: 'describe', place, ...fields });
  };
  await describe(1, ['appeal', 'appel'], { category: 'Procedure', unsure: true, note: 'Or pourvoi?' });
  await describe(2, ['appeal', 'appel'], { category: 'Procedure' });
  await describe(2, ['judge', 'juge'], { category: 'Person', unsure: true });
  await app.finish(2);
  await app.edit(3, { type: 'note', note: 'Ask Élise about pourvoi' });
  await app.edit(4, { type: 'status', status: 'rejected', reason: 'Duplicate' });
  const list = (query = {}) => app.call('pair.list', query);
  const numbers = async (query) => (await list(query)).rows.map(({ no }) => no);
  return { app, list, numbers };
}

test.each([
  [{ noted: true }, [1, 3]],
  [{ unsure: true }, [1, 2]],
  [{ unsure: true, status: 'done' }, [2]],
  [{ category: 'Procedure' }, [1, 2]],
  [{ category: 'Procedure', unsure: true }, [1]],
  [{ category: 'Procedure', search: 'juge' }, [2]],
  [{ category: 'Unused' }, []],
  [{ search: 'pourv' }, [1, 3]],
  [{ search: 'pourv ask' }, []],
  [{ search: 'ourvoi' }, []],
  [{ search: 'p' }, [1, 2, 3]],
  [{ search: 'judge pourvoi' }, [3]],
  [{ search: 'pourvoi procedure échou' }, [1]],
  [{ search: 'duplicate' }, [4]],
  [{ search: '«appel»' }, [1, 2]],
  [{ search: 'category' }, []],
  [{ search: 'pourvoi', offset: 1 }, [3]],
])('%j lists the pairs %j', async (query, expected) => {
  expect(await (await remarked()).numbers(query)).toEqual(expected);
});

test('each count is what its choice would list, given the other filters', async () => {
  const { list } = await remarked();
  expect((await list()).choices).toEqual({
    statuses: { total: 5, open: 3, done: 1, skipped: 0, rejected: 1 },
    noted: 2,
    unsure: 2,
    categories: [
      { name: 'Person', count: 1 },
      { name: 'Procedure', count: 2 },
    ],
  });
  expect(await list({ unsure: true, category: 'Person', status: 'open' })).toMatchObject({
    total: 0,
    counts: { total: 5 },
    choices: {
      statuses: { total: 1, open: 0, done: 1 },
      noted: 0,
      unsure: 0,
      categories: [{ count: 0 }, { count: 1 }],
    },
  });
});

test('a row says where its terms and the searched words stand, and puts the remark that matched first', async () => {
  const { list } = await remarked();
  const [row] = (await list({ search: 'heard proc' })).rows;
  expect(row.marked.source).toEqual(
    expect.arrayContaining([
      [4, 9],
      [20, 26],
    ]),
  );
  expect(row.found).toEqual({
    source: [
      [10, 15],
      [20, 26],
    ],
    target: [[21, 26]],
  });
  expect(row.remarks).toMatchObject([
    { about: { source: 'appeal', target: 'appel' }, category: { text: 'Procedure', found: [[0, 9]] } },
    { about: { source: 'judge', target: 'juge' }, category: { text: 'Person', found: [] }, unsure: true },
  ]);
  expect((await list()).rows.map(({ remarks }) => remarks.length)).toEqual([1, 1, 1, 1, 0]);
});

test.each([
  ['zh', '😀规范译名待查', '译名', [3, 5]],
  ['hi', 'ज़मानत का सम्बन्ध', 'संबंध', [10, 17]],
  ['ar', 'راجع المُصْطَلَح', 'المصطلح', [5, 16]],
  ['tr', 'bkz. IŞIK', 'ışık', [5, 9]],
  ['ru', 'Ещё проверить', 'еще', [0, 3]],
  ['de', 'siehe Non-Responder', 'non-resp', [6, 19]],
])('a note in %s is searched by that language’s folding', async (language, note, search, span) => {
  const app = openTestProject(PAIRS, { languages: ['en', language] });
  await app.edit(5, { type: 'note', note });
  expect((await app.call('pair.list', { search })).rows).toMatchObject([
    { no: 5, remarks: [{ about: 'pair', note: { text: note, found: [span] } }] },
  ]);
});

test('the same search follows edits, undo and imports', async () => {
  const { app, numbers } = await remarked();
  const search = 'pourvoi';
  expect(await numbers({ search })).toEqual([1, 3]);
  await app.edit(3, { type: 'note', note: '' });
  expect(await numbers({ search })).toEqual([1]);
  await app.call('history.undo');
  expect(await numbers({ search })).toEqual([1, 3]);
  const file = join(app.folder, 'more.jsonl');
  writeFileSync(file, JSON.stringify({ id: 'x', source: 'New.', target: 'Neuf.', terms: [], note: search }));
  await app.call('corpus.import', { files: [file], annotator: 'a' });
  expect(await numbers({ search, status: 'done' })).toEqual([6]);
});

test('another annotator finds none of it', async () => {
  const { call } = (await remarked()).app.as('b');
  const { rows, choices, current } = await call('pair.list');
  expect([rows.flatMap(({ remarks, marked }) => [...remarks, ...marked.source]), current]).toEqual([[], null]);
  expect(choices).toMatchObject({ noted: 0, unsure: 0, categories: [] });
  expect((await call('pair.list', { search: 'pourvoi' })).total).toBe(0);
});

test('the list says where the current pair is', async () => {
  const { app, list } = await remarked();
  await app.open(3);
  expect((await list()).current).toEqual({ no: 3, index: 2 });
  expect((await list({ noted: true })).current).toEqual({ no: 3, index: 1 });
  expect((await list({ unsure: true })).current).toEqual({ no: 3, index: null });
});
