import { expect, test } from 'vitest';
import { Tallies } from '../../../../electron/nlp/phrases/Tallies.ts';
import { seededRandom } from '../../../../electron/nlp/statistics/random.ts';
import { Project } from '../../../../electron/project/Project.ts';
import { madeUpCorpus } from '../../madeUpCorpus.ts';
import { openTestProject, spanOf } from '../../testProject.ts';

const TEXTS = madeUpCorpus(60).map(({ texts }) => texts);
const open = (first = [], options = {}) =>
  openTestProject([...first, ...TEXTS], { languages: ['en', 'eo'], ...options });
const holding = (word) => TEXTS.flatMap(([source], n) => (source.includes(word) ? n + 1 : []));
const offered = async (app) => (await app.call('suggestions.list', { after: 0 })).pairs;

test('taking additions back leaves the tallies of a plain count', () => {
  const random = seededRandom(3);
  const draw = () => Array.from({ length: 2000 }, () => [Math.floor(random() * 3000) * 7919, random() < 0.3]);
  const [before, undone, after] = [draw(), draw(), draw()];
  const tallies = new Tallies();
  const traces = [before, undone, after].map((all) => tallies.traced(() => all.forEach((one) => tallies.add(...one))));
  tallies.takeBack(traces[1]);
  const kept = Map.groupBy([...before, ...after], ([key]) => key);
  const keys = [...before, ...undone, ...after].map(([key]) => key);
  expect(keys.map((key) => [tallies.seen(key), tallies.hits(key)])).toEqual(
    keys.map((key) => kept.get(key) ?? []).map((own) => [own.length, own.filter(([, hit]) => hit).length]),
  );
});

test('a pair that is finished and undone leaves nothing in the suggestions', async () => {
  const app = open();
  await app.call('learning.update');
  const before = await offered(app);
  await app.finish(holding('affidavit')[0]);
  expect((await offered(app)).slice(-20)).not.toEqual(before.slice(-20));
  await app.call('history.undo');
  expect(await offered(app)).toEqual(before);
});

test.for([false, true])(
  'a term added to a finished pair no longer counts as passed over (trained: %s)',
  async (trained) => {
    const app = open();
    const [first, second, third] = holding('house');
    await app.call('learning.update');
    await app.finish(first);
    if (trained) await app.call('learning.update');
    await app.open(second);
    await app.finish(first, ['house', 'tamu']);
    const { suggestions } = await app.open(third);
    expect(suggestions.find(({ source }) => source.text === 'house')).toMatchObject({ reason: 'Marked once' });
  },
);

test('a term with a gap does not teach that the words in the gap belong to it', async () => {
  const pair = ['The court took the money back .', 'kortu gofa vesh reen .'];
  const app = open(Array(12).fill(pair));
  const place = { source: [spanOf(pair[0], 'took'), spanOf(pair[0], 'back')], target: [spanOf(pair[1], 'vesh')] };
  for (let no = 1; no <= 10; no++) await app.edit(no, { type: 'mark', place }, { type: 'status', status: 'done' });
  await app.call('learning.update');
  expect(await app.suggested(11)).not.toContain('took the money back=vesh');
});

test('odd sentences and terms with no counterpart leave every confidence a number', async () => {
  const app = open([
    ['', ''],
    ['The tribunal', ''],
    ['… !?', '— …'],
    ['⚖️ 👩‍⚖️ The tribunal 🙂 saw', '🙂 pishu 👩‍⚖️ ekto'],
    ['🙂🙂 The tribunal saw the house .', '🙂 pishu tamu ekto .'],
  ]);
  await app.call('learning.update');
  expect(await app.suggested(5)).toContain('tribunal=pishu');
  expect(await app.call('pair.partners', { no: 2, side: 'source', spans: [[4, 12]] })).toEqual({
    partners: [],
    sure: false,
  });
  await app.finish(1);
  await app.finish(2, ['tribunal', null]);
  await app.finish(3, ['!?', '—']);
  await app.finish(4, ['🙂', '🙂'], ['tribunal', 'pishu']);
  for (let no = 6; no <= 30; no++)
    await app.finish(no, ...(TEXTS[no - 6][0].includes('tribunal') ? [['tribunal', 'pishu']] : []));
  await app.call('assistance.set', { offer: 'more', order: 'teaching' });
  await app.call('learning.update');
  const scores = (await offered(app)).flatMap(({ terms }) => terms.map(({ score }) => score));
  expect(Math.min(...scores)).toBeGreaterThan(0);
  expect(await app.suggested(5)).toContain('tribunal=pishu');
});

test.for(['corpus', 'ranker 1'])('a damaged cached model is learnt again: %s', async (name) => {
  const app = open();
  await app.call('learning.update');
  const before = await offered(app);
  await app.close();
  const project = new Project(app.path);
  const { stamp, data } = project.learning.model(name);
  data.fill(0xff, name === 'corpus' ? data.length - 4000 : 40, name === 'corpus' ? data.length - 3000 : 400);
  project.transaction(() => project.learning.keepModel(name, { stamp, data }));
  project.close();
  await app.restart();
  expect((await offered(app)).flatMap(({ terms }) => terms)).toEqual([]);
  await app.call('learning.update');
  expect(await offered(app)).toEqual(before);
});

test('it learns between two languages that are not English', async () => {
  const app = openTestProject(TEXTS, { languages: ['fi', 'eo'] });
  const [last, ...others] = holding('money').toReversed();
  for (const no of others) await app.finish(no, ['money', 'gofa']);
  await app.call('learning.update');
  expect(await app.suggested(last)).toEqual(['money=gofa']);
});

test('a partner that was skipped here is listed, but not selected again', async () => {
  const app = open();
  await app.call('learning.update');
  const [no] = holding('affidavit');
  const place = app.place(no, 'affidavit', 'zorba');
  const partner = async () => {
    const { partners, sure } = await app.call('pair.partners', { no, side: 'source', spans: place.source });
    return [partners.slice(0, 1), sure];
  };
  expect(await partner()).toEqual([place.target, true]);
  await app.edit(no, { type: 'decide-pair', place, verdict: 'skip' });
  expect(await partner()).toEqual([place.target, false]);
});
