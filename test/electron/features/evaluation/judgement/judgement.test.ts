import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { Project } from '../../../../../electron/project/Project.ts';
import { quote } from '../../../../../shared/text/spans.ts';
import { openTestProject } from '../../../testProject.ts';

const PAIRS = [
  ['teh lien and the writ', 'le gage et le bref'],
  ['the court sits', 'la cour siège'],
];
const GOOD = ['le gage et le bref', 'le tribunal siège'];

function addSystem({ path }, name, texts, into = 'target') {
  const project = new Project(path);
  project.transaction(() =>
    project.outputs.add(
      name,
      into,
      texts.map((text, n) => [n + 1, text]),
    ),
  );
  project.close();
}

function removeSystem({ path }, name) {
  const database = new Database(path);
  database.prepare('DELETE FROM systems WHERE name = ?').run(name);
  const left = database.prepare('SELECT count(*) FROM judgements').pluck().get();
  database.close();
  return left;
}

/** Five items: the two systems agree on the second sentence. */
async function prepared(options) {
  const app = openTestProject(PAIRS, options);
  await app.finish(1, ['lien', 'gage'], ['writ', 'bref']);
  await app.finish(2, ['court', 'cour', 'tribunal']);
  addSystem(app, 'Alpha', GOOD);
  addSystem(app, '<Beta>', ['le gage', GOOD[1]]);
  return app;
}

const nameOf = ({ subject: { texts, place, output } }) => `${quote(texts.source, place.source)}: ${output}`;
const truth = (view) => (nameOf(view) === 'writ: le gage' ? 'TD' : 'CT');

async function judge({ call }, classOf = truth, most = Infinity) {
  const seen = [];
  for (let view; seen.length < most && (view = (await call('judgement.open', { at: seen.at(-1)?.key })).view);) {
    await call('judgement.set', { subject: view.subject, class: classOf(view) });
    seen.push(view);
  }
  return seen;
}

async function judged({ call }) {
  const classes = {};
  const { total } = await call('judgement.open');
  for (let n = 0, view; n < total; n++) {
    ({ view } = await call('judgement.open', { go: 'before', at: view?.key }));
    classes[nameOf(view)] = view.judged;
  }
  return classes;
}

test('every judge gets the same blind items in the same order, and identical outputs once', async () => {
  const app = await prepared({ threads: true });
  const seen = await judge(app);
  expect(seen).toHaveLength(5);
  expect(await judge(app.as('b'))).toEqual(seen);
  expect(JSON.stringify(seen)).not.toMatch(/Alpha|Beta|"CT"|"TD"/);
  expect(seen.find(({ subject }) => subject.no === 2)).toEqual({
    key: expect.any(String),
    position: expect.any(Number),
    subject: {
      no: 2,
      into: 'target',
      output: GOOD[1],
      texts: { source: PAIRS[1][0], target: PAIRS[1][1] },
      place: app.place(2, 'court', 'cour'),
    },
    variants: ['tribunal'],
    term: [1, 1],
    judged: null,
  });
});

test('the order follows neither the corpus nor the systems, and holds when a system is added', async () => {
  const app = openTestProject(Array.from({ length: 8 }, () => PAIRS[1]));
  for (let no = 1; no <= 8; no++) await app.finish(no, ['court', 'cour']);
  const order = async () => Object.keys(await judged(app)).map((name) => name.slice(-2));
  const add = (name) =>
    addSystem(
      app,
      name,
      [...'12345678'].map((no) => name + no),
    );
  add('x');
  const alone = await order();
  expect([alone.toSorted(), alone.toSorted().toReversed()]).not.toContainEqual(alone);
  add('y');
  const mixed = await order();
  expect(mixed.filter((name) => name[0] === 'x')).toEqual(alone);
  expect(mixed.map((name) => name[0]).join('')).toMatch(/x+y+x+y+/);
});

test('work is resumed, undone, changed and withdrawn', async () => {
  const app = await prepared();
  const [, second] = await judge(app, () => 'RE', 2);
  await app.restart();
  const resumed = await app.call('judgement.open', { go: 'changed' });
  expect(resumed).toMatchObject({ judged: 2, total: 5, view: { position: 3 } });
  const changed = () => app.call('judgement.open', { go: 'changed', at: resumed.view.key });
  await app.call('history.undo');
  expect(await changed()).toMatchObject({ judged: 1, view: { position: 2, judged: null } });
  await app.call('history.redo');
  await app.call('judgement.set', { subject: second.subject, class: 'PE' });
  expect(await changed()).toMatchObject({ judged: 2, view: { position: 2, judged: 'PE' } });
  await app.call('judgement.set', { subject: second.subject, class: null });
  expect((await changed()).judged).toBe(1);
});

test('judgements follow a corrected sentence, and wait while their term is out of the gold set', async () => {
  const app = await prepared();
  const seen = await judge(app);
  const before = await judged(app);
  const lien = app.place(1, 'lien', 'gage');
  await app.edit(1, { type: 'unmark', place: lien }, { type: 'status', status: 'done' });
  expect(await judged(app)).toEqual(
    Object.fromEntries(Object.entries(before).filter(([name]) => !name.startsWith('lien'))),
  );
  expect((await app.call('judgement.report')).judges).toEqual([{ name: 'a', judged: 3, leftOut: 2 }]);
  await app.call('history.undo');

  // "lien" moves to the very place where "writ" stood.
  const texts = { source: 'thus is that the lien and the writ', target: PAIRS[0][1] };
  expect(texts.source.indexOf('lien')).toBe(PAIRS[0][0].indexOf('writ'));
  await app.call('pair.correct', { no: 1, revision: (await app.open(1)).revision, texts });
  expect(await judged(app)).toEqual(before);
  const { subject } = seen.find((view) => view.subject.no === 1);
  await expect(app.call('judgement.set', { subject, class: 'RE' })).rejects.toThrow(/changed elsewhere/);
});

test('judgements go with the last system that has their output, and no undo brings them back', async () => {
  const app = await prepared();
  await judge(app);
  await app.call('history.undo');
  await app.call('history.redo');
  expect(removeSystem(app, 'Alpha')).toBe(2);
  expect(await judged(app)).toEqual({
    'lien: le gage': 'CT',
    'writ: le gage': 'TD',
    'court: le tribunal siège': 'CT',
  });
  expect(removeSystem(app, '<Beta>')).toBe(0);
  await expect(app.call('history.undo')).rejects.toThrow(/system has been removed/);
  addSystem(app, 'Alpha', GOOD);
  expect(await app.call('judgement.open')).toMatchObject({ total: 3, judged: 0 });
});

test('a system that translates the other way is judged against the source side', async () => {
  const app = openTestProject(PAIRS);
  await app.finish(2, ['court', 'cour']);
  addSystem(app, 'Back', ['', 'the court meets'], 'source');
  expect((await judge(app)).map(nameOf)).toEqual(['cour: the court meets']);
  expect((await app.call('judgement.report')).automatic[0].binary.bothCorrect).toBe(1);
});

test('the report counts a shared output for each system but once for kappa, and is exported', async () => {
  const app = await prepared({ threads: true });
  await judge(app);
  await judge(app.as('b'), (view) => (view.subject.no === 2 ? 'REM' : truth(view)));
  const report = await app.call('judgement.report');
  expect(report.systems).toMatchObject([
    { system: 'Alpha', judge: 'a', terms: 3, judged: 3, classes: { CT: 3 } },
    { system: 'Alpha', judge: 'b', classes: { CT: 2, REM: 1 } },
    { system: '<Beta>', judge: 'a', classes: { CT: 2, TD: 1 } },
    { system: '<Beta>', judge: 'b', classes: { CT: 1, TD: 1, REM: 1 } },
  ]);
  expect(report.agreement).toMatchObject([{ items: 5, binary: { cohen: { value: expect.closeTo(6 / 11) } } }]);
  expect(report.automatic[1].binary).toEqual({
    bothCorrect: 3,
    onlyJudgeCorrect: 0,
    onlyAutomaticCorrect: 1,
    bothWrong: 1,
  });
  const exported = async (format) => {
    const { files } = await app.call('judgement.export', { format, out: join(app.folder, `report.${format}`) });
    return readFileSync(files[0], 'utf8');
  };
  expect(JSON.parse(await exported('json'))).toEqual(report);
  expect(await exported('csv')).toContain('automatic,b,,,CT,precision,0.75,4,terms,,');
  expect(await exported('html')).toMatch(/0\.545[^]*&#60;Beta&#62;/);
});
