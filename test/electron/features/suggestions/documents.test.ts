import { expect, test } from 'vitest';
import { madeUpCorpus, PLAIN, TERMS } from '../../madeUpCorpus.ts';
import { openTestProject } from '../../testProject.ts';

/** A hundred sentences as one pair, and where each noun and its translation stand in it. */
function documentOf(seed) {
  const [texts, nouns] = [['𝄞 ', '𝄞 '], []];
  for (const sentence of madeUpCorpus(100, seed)) {
    for (const noun of sentence.nouns) {
      const [source, target] = [0, 1].map((side) => {
        const start = [...texts[side]].length + sentence.texts[side].indexOf(noun[side]);
        return [[start, start + noun[side].length]];
      });
      nouns.push({ noun: noun[0], place: { source, target } });
    }
    for (const side of [0, 1]) texts[side] += `${sentence.texts[side]} `;
  }
  const placesOf = (terms) => nouns.filter(({ noun }) => noun in terms).map(({ place }) => place);
  return { texts: texts.map((text) => text.trim()), placesOf };
}

const DOCUMENTS = [1, 2, 3].map(documentOf);
async function open(options = {}) {
  const app = openTestProject(
    DOCUMENTS.map(({ texts }) => texts),
    { languages: ['en', 'eo'], ...options },
  );
  expect(await app.call('learning.update')).toEqual({ state: 'ready', learntFrom: 0 });
  return app;
}
const offered = async (app, no) =>
  (await app.open(no)).suggestions.map(({ source, target }) => ({ source: source.spans, target: target.spans }));

test('each occurrence in a document is offered with its own partner', async () => {
  const app = await open({ glossary: [['house', 'tamu']] });
  expect(await offered(app, 1)).toEqual(expect.arrayContaining(DOCUMENTS[0].placesOf({ house: 1, injunction: 1 })));
});

test('what is marked and left in one document is learnt for the next', async () => {
  const app = await open();
  const marks = DOCUMENTS[0].placesOf(PLAIN).map((place) => ({ type: 'mark', place }));
  await app.edit(1, ...marks, { type: 'status', status: 'done' });
  expect(await app.call('learning.update')).toEqual({ state: 'ready', learntFrom: 1 });
  expect(await offered(app, 2)).toEqual(DOCUMENTS[1].placesOf(PLAIN));
});

test('a selection far into a document gets its partner', async () => {
  const app = await open();
  const { source, target } = DOCUMENTS[2].placesOf(PLAIN).at(-1);
  expect((await app.call('pair.partners', { no: 3, side: 'target', spans: target })).partners[0]).toEqual(source[0]);
});

test('a glossary is mined from documents', async () => {
  const app = await open();
  expect(await app.call('termbank.mine')).toMatchObject({ read: 3, of: 3 });
  const { rows } = await app.call('termbank.list', { show: 'mined', sort: 'score' });
  expect(rows.map(({ source, target }) => [source, target])).toEqual(expect.arrayContaining(Object.entries(TERMS)));
});
