import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createEngine } from '../../../../electron/engine/local.ts';
import { Project } from '../../../../electron/project/Project.ts';
import { openTestProject, spanOf } from '../../testProject.ts';

const PAIRS = [
  ['The witness entered the court on Monday.', 'Le témoin est entré au tribunal lundi.'],
  ['The lawyer signed the lease without delay.', 'L’avocat a signé le papier sans délai.'],
  ['The supreme court heard the case today.', 'La Cassation a entendu l’affaire aujourd’hui.'],
];
const glossary = [
  ['witness', 'témoin'],
  ['court', 'cour', 'tribunal'],
  ['supreme court', 'Cassation'],
  ['lease', 'bail'],
  ['lawyer', 'avocat'],
];
const method = 'majority';
const lookUp = (app, sentence, more = {}) => app.call('memory.lookUp', { sentence, least: 0.6, method, ...more });
const warnings = async (app, sentence) => (await lookUp(app, sentence)).matches[0].warnings;

test('gives a match with both sides’ differences, and the terms, inflected ones too', async () => {
  const app = openTestProject(PAIRS, { glossary });
  const sentence = 'The lawyers entered the court on Monday.';
  const { matches, terms } = await lookUp(app, sentence);
  expect(matches).toMatchObject([
    {
      score: 7 / 8,
      differences: { source: [spanOf(PAIRS[0][0], 'witness')], sentence: [spanOf(sentence, 'lawyers')] },
      warnings: [],
    },
  ]);
  expect(matches[0].words.find(({ text }) => text === 'témoin').hint).toBe('change');
  expect(terms).toMatchObject([
    { term: 'lawyer', spans: [spanOf(sentence, 'lawyers')], translations: [{ text: 'avocat' }] },
    { term: 'court', translations: [{ text: 'cour', variants: ['tribunal'] }] },
  ]);
  expect((await lookUp(app, sentence, { least: 0.9 })).matches).toEqual([]);
});

test('warns only of terms in both sources, and not of inner or rejected ones', async () => {
  const app = openTestProject(PAIRS, { glossary });
  expect(await warnings(app, 'The lawyer signed the leases without delay.')).toEqual([
    { term: 'lease', wanted: ['bail'] },
  ]);
  expect(await warnings(app, 'The lawyer signed the letter without delay.')).toEqual([]);
  expect(await warnings(app, 'The supreme court heard the appeal today.')).toEqual([]);
  await app.call('termbank.setState', { wording: { source: 'lease', target: 'bail' }, state: 'rejected' });
  expect(await warnings(app, PAIRS[1][0])).toEqual([]);
});

test('warns of a form to avoid, unless it is only part of a good one', async () => {
  const app = openTestProject([
    ['Open the email now.', 'Ouvrez le courrier électronique maintenant.'],
    ['She wrote me an email yesterday.', 'Elle a écrit un courrier électronique, des courriers hier.'],
  ]);
  const project = new Project(app.path);
  const listing = { variants: { source: [], target: [] }, deprecated: { source: [], target: ['courrier'] } };
  project.transaction(() =>
    project.termbank.addToGlossary({ source: 'email', target: 'courrier électronique' }, listing),
  );
  project.close();
  expect(await warnings(app, 'Open the email now.')).toEqual([]);
  expect(await warnings(app, 'She wrote me an email today.')).toMatchObject([{ deprecated: 'courrier' }]);
});

test('follows a correction and its undoing', async () => {
  const app = openTestProject(PAIRS);
  const target = async () => (await lookUp(app, PAIRS[1][0])).matches[0].target;
  expect(await target()).toBe(PAIRS[1][1]);
  const texts = { source: PAIRS[1][0], target: 'L’avocat a signé le bail sans délai.' };
  await app.call('pair.correct', { no: 2, revision: (await app.open(2)).revision, texts });
  expect(await target()).toBe(texts.target);
  await app.call('history.undo');
  expect(await target()).toBe(PAIRS[1][1]);
});

test('offers an example that has a match, and none for an empty project', async () => {
  const app = openTestProject(PAIRS, { glossary });
  const opened = await app.call('memory.open', { method: 'classifier' });
  expect(opened).toMatchObject({ pairs: 3, example: 'The lawyer entered the court on Monday.', tooFewToLearn: true });
  expect(await openTestProject([]).call('memory.open', { method })).toMatchObject({ pairs: 0, example: null });
});

test('reads a file as the memory, and names one that is missing', async () => {
  const app = openTestProject(PAIRS);
  const file = { files: [join(app.folder, 'memory.tsv')] };
  await expect(app.call('memory.open', { file, method })).rejects.toThrow(/memory\.tsv/);
  writeFileSync(file.files[0], 'Close the red door.\tFermez la porte rouge.\nThank you.\tMerci.\n');
  expect((await lookUp(app, 'Close the blue door.', { file })).matches).toMatchObject([{ score: 0.8 }]);
  expect((await lookUp(app, 'Close the blue door.')).matches).toEqual([]);
});

test('building can be cancelled, and started again', async () => {
  const app = openTestProject(PAIRS);
  const engine = createEngine({ workspace: app.folder, settingsFolder: app.folder });
  const call = { command: 'memory.open', input: { method }, project: app.path, annotator: 'a' };
  const pending = engine.call({ ...call, job: 'j' });
  await engine.call({ command: 'job.cancel', input: { job: 'j' } });
  const replies = [await pending, await engine.call(call)];
  await engine.close();
  expect(replies[0]).toMatchObject({ error: { code: 'cancelled' } });
  expect(JSON.stringify(replies[1])).toContain('"pairs":3');
});
