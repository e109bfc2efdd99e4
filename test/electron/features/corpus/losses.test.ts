import { existsSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { bratWriter } from '../../../../electron/formats/brat/write.ts';
import { LIMITS } from '../../../../electron/formats/io/limits.ts';
import { writeWhole } from '../../../../electron/formats/io/output.ts';
import { Notices } from '../../../../electron/formats/notices.ts';
import { emptyAnnotation } from '../../../../shared/model.ts';
import { file } from '../../formats/files.ts';
import { newProject } from './projects.ts';

const bare = { source: 'it is late', target: 'il est tard' };
const plain = { source: 'a lien', target: 'un gage' };
const marked = { ...plain, terms: [{ source: { text: 'lien' }, target: { text: 'gage' } }] };
const statuses = async (project, annotator) => (await project.records(annotator)).map(({ status }) => status);

test.each([
  [plain, 'open'],
  [marked, 'done'],
])('a tagged export that brings no new terms finishes no pair', async (second, status) => {
  const project = await newProject();
  await project.add([bare, second], { annotator: 'A' });
  const files = await project.exportTo('corpus.export', 'tagged', 'A');
  const { notices } = await project.call('corpus.import', { files, annotator: 'A' });
  expect(await statuses(project, 'A')).toEqual(['open', status]);
  expect(notices[0].message).toMatch(/not taken as finished/);
});

test('a tagged file with new terms finishes the lines before them too', async () => {
  const project = await newProject();
  await project.add([bare, marked], { annotator: 'A' });
  await project.call('corpus.import', {
    files: await project.exportTo('corpus.export', 'tagged', 'A'),
    annotator: 'B',
  });
  expect(await statuses(project, 'B')).toEqual(['done', 'done']);
});

test('a TMX export says that it drops the original of a corrected pair', async () => {
  const project = await newProject();
  await project.add([{ ...plain, original: { source: 'a lein', target: 'un gage' } }]);
  const { notices } = await project.call('corpus.export', { format: 'tmx', out: file('a.tmx') });
  expect(notices).toMatchObject([{ message: expect.stringMatching(/original texts/), places: ['pair 1'] }]);
});

test('a refusal keeps its flag apart from what the app shows', async () => {
  const project = await newProject();
  await expect(project.call('corpus.import', { files: [file('a.txt', 'one language\n')] })).rejects.toMatchObject({
    message: expect.not.stringContaining('--'),
    flagHint: 'Use --separator SIGN.',
  });
});

test.each([
  ['zipEntries', 5, /5 files/],
  ['file', 100, /MB/],
])('a brat zip past the limit %s is not written', async (limit, lowered, named) => {
  const before = LIMITS[limit];
  onTestFinished(() => void (LIMITS[limit] = before));
  LIMITS[limit] = lowered;
  const batches = [[{ pair: { no: 1, id: '1', ...plain }, annotation: emptyAnnotation() }]];
  const writing = { languages: { source: 'en', target: 'fr' }, notices: new Notices() };
  const path = file('a.zip');
  await expect(writeWhole(path, (output) => bratWriter.write(batches, { ...writing, output }))).rejects.toThrow(named);
  expect(existsSync(path)).toBe(false);
});
