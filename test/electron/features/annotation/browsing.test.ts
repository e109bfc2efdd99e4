import { describe, expect, test } from 'vitest';
import { openTestProject } from '../../testProject.ts';

const PAIRS = [
  ['The appeal failed.', 'Son appel a échoué.'],
  ['Two appeals remain.', 'Deux appels restent.'],
  ['An oral appeal is rare.', 'Un appel oral est rare.'],
  ['Costs follow "the event".', 'Les dépens suivent.'],
  ['No appeal lies.', 'Aucun appel.'],
];
const none = { source: [], target: [] };

describe('the list of pairs', () => {
  test('filters by status and by words, and pages', async () => {
    const app = openTestProject(PAIRS);
    await app.finish(1);
    await app.edit(3, { type: 'status', status: 'skipped' });
    const list = async (query) => (await app.call('pair.list', query)).rows.map(({ no }) => no);
    expect(await list({ offset: 3 })).toEqual([4, 5]);
    expect(await list({ status: 'open', offset: 1 })).toEqual([4, 5]);
    expect(await list({ status: 'skipped' })).toEqual([3]);
    expect(await list({ search: 'APPEA' })).toEqual([1, 2, 3, 5]);
    expect(await list({ search: 'appea', status: 'open' })).toEqual([2, 5]);
    expect(await list({ search: 'costs DÉP' })).toEqual([4]);
  });

  test.each(['"the', 'event" OR', 'NEAR(', '*', "'; --", 'source : x'])('takes %s as text', async (search) => {
    const { total } = await openTestProject(PAIRS).call('pair.list', { search });
    expect(total).toBe(search === '"the' ? 2 : 0);
  });
});

test('the concordance says what was decided at each other occurrence', async () => {
  const app = openTestProject(PAIRS);
  await app.finish(1, ['appeal', 'appel']);
  await app.edit(2, { type: 'decide-pair', place: app.place(2, 'appeals', 'appels'), verdict: 'skip' });
  await app.finish(3);
  const { rows } = await app.call('pair.concordance', { side: 'source', text: 'appeal', except: 5 });
  expect(rows.map(({ pair, decided }) => `${pair.no} ${decided}`)).toEqual(['1 marked', '3 unmarked', '2 skipped']);
});

describe('the termbank', () => {
  const appeal = { source: 'appeal', target: 'appel' };

  test('adds up glossary and marks, and is searched by variant too', async () => {
    const app = openTestProject(PAIRS, {
      glossary: [
        ['appeal', 'appel', 'pourvoi'],
        ['costs', 'dépens'],
      ],
    });
    await app.finish(1, ['appeal', 'appel', 'recours']);
    await app.finish(5, ['appeal', 'appel', 'recours']);
    expect((await app.call('termbank.list', { search: 'RECOU' })).rows).toMatchObject([
      {
        ...appeal,
        marks: 2,
        origin: 'glossary',
        variants: {
          target: [
            { text: 'recours', count: 2 },
            { text: 'pourvoi', count: 0 },
          ],
        },
      },
    ]);
    expect((await app.call('termbank.occurrences', { wording: appeal })).rows.map(({ pair }) => pair.no)).toEqual([
      1, 5,
    ]);
  });

  test('an added entry is suggested with its variants ticked, to its author alone', async () => {
    const app = openTestProject(PAIRS);
    await app.call('termbank.save', { wording: appeal, variants: { source: [], target: ['recours'] } });
    expect((await app.open(1)).suggestions[0].variantOffers.target).toMatchObject([{ text: 'recours', ticked: true }]);
    expect(await app.as('b').suggested(1)).toEqual([]);
    await expect(app.call('termbank.save', { wording: appeal, variants: none })).rejects.toThrow(/already/);
  });

  test.each([
    ['target', [null, 'appel'], 'recours', { source: '', target: 'appel' }],
    ['source', ['appeal', null], 'plea', { source: 'appeal', target: '' }],
  ])(
    'a variant of a %s term with no counterpart can be rejected everywhere, and restored',
    async (side, words, text, wording) => {
      const app = openTestProject(PAIRS);
      await app.finish(3, ['appeal', 'appel']);
      const marked = app.place(3, 'appeal', 'appel');
      await app.edit(3, { type: 'set-variants', place: marked, side, variants: [text] });
      for (const no of [1, 5]) await app.edit(no, { type: 'mark', place: app.place(no, ...words) });
      const offered = async () => (await app.open(5)).variantOffers[0][side].map((offer) => offer.text);
      expect(await offered()).toContain(text);
      await app.call('checkup.count');

      const place = app.place(1, ...words);
      await app.edit(1, { type: 'decide-variants', place, side, verdict: 'reject', variants: [text] });
      expect(await offered()).not.toContain(text);
      expect((await app.call('termbank.list', { show: 'rejected' })).rows).toMatchObject([
        { ...wording, rejectedVariants: { [side]: [text] } },
      ]);
      expect((await app.call('termbank.list')).rows).toMatchObject([{ source: 'appeal', target: 'appel' }]);
      expect(await app.call('termbank.occurrences', { wording })).toMatchObject({ total: 0 });
      expect(await app.call('checkup.findings')).toMatchObject({ total: 0 });

      await app.call('termbank.setState', { wording, state: 'active', variant: { side, text } });
      expect(await offered()).toContain(text);
    },
  );

  test('editing a glossary entry replaces it for that annotator, in one undo step', async () => {
    const app = openTestProject(PAIRS, { glossary: [['appeal', 'apel']] });
    await app.call('termbank.save', {
      wording: appeal,
      replaces: { source: 'appeal', target: 'apel' },
      variants: none,
    });
    const states = async () => (await app.call('termbank.list')).rows.map(({ target, state }) => `${target} ${state}`);
    expect(await states()).toEqual(['apel rejected', 'appel active']);
    await app.call('history.undo');
    expect(await states()).toEqual(['apel active']);
  });
});

test('progress counts terms, time and acceptance', async () => {
  const app = openTestProject(PAIRS, { threads: true });
  await app.finish(3, ['oral appeal', 'appel oral'], ['appeal', 'appel', 'recours', 'pourvoi'], ['rare', null]);
  const place = app.place(1, 'appeal', 'appel');
  await app.edit(
    1,
    { type: 'decide-pair', place, verdict: 'accept' },
    { type: 'decide-variants', place, side: 'target', verdict: 'accept', variants: ['recours'] },
    { type: 'decide-variants', place, side: 'target', verdict: 'skip', variants: ['pourvoi'] },
    { type: 'status', status: 'done' },
  );
  await app.edit(5, { type: 'decide-pair', place: app.place(5, 'appeal', 'appel'), verdict: 'skip' });
  await app.call('pair.open', { at: { no: 2 }, spent: { no: 1, seconds: 12 } });
  expect(await app.call('progress.report')).toMatchObject({
    counts: { done: 2, open: 3 },
    figures: {
      termPairs: 3,
      distinctPairs: 2,
      nestedPairs: 1,
      withoutCounterpart: 1,
      source: { termsWithVariants: 0, variantsPerTerm: null },
      target: { termsWithVariants: 2, variantsPerTerm: 1.5 },
    },
    time: { pairs: 1, medianSeconds: 12 },
    sets: [
      { pairs: { offered: 1, accepted: 1 }, variants: { offered: 2, accepted: 1 } },
      { pairs: { offered: 1, accepted: 0 }, variants: { offered: 0, accepted: 0 } },
    ],
  });
});
