import { describe, expect, test } from 'vitest';
import { openDesk } from '../../testProject.ts';

const PAIRS = [
  ['The cuort fee is due.', 'Les frais de justice sont dus.'],
  ['They set the order aside.', 'Ils annulent la décision.'],
  ['No appeal lies.', 'Aucun appel.'],
];

describe('marks', () => {
  test('may nest, be discontinuous, lack a counterpart and be described', async () => {
    const desk = openDesk(PAIRS);
    const split = {
      source: [
        [19, 24],
        [5, 8],
      ],
      target: [[4, 12]],
    };
    const { annotation } = await desk.edit(
      2,
      { type: 'mark', place: split },
      { type: 'mark', place: desk.place(2, 'order', null) },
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
    expect(await desk.call('pair.categories')).toEqual(['procedure']);
  });

  test('keep their variants when their edges change', async () => {
    const desk = openDesk(PAIRS);
    await desk.finish(1, ['fee', 'frais', 'dépens']);
    const move = {
      type: 'move',
      place: desk.place(1, 'fee', 'frais'),
      to: desk.place(1, 'cuort fee', 'frais de justice'),
    };
    expect((await desk.edit(1, move)).annotation.terms).toMatchObject([
      { target: { text: 'frais de justice', variants: ['dépens'] } },
    ]);
    expect((await desk.call('termbank.list')).rows.map(({ source }) => source)).toEqual(['cuort fee']);
  });

  test('a list of edits with a bad one changes nothing', async () => {
    const desk = openDesk(PAIRS);
    const edits = [desk.place(3, 'appeal', 'appel'), { source: [[3, 99]], target: null }].map((place) => ({
      type: 'mark',
      place,
    }));
    await expect(desk.edit(3, ...edits)).rejects.toThrow(/source side/);
    expect(await desk.marked(3)).toEqual([]);
  });

  test('an edit from a page that is out of date is refused', async () => {
    const desk = openDesk(PAIRS);
    const { revision } = await desk.open(3);
    await desk.finish(3, ['appeal', 'appel']);
    const late = desk.call('pair.edit', { no: 3, revision, edits: [{ type: 'status', status: 'rejected' }] });
    await expect(late).rejects.toMatchObject({ code: 'conflict' });
  });
});

describe('a correction', () => {
  const correct = async (desk, source) =>
    desk.call('pair.correct', {
      no: 1,
      revision: (await desk.open(1)).revision,
      texts: { source, target: PAIRS[0][1] },
    });

  test('keeps the original and moves everyone’s marks, and can be undone', async () => {
    const desk = openDesk(PAIRS);
    await desk.finish(1, ['cuort fee', 'frais de justice']);
    await desk.as('b').finish(1, ['fee', 'frais']);
    const { pair } = await correct(desk, 'Now the court fee is due.');
    expect(pair.original.source).toBe(PAIRS[0][0]);
    expect([await desk.marked(1), await desk.as('b').marked(1)]).toEqual([
      ['court fee=frais de justice'],
      ['fee=frais'],
    ]);
    expect((await desk.call('termbank.list')).rows.map(({ source }) => source)).toEqual(['court fee']);
    expect((await desk.call('pair.list', { search: 'cour' })).total).toBe(1);
    await desk.call('history.undo');
    expect((await desk.open(1)).pair).toEqual({ no: 1, id: '1', source: PAIRS[0][0], target: PAIRS[0][1] });
    expect((await desk.call('pair.list', { search: 'cour' })).total).toBe(0);
  });

  test('may not delete a marked term', async () => {
    const desk = openDesk(PAIRS);
    await desk.finish(1, ['fee', 'frais']);
    await expect(correct(desk, 'The cuort is due.')).rejects.toThrow(/“fee”/);
  });

  test('is not undone over what another annotator marked since', async () => {
    const desk = openDesk(PAIRS);
    await desk.finish(3);
    await correct(desk, 'Now the court fee is due.');
    await desk.as('b').edit(1, { type: 'mark', place: { source: [[0, 3]], target: null } });
    await expect(desk.call('history.undo')).rejects.toMatchObject({ code: 'conflict' });
    expect(await desk.as('b').marked(1)).toEqual(['Now=∅']);
    expect((await desk.call('history.undo')).label).toBe('Finish pair 3');
  });
});

test('undo and redo cross sentences and outlast a restart, as does the place', async () => {
  const desk = openDesk(PAIRS);
  await desk.finish(1, ['fee', 'frais']);
  await desk.finish(3, ['appeal', 'appel']);
  await desk.open(2);
  await desk.restart();
  expect((await desk.call('pair.open', { at: 'resume' })).pair.no).toBe(2);
  expect(await desk.call('history.undo')).toMatchObject({ label: 'Finish pair 3', no: 3 });
  expect(await desk.call('history.undo')).toMatchObject({ no: 1, history: { undo: null } });
  expect((await desk.call('termbank.list')).total).toBe(0);
  await desk.call('history.redo');
  expect(await desk.marked(1)).toEqual(['fee=frais']);
  await desk.edit(2, { type: 'note', note: 'odd' });
  expect((await desk.call('history.redo')).label).toBeNull();
});

test('the next pair is the next open one, then a skipped one', async () => {
  const desk = openDesk(PAIRS);
  const next = async (after) => (await desk.call('pair.open', { at: { nextOpenAfter: after } })).pair.no;
  await desk.edit(2, { type: 'status', status: 'skipped' });
  await desk.edit(3, { type: 'status', status: 'rejected', reason: 'Mistranslated' });
  expect(await next(3)).toBe(1);
  await desk.finish(1);
  expect(await next(1)).toBe(2);
  await desk.finish(2);
  expect(await next(2)).toBe(2);
});
