import { expect, test } from 'vitest';
import { madeUpCorpus, PLAIN, TERMS } from '../../madeUpCorpus.ts';
import { openDesk } from '../../testProject.ts';

const CORPUS = madeUpCorpus(100);
const open = (options) =>
  openDesk(
    CORPUS.map(({ texts }) => texts),
    { languages: ['en', 'eo'], ...options },
  );
const among = (terms, no) => CORPUS[no - 1].nouns.filter(([noun]) => noun in terms);
const written = (nouns) => nouns.map((noun) => noun.join('='));
const firstWith = (noun, after = 0) =>
  1 + CORPUS.findIndex(({ nouns }, n) => n >= after && nouns.some(([own]) => own === noun));
const assist = (desk, change) => desk.call('assistance.set', { offer: 'normal', order: 'corpus', ...change });

test('with no glossary and no work, rare nouns are offered with their translations', async () => {
  const desk = open();
  expect(await desk.call('learning.update')).toEqual({ state: 'ready', learntFrom: 0 });
  const { suggestions } = await desk.open(firstWith('injunction'));
  expect(suggestions.find(({ source }) => source.text === 'injunction')).toMatchObject({
    target: { text: 'davri' },
    match: 'new',
    reason: expect.stringMatching(/^Looks like a term, found \d+ times$/),
  });
});

test('it learns what this annotator marks and leaves, and nothing from another', async () => {
  const desk = open({ threads: true });
  for (let no = 1; no <= 40; no++) await desk.finish(no, ...among(PLAIN, no));
  for (const who of [desk, desk.as('b')]) await who.call('learning.update');
  for (let no = 41; no <= 60; no++) {
    expect(await desk.suggested(no)).toEqual(written(among(PLAIN, no)));
    expect(await desk.as('b').suggested(no)).toEqual(expect.arrayContaining(written(among(TERMS, no))));
  }
});

test('it tells a word’s uses apart by their context', async () => {
  const pairs = Array.from({ length: 70 }, (_, n) => {
    const [noun, translation] = Object.entries(PLAIN)[n % 6];
    return n % 5 < 2
      ? [`The ${noun} has a legal right .`, `${translation} lexa dekstro havi .`]
      : [`The ${noun} has a sharp right .`, `${translation} akra dekstro havi .`];
  });
  const desk = openDesk(pairs, { languages: ['en', 'eo'] });
  for (let no = 1; no <= 60; no++) await desk.finish(no, ...((no - 1) % 5 < 2 ? [['right', 'dekstro']] : []));
  await desk.call('learning.update');
  expect([await desk.suggested(61), await desk.suggested(63)]).toEqual([['right=dekstro'], []]);
});

test('the pair in view keeps its suggestions while the model changes, unless it is opened afresh', async () => {
  const desk = open();
  const no = firstWith('affidavit');
  expect(await desk.suggested(no)).toEqual([]);
  await desk.call('learning.update');
  expect((await desk.edit(no, { type: 'note', note: 'still here' })).suggestions).toEqual([]);
  expect((await desk.call('pair.open', { at: { no }, afresh: true })).suggestions).not.toEqual([]);
});

test('a pair is offered as soon as it is marked, and a rejected one never', async () => {
  const desk = open();
  await desk.call('learning.update');
  const [house, affidavit] = [firstWith('house'), firstWith('affidavit', 30)];
  await desk.finish(house, ['house', 'tamu']);
  await desk.edit(affidavit, {
    type: 'decide-pair',
    place: desk.place(affidavit, 'affidavit', 'zorba'),
    verdict: 'reject',
  });
  expect((await desk.open(firstWith('house', 50))).suggestions).toContainEqual(
    expect.objectContaining({ reason: 'Marked once', confident: true }),
  );
  expect(await desk.suggested(firstWith('affidavit', 60))).not.toContain('affidavit=zorba');
});

test('what was learnt is cached in the project', async () => {
  const desk = open();
  await desk.call('learning.update');
  await desk.restart();
  expect(await desk.suggested(firstWith('subpoena'))).toContain('subpoena=olwen');
});

test('the annotator chooses fewer, more, the termbank alone, or none', async () => {
  const desk = open({ glossary: [['house', 'tamu']] });
  await desk.call('learning.update');
  const counts = [];
  for (const offer of ['off', 'termbank', 'fewer', 'more']) {
    await assist(desk, { offer });
    counts.push((await desk.call('suggestions.list', { after: 0 })).pairs.flatMap(({ terms }) => terms).length);
  }
  expect(counts.slice(0, 2)).toEqual([0, CORPUS.filter(({ texts }) => texts[0].includes('house')).length]);
  expect(counts[2]).toBeGreaterThan(counts[1]);
  expect(counts[3]).toBeGreaterThan(counts[2]);
});

test('a selection on either side gets its partner, unless help is off', async () => {
  const desk = open();
  await desk.call('learning.update');
  const no = firstWith('money');
  const place = desk.place(no, 'money', 'gofa');
  const partner = (side) => desk.call('pair.partner', { no, side, spans: place[side] });
  expect([await partner('source'), await partner('target')]).toEqual([place.target, place.source]);
  await assist(desk, { offer: 'off' });
  expect(await partner('source')).toBeNull();
});

test('in teaching order, a pair with an unseen term comes before those with nothing new', async () => {
  const known = CORPUS.filter(({ texts }) => !texts[0].includes('tribunal'));
  const pairs = [...known, ...CORPUS.filter((pair) => !known.includes(pair))];
  const desk = openDesk(
    pairs.map(({ texts }) => texts),
    { languages: ['en', 'eo'] },
  );
  for (let no = 1; no <= 30; no++) await desk.finish(no, ...pairs[no - 1].nouns.filter(([noun]) => noun in TERMS));
  await assist(desk, { order: 'teaching' });
  await desk.call('learning.update');
  expect((await desk.call('pair.open', { at: { nextOpenAfter: 30 } })).pair.source).toContain('tribunal');
});

test('editing goes on during training, and closing the project ends it', async () => {
  const desk = open({ threads: true });
  const order = [];
  const training = desk.call('learning.update').catch(({ code }) => order.push(code));
  await desk.finish(1);
  order.push('saved');
  await desk.call('project.close');
  await training;
  expect(order).toEqual(['saved', 'cancelled']);
});

test('a tiny corpus is left to the termbank', async () => {
  expect((await openDesk([['a writ', 'un bref']]).call('learning.update')).state).toBe('too-small');
});
