import { describe, expect, test } from 'vitest';
import { madeUpCorpus } from '../../madeUpCorpus.ts';
import { openTestProject } from '../../testProject.ts';

const CORPUS = madeUpCorpus(100).map(({ texts }) => texts);
const FIRST = ['The affidavit saw the house .', 'zorba tamu ekto .'];
const NOTHING = { source: [], target: [] };

/** Different sentences in which `source` is translated as `target`. */
const rendered = (count, source, target) =>
  [
    [`The ${source} took the letter .`, `${target} brisa vesh .`],
    [`The friend found the ${source} .`, `welko ${target} nipor .`],
    [`The ${source} wanted the money .`, `${target} gofa rulas .`],
  ].slice(0, count);

/** A project whose first pair has one term marked, and what its card offers. */
async function marked(more, { first = FIRST, term = ['affidavit', 'zorba'], learn = true } = {}) {
  const app = openTestProject([first, ...more, ...CORPUS], { languages: ['en', 'eo'] });
  await app.edit(1, { type: 'mark', place: app.place(1, ...term) });
  if (learn) await app.call('learning.update');
  const offers = async (afresh = true) => (await app.call('pair.open', { at: { no: 1 }, afresh })).variantOffers[0];
  const texts = async (side) => (await offers())[side].map(({ text }) => text);
  return { app, offers, texts };
}

describe('another translation', () => {
  test('is offered unticked once two sentences show it', async () => {
    const { offers } = await marked(rendered(2, 'affidavit', 'mirlo'));
    expect(await offers()).toEqual({
      source: [],
      target: [{ text: 'mirlo', ticked: false, reason: 'Another translation, seen 2 times' }],
    });
  });

  test.each([
    ['one sentence shows it', rendered(1, 'affidavit', 'mirlo')],
    ['one sentence is repeated', Array(3).fill(rendered(1, 'affidavit', 'mirlo')[0])],
    ['it only translates another word with the same stem', rendered(3, 'affidavits', 'mirlo')],
    ['it mostly translates something else', rendered(2, 'affidavit', 'huzil')],
    ['it is a compound that holds the term', rendered(3, 'affidavit', 'mirlozorba')],
    ['it is the term with another ending', rendered(3, 'affidavit', 'zorbique')],
  ])('is not offered if %s', async (_, more) => {
    expect(await (await marked(more)).offers()).toEqual(NOTHING);
  });

  test('needs one sentence only, if the annotator has marked it there', async () => {
    const { app, texts } = await marked(rendered(1, 'affidavit', 'mirlo'));
    await app.finish(2, ['affidavit', 'mirlo']);
    expect(await texts('target')).toEqual(['mirlo']);
  });

  test('of a capitalised noun is capitalised too', async () => {
    const more = [...rendered(2, 'verdict', 'Mirlo'), ...rendered(3, 'verdict', 'sapuvi')];
    const first = ['The house saw the verdict .', 'tamu Quendo ekto .'];
    expect(await (await marked(more, { first, term: ['verdict', 'Quendo'] })).texts('target')).toEqual(['Mirlo']);
  });
});

test('inflected forms are offered only after the annotator has kept one, and capitals never', async () => {
  const { app, offers, texts } = await marked([
    ...rendered(1, 'tribunal', 'pishu'),
    ...rendered(2, 'affidavits', 'zorba'),
    ...rendered(3, 'Affidavit', 'ZORBA'),
  ]);
  await app.finish(3, ['affidavits', 'zorba']);
  expect(await offers()).toEqual(NOTHING);
  await app.finish(2, ['tribunal', 'pishu']);
  const place = app.place(2, 'tribunal', 'pishu');
  await app.edit(2, { type: 'set-variants', place, side: 'source', variants: ['tribunals'] });
  expect([await texts('source'), await texts('target')]).toEqual([['affidavits'], []]);
});

test.each([
  [1, []],
  [2, ['court-fee']],
])('a hyphen that is seen %i times gives %j', async (count, expected) => {
  const first = ['The court fee saw the house .', 'lomi tamu ekto .'];
  const { texts } = await marked(rendered(count, 'court-fee', 'lomi'), { first, term: ['court fee', 'lomi'] });
  expect(await texts('source')).toEqual(expected);
});

test('offers hold still in view, even while the next pair is read', async () => {
  const { app, offers, texts } = await marked(rendered(3, 'affidavit', 'mirlo'), { learn: false });
  await app.edit(2, { type: 'mark', place: app.place(2, 'letter', 'brisa') });
  await offers();
  await app.call('learning.update');
  await app.open(2);
  expect(await offers(false)).toEqual(NOTHING);
  expect(await texts('target')).toEqual(['mirlo']);
});

test.each(['termbank', 'off'])('nothing is offered from the corpus with suggestions set to %s', async (offer) => {
  const { app, offers } = await marked(rendered(3, 'affidavit', 'mirlo'));
  await app.call('assistance.set', { offer, order: 'corpus' });
  expect(await offers()).toEqual(NOTHING);
});

test('a rejected variant stays away', async () => {
  const { app, offers } = await marked(rendered(3, 'affidavit', 'mirlo'));
  expect((await offers()).target).toHaveLength(1);
  const wording = { source: 'affidavit', target: 'zorba' };
  await app.call('termbank.setState', { wording, state: 'rejected', variant: { side: 'target', text: 'mirlo' } });
  expect(await offers(false)).toEqual(NOTHING);
});
