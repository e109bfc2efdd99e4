import { expect, test } from 'vitest';
import { pairDocuments } from '../../../../../electron/features/corpus/documents/pairDocuments.ts';
import { closeEncoder } from '../../../../../electron/features/languageModel.ts';
import { NOBODY } from '../../../../../electron/project/Annotators.ts';
import { Project } from '../../../../../electron/project/Project.ts';
import { ENCODING } from '../../../../../shared/progress.ts';
import { file } from '../../../formats/files.ts';
import { writeTinyModel } from '../../../nlp/encoder/tinyModel.ts';
import { newProject } from '../projects.ts';

/** All equally long and none alike, so that only outside knowledge tells where the translation lacks a word. */
const WORDS = ['duck Ente', 'tree Baum', 'wood Holz', 'goat', 'moon Mond', 'town Dorf', 'cook Herd', 'rain Guss'].map(
  (pair) => pair.split(' '),
);
const PAIRS = WORDS.filter(({ length }) => length === 2);
const [source, target] = [0, 1].map((side) =>
  WORDS.flatMap((pair) => (pair[side] ? { kind: 'item', text: pair[side], opens: true } : [])),
);

async function chanceOfTown(path, { annotator, options = {}, withModel, progress = () => {} } = {}) {
  const project = new Project(path, 'read');
  const context = {
    annotator: project.annotators.all().find(({ name }) => name === annotator) ?? NOBODY,
    options,
    progress,
  };
  try {
    const links = await pairDocuments({ source, target }, context, {
      languages: project.languages,
      project,
      withModel,
    });
    return links.find((link) => `${link.source}:${link.target}` === '5:4')?.score ?? 0;
  } finally {
    project.close();
    await closeEncoder();
  }
}

async function emptyProject() {
  const project = await newProject({ source: 'en', target: 'de' });
  return { ...project, path: (await project.call('project.info')).path };
}

test('a glossary helps', async () => {
  const { call, path } = await emptyProject();
  expect(await chanceOfTown(path)).toBeLessThan(0.7);
  await call('termbank.import', { file: file('glossary.tsv', PAIRS.map((pair) => `${pair.join('\t')}\n`).join('')) });
  expect(await chanceOfTown(path)).toBeGreaterThan(0.85);
});

test('an annotator’s terms help that annotator alone', async () => {
  const { add, path } = await emptyProject();
  const terms = [{ source: { spans: [[0, 4]] }, target: { spans: [[0, 4]] } }];
  await add(
    PAIRS.map((pair) => ({ source: pair[0], target: pair[1], terms })),
    { annotator: 'Anna' },
  );
  await add([{ source: 'a', target: 'b', terms: [] }], { annotator: 'Ben' });
  expect(await chanceOfTown(path, { annotator: 'Anna' })).toBeGreaterThan(0.85);
  expect(await chanceOfTown(path, { annotator: 'Ben' })).toBeLessThan(0.7);
});

test('the model is run under its own label, unless it is not wanted', async () => {
  const { path } = await emptyProject();
  const options = { dataFolder: file('data'), model: writeTinyModel(file('model'), { alike: WORDS }) };
  const labels = new Set();
  const progress = (label) => labels.add(label);
  expect(await chanceOfTown(path, { options, progress, withModel: false })).toBeLessThan(0.7);
  expect(labels).not.toContain(ENCODING);
  expect(await chanceOfTown(path, { options, progress })).toBeGreaterThan(0.85);
  expect(labels).toContain(ENCODING);
});
