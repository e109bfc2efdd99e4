import { expect, test } from 'vitest';
import { madeUpCorpus, PLAIN, TERMS } from '../../madeUpCorpus.ts';
import { openTestProject } from '../../testProject.ts';

const CORPUS = madeUpCorpus(100);
const open = (options) =>
  openTestProject(
    CORPUS.map(({ texts }) => texts),
    { languages: ['en', 'eo'], ...options },
  );
const among = (terms, no) => CORPUS[no - 1].nouns.filter(([noun]) => noun in terms);
const written = (nouns) => nouns.map((noun) => noun.join('='));
const firstWith = (noun, after = 0) =>
  1 + CORPUS.findIndex(({ nouns }, n) => n >= after && nouns.some(([own]) => own === noun));
const assist = (app, change) => app.call('assistance.set', { offer: 'normal', order: 'corpus', ...change });

test('with no glossary and no work, rare nouns are offered with their translations', async () => {
  const app = open();
  expect(await app.call('learning.update')).toEqual({ state: 'ready', learntFrom: 0 });
  const { suggestions } = await app.open(firstWith('injunction'));
  expect(suggestions.find(({ source }) => source.text === 'injunction')).toMatchObject({
    target: { text: 'davri' },
    match: 'new',
    reason: expect.stringMatching(/^Looks like a term, found \d+ times$/),
  });
});

test('it learns what this annotator marks and leaves, and nothing from another', async () => {
  const app = open({ threads: true });
  for (let no = 1; no <= 40; no++) await app.finish(no, ...among(PLAIN, no));
  for (const who of [app, app.as('b')]) await who.call('learning.update');
  for (let no = 41; no <= 60; no++) {
    expect(await app.suggested(no)).toEqual(written(among(PLAIN, no)));
    expect(await app.as('b').suggested(no)).toEqual(expect.arrayContaining(written(among(TERMS, no))));
  }
});

test('it tells a word’s uses apart by their context', async () => {
  const pairs = Array.from({ length: 70 }, (_, n) => {
    const [noun, translation] = Object.entries(PLAIN)[n % 6];
    return n % 5 < 2
      ? [`The ${noun} has a legal right .`, `${translation} lexa dekstro havi .`]
      : [`The ${noun} has a sharp right .`, `${translation} akra dekstro havi .`];
  });
  const app = openTestProject(pairs, { languages: ['en', 'eo'] });
  for (let no = 1; no <= 60; no++) await app.finish(no, ...((no - 1) % 5 < 2 ? [['right', 'dekstro']] : []));
  await app.call('learning.update');
  expect([await app.suggested(61), await app.suggested(63)]).toEqual([['right=dekstro'], []]);
});

test('the pair in view keeps its suggestions while the model changes, unless it is opened afresh', async () => {
  const app = open();
  const no = firstWith('affidavit');
  expect(await app.suggested(no)).toEqual([]);
  await app.call('learning.update');
  expect((await app.edit(no, { type: 'note', note: 'still here' })).suggestions).toEqual([]);
  expect((await app.call('pair.open', { at: { no }, afresh: true })).suggestions).not.toEqual([]);
});

test('a pair is offered as soon as it is marked, and a rejected one never', async () => {
  const app = open();
  await app.call('learning.update');
  const [house, affidavit] = [firstWith('house'), firstWith('affidavit', 30)];
  await app.finish(house, ['house', 'tamu']);
  await app.edit(affidavit, {
    type: 'decide-pair',
    place: app.place(affidavit, 'affidavit', 'zorba'),
    verdict: 'reject',
  });
  expect((await app.open(firstWith('house', 50))).suggestions).toContainEqual(
    expect.objectContaining({ reason: 'Marked once', confident: true }),
  );
  expect(await app.suggested(firstWith('affidavit', 60))).not.toContain('affidavit=zorba');
});

test('what was learnt is cached in the project', async () => {
  const app = open();
  await app.call('learning.update');
  await app.restart();
  expect(await app.suggested(firstWith('subpoena'))).toContain('subpoena=olwen');
});

test('the annotator chooses fewer, more, the termbank alone, or none', async () => {
  const app = open({ glossary: [['house', 'tamu']] });
  await app.call('learning.update');
  const counts = [];
  for (const offer of ['off', 'termbank', 'fewer', 'more']) {
    await assist(app, { offer });
    counts.push((await app.call('suggestions.list', { after: 0 })).pairs.flatMap(({ terms }) => terms).length);
  }
  expect(counts.slice(0, 2)).toEqual([0, CORPUS.filter(({ texts }) => texts[0].includes('house')).length]);
  expect(counts[2]).toBeGreaterThan(counts[1]);
  expect(counts[3]).toBeGreaterThan(counts[2]);
});

test('a selection on either side gets its partner, unless help is off', async () => {
  const app = open();
  await app.call('learning.update');
  const no = firstWith('money');
  const place = app.place(no, 'money', 'gofa');
  const partner = async (side) =>
    (await app.call('pair.partners', { no, side, spans: place[side] })).partners.slice(0, 1);
  expect([await partner('source'), await partner('target')]).toEqual([place.target, place.source]);
  await assist(app, { offer: 'off' });
  expect(await partner('source')).toEqual([]);
});

test('in teaching order, a pair with an unseen term comes before those with nothing new', async () => {
  const known = CORPUS.filter(({ texts }) => !texts[0].includes('tribunal'));
  const pairs = [...known, ...CORPUS.filter((pair) => !known.includes(pair))];
  const app = openTestProject(
    pairs.map(({ texts }) => texts),
    { languages: ['en', 'eo'] },
  );
  for (let no = 1; no <= 30; no++) await app.finish(no, ...pairs[no - 1].nouns.filter(([noun]) => noun in TERMS));
  await assist(app, { order: 'teaching' });
  await app.call('learning.update');
  expect((await app.call('pair.open', { at: { nextOpenAfter: 30 } })).pair.source).toContain('tribunal');
});

test('editing goes on during training, and closing the project ends it', async () => {
  const app = open({ threads: true });
  const order = [];
  const training = app.call('learning.update').catch(({ code }) => order.push(code));
  await app.finish(1);
  order.push('saved');
  await app.call('project.close');
  await training;
  expect(order).toEqual(['saved', 'cancelled']);
});

test('a tiny corpus is left to the termbank', async () => {
  expect((await openTestProject([['a writ', 'un bref']]).call('learning.update')).state).toBe('too-small');
});
