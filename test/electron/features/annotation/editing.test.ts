import { describe, expect, test } from 'vitest';
import { openTestProject } from '../../testProject.ts';

const PAIRS = [
  ['The cuort fee is due.', 'Les frais de justice sont dus.'],
  ['They set the order aside.', 'Ils annulent la décision.'],
  ['No appeal lies.', 'Aucun appel.'],
];

describe('marks', () => {
  test('may nest, be discontinuous, lack a counterpart and be described', async () => {
    const app = openTestProject(PAIRS);
    const split = {
      source: [
        [19, 24],
        [5, 8],
      ],
      target: [[4, 12]],
    };
    const { annotation } = await app.edit(
      2,
      { type: 'mark', place: split },
      { type: 'mark', place: app.place(2, 'order', null) },
      { type: 'describe', place: split, note: ' phrasal ', category: 'procedure', unsure: true },
    );
    expect(annotation.terms).toEqual([
      {
        source: {
          spans: [
            [5, 8],
            [19, 24],
          ],
          text: 'set aside',
          variants: [],
        },
        target: { spans: [[4, 12]], text: 'annulent', variants: [] },
        note: 'phrasal',
        category: 'procedure',
        unsure: true,
      },
      { source: { spans: [[13, 18]], text: 'order', variants: [] }, target: null },
    ]);
    expect(await app.call('pair.categories')).toEqual(['procedure']);
  });

  test('keep their variants when their edges change', async () => {
    const app = openTestProject(PAIRS);
    await app.finish(1, ['fee', 'frais', 'dépens']);
    const move = {
      type: 'move',
      place: app.place(1, 'fee', 'frais'),
      to: app.place(1, 'cuort fee', 'frais de justice'),
    };
    expect((await app.edit(1, move)).annotation.terms).toMatchObject([
      { target: { text: 'frais de justice', variants: ['dépens'] } },
    ]);
    expect((await app.call('termbank.list')).rows.map(({ source }) => source)).toEqual(['cuort fee']);
  });

  test('a list of edits with a bad one changes nothing', async () => {
    const app = openTestProject(PAIRS);
    const edits = [app.place(3, 'appeal', 'appel'), { source: [[3, 99]], target: null }].map((place) => ({
      type: 'mark',
      place,
    }));
    await expect(app.edit(3, ...edits)).rejects.toThrow(/source side/);
    expect(await app.marked(3)).toEqual([]);
  });

  test('an edit from a page that is out of date is refused', async () => {
    const app = openTestProject(PAIRS);
    const { revision } = await app.open(3);
    await app.finish(3, ['appeal', 'appel']);
    const late = app.call('pair.edit', { no: 3, revision, edits: [{ type: 'status', status: 'rejected' }] });
    await expect(late).rejects.toMatchObject({ code: 'conflict' });
  });
});

describe('a correction', () => {
  const correct = async (app, source) =>
    app.call('pair.correct', {
      no: 1,
      revision: (await app.open(1)).revision,
      texts: { source, target: PAIRS[0][1] },
    });

  test('keeps the original and moves everyone’s marks, and can be undone', async () => {
    const app = openTestProject(PAIRS);
    await app.finish(1, ['cuort fee', 'frais de justice']);
    await app.as('b').finish(1, ['fee', 'frais']);
    const { pair } = await correct(app, 'Now the court fee is due.');
    expect(pair.original.source).toBe(PAIRS[0][0]);
    expect([await app.marked(1), await app.as('b').marked(1)]).toEqual([['court fee=frais de justice'], ['fee=frais']]);
    expect((await app.call('termbank.list')).rows.map(({ source }) => source)).toEqual(['court fee']);
    expect((await app.call('pair.list', { search: 'cour' })).total).toBe(1);
    await app.call('history.undo');
    expect((await app.open(1)).pair).toEqual({ no: 1, id: '1', source: PAIRS[0][0], target: PAIRS[0][1] });
    expect((await app.call('pair.list', { search: 'cour' })).total).toBe(0);
  });

  test('may not delete a marked term', async () => {
    const app = openTestProject(PAIRS);
    await app.finish(1, ['fee', 'frais']);
    await expect(correct(app, 'The cuort is due.')).rejects.toThrow(/“fee”/);
  });

  test('is not undone over what another annotator marked since', async () => {
    const app = openTestProject(PAIRS);
    await app.finish(3);
    await correct(app, 'Now the court fee is due.');
    await app.as('b').edit(1, { type: 'mark', place: { source: [[0, 3]], target: null } });
    await expect(app.call('history.undo')).rejects.toMatchObject({ code: 'conflict' });
    expect(await app.as('b').marked(1)).toEqual(['Now=∅']);
    expect((await app.call('history.undo')).label).toBe('Finish pair 3');
  });
});

test('undo and redo cross sentences and outlast a restart, as does the place', async () => {
  const app = openTestProject(PAIRS);
  await app.finish(1, ['fee', 'frais']);
  await app.finish(3, ['appeal', 'appel']);
  await app.open(2);
  await app.restart();
  expect((await app.call('pair.open', { at: 'resume' })).pair.no).toBe(2);
  expect(await app.call('history.undo')).toMatchObject({ label: 'Finish pair 3', no: 3 });
  expect(await app.call('history.undo')).toMatchObject({ no: 1, history: { undo: null } });
  expect((await app.call('termbank.list')).total).toBe(0);
  await app.call('history.redo');
  expect(await app.marked(1)).toEqual(['fee=frais']);
  await app.edit(2, { type: 'note', note: 'odd' });
  expect((await app.call('history.redo')).label).toBeNull();
});

test('the next pair is the next open one, then a skipped one', async () => {
  const app = openTestProject(PAIRS);
  const next = async (after) => (await app.call('pair.open', { at: { nextOpenAfter: after } })).pair.no;
  await app.edit(2, { type: 'status', status: 'skipped' });
  await app.edit(3, { type: 'status', status: 'rejected', reason: 'Mistranslated' });
  expect(await next(3)).toBe(1);
  await app.finish(1);
  expect(await next(1)).toBe(2);
  await app.finish(2);
  expect(await next(2)).toBe(2);
});
