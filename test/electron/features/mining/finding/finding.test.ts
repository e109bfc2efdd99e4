import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createEngine } from '../../../../../electron/engine/local.ts';
import { rankPairs } from '../../../../../electron/features/mining/finding/core/rank.ts';
import { writeTinyModel } from '../../../nlp/encoder/tinyModel.ts';
import { openTestProject, scratchFolder } from '../../../testProject.ts';
import { ENGLISH, FRENCH } from './documents.ts';

const MYOCARDITIS = { source: 'myocarditis', target: 'myocardite' };
const TACHYCARDIA = { source: 'tachycardia', target: 'tachycardie' };
const words = ({ source, target }) => `${source.term}=${target.term}`;
const waiting = async (app) => (await app.call('finding.review')).next.map(words);
const termbank = async (app) =>
  (await app.call('termbank.list')).rows.map(({ source, target, state }) => `${source}=${target} ${state}`);

async function searched(options = {}) {
  const app = openTestProject([], options);
  const file = (name, text) => {
    writeFileSync(join(app.folder, name), text);
    return join(app.folder, name);
  };
  const documents = { source: [file('en.txt', ENGLISH)], target: [file('fr.txt', FRENCH)] };
  await app.call('finding.start', { documents });
  return { ...app, documents, file };
}

test('pairs the terms of documents, in a background thread, and says which language had no tagger', async () => {
  const app = await searched({ threads: true });
  const { texts, next } = await app.call('finding.review');
  expect(next.map(words)).toEqual(expect.arrayContaining(['myocarditis=myocardite', 'tachycardia=tachycardie']));
  expect(texts).toMatchObject({ source: { tagged: true, sentences: 7 }, target: { tagged: false, documents: 1 } });
  const { target, parts } = next.find((pair) => pair.source.term === 'myocarditis');
  expect(target.example.text.slice(...target.example.span)).toBe('myocardite');
  expect(parts).toMatchObject([{ source: [0, 11], target: [0, 10] }]);
  expect(await app.as('b').call('finding.review')).toBeNull();
});

test('each verdict is one undo step, is the annotator’s own, and outlasts a restart and a new search', async () => {
  const app = await searched();
  const all = await waiting(app);
  await app.call('finding.decide', { wording: MYOCARDITIS, verdict: 'accept' });
  await app.call('finding.decide', { wording: TACHYCARDIA, verdict: 'reject' });
  await app.restart();
  expect(await termbank(app)).toEqual(['myocarditis=myocardite active', 'tachycardia=tachycardie rejected']);
  expect(await termbank(app.as('b'))).toEqual([]);
  await app.call('finding.start', { documents: app.documents });
  expect((await app.call('finding.review')).counts).toMatchObject({ accepted: 1, rejected: 1 });
  expect(await waiting(app)).not.toContain('myocarditis=myocardite');
  await app.call('history.undo');
  await app.call('history.undo');
  expect(await termbank(app)).toEqual([]);
  expect((await waiting(app)).toSorted()).toEqual(all.toSorted());
});

test('skipped pairs wait aside until they are brought back', async () => {
  const app = await searched();
  await app.call('finding.decide', { wording: MYOCARDITIS, verdict: 'skip' });
  expect(await waiting(app)).not.toContain('myocarditis=myocardite');
  expect(await termbank(app)).toEqual([]);
  await app.call('finding.unskip');
  expect(await waiting(app)).toContain('myocarditis=myocardite');
});

test('a correction enters in place of the pair, and needs words', async () => {
  const app = await searched();
  const accept = (target) =>
    app.call('finding.decide', { wording: MYOCARDITIS, verdict: 'accept', corrected: { ...MYOCARDITIS, target } });
  await expect(accept(' ')).rejects.toThrow('need a word');
  await accept('myocardite aiguë');
  expect(await termbank(app)).toEqual(['myocarditis=myocardite aiguë active']);
  expect(await waiting(app)).not.toContain('myocarditis=myocardite');
});

test('does not ask what the termbank has, even as a variant, or has rejected', async () => {
  const app = await searched({ glossary: [['myocarditis', 'inflammation du myocarde', 'myocardite']] });
  expect(await waiting(app)).not.toContain('myocarditis=myocardite');
  expect((await app.call('finding.review')).counts.known).toBe(1);
  await app.call('termbank.setState', { wording: TACHYCARDIA, state: 'rejected' });
  expect(await waiting(app)).not.toContain('tachycardia=tachycardie');
  await app.call('termbank.setState', { wording: TACHYCARDIA, state: 'active' });
  expect(await waiting(app)).toContain('tachycardia=tachycardie');
});

test('reads the project’s own sentences', async () => {
  const french = FRENCH.trim().split('\n');
  const app = openTestProject(french.map((target, n) => [ENGLISH.split('\n')[n], target]));
  await app.call('finding.start');
  expect((await app.call('finding.review')).texts.source).toMatchObject({ documents: null, sentences: 7, of: 7 });
  expect(await waiting(app)).toContain('myocarditis=myocardite');
});

test('a search that fails leaves the last one', async () => {
  const app = await searched();
  const before = await waiting(app);
  const start = (file) => app.call('finding.start', { documents: { ...app.documents, target: [file] } });
  await expect(start(join(app.folder, 'gone.txt'))).rejects.toThrow('gone.txt');
  await expect(start(app.file('blank.txt', '\n'))).rejects.toThrow('no French text');
  await expect(app.call('finding.start')).rejects.toThrow('no English text');
  expect(await waiting(app)).toEqual(before);
});

test('a cancelled search leaves the last one', async () => {
  const app = await searched();
  const before = await app.call('finding.review');
  const engine = createEngine(
    { workspace: app.folder, settingsFolder: app.folder },
    { standardOutput: process.stdout },
  );
  engine.onEvent(() => void engine.call({ command: 'job.cancel', input: { job: 'j' } }));
  const input = { documents: { ...app.documents, target: [app.file('other.txt', 'Une myocardite.\n')] } };
  const reply = await engine.call({ command: 'finding.start', input, project: app.path, annotator: 'a', job: 'j' });
  await engine.close();
  expect(reply).toMatchObject({ error: { code: 'cancelled' } });
  await app.restart();
  expect(await app.call('finding.review')).toEqual(before);
});

test('a pair is as specific as its more general term, and a doubtful pair sinks', () => {
  const list = (...specificities) => specificities.map((specificity, n) => ({ term: `${n}`, score: 1, specificity }));
  const mappings = [1, 1, 0.4].map((score, n) => ({ source: n, target: n, score, fit: 1, parts: [] }));
  const ranked = rankPairs({ source: list(20, 6, 10), target: list(2, 6, 10) }, mappings);
  expect(ranked.map(words)).toEqual(['1=1', '2=2', '0=0']);
});

test('a near miss sinks below a more general pair, and so does a look-alike that a trusted model doubts', () => {
  const list = [10, 8, 6].map((specificity, n) => ({ term: `${n}`, score: 1, specificity }));
  const mappings = [
    { fit: 0.5, cosine: 0.7 },
    { fit: 0.9, cosine: 0.1 },
    { fit: 0.9, cosine: 0.9 },
  ].map((evidence, n) => ({ source: n, target: n, score: 0.95, parts: [], ...evidence }));
  const ranked = (trust) => rankPairs({ source: list, target: list }, mappings, trust).map(words);
  expect(ranked(0)).toEqual(['1=1', '2=2', '0=0']);
  expect(ranked(1)).toEqual(['2=2', '0=0', '1=1']);
});

test('with a model, pairs terms that are not spelt alike, in a background thread', async () => {
  const alike = [
    ['myocarditis', 'myocardite'],
    ['tachycardia', 'palpitation'],
    ['cardiologist', 'cardiologue'],
    ['echocardiography', 'échocardiographie'],
  ];
  const app = await searched({ threads: true, model: writeTinyModel(scratchFolder(), { alike }) });
  const target = [app.file('other.txt', FRENCH.replaceAll('tachycardie', 'palpitation'))];
  await app.call('finding.start', { documents: { ...app.documents, target } });
  const { next } = await app.call('finding.review');
  expect(next.map(words)).toContain('myocarditis=myocardite');
  expect(next.find((pair) => words(pair) === 'tachycardia=palpitation').parts).toMatchObject([{ by: 'model' }]);
});

test('a damaged model is reported, and the search goes on without it', async () => {
  const model = writeTinyModel(scratchFolder());
  truncateSync(join(model, 'model.safetensors'), 1000);
  const app = await searched({ model });
  expect(await waiting(app)).toEqual(await waiting(await searched()));
  expect((await app.call('finding.review')).texts.target.notices).toMatchObject([
    { detail: 'model-unusable', places: [expect.stringContaining('model.safetensors')] },
  ]);
});

test('a search names every document that has to be removed', async () => {
  const app = await searched();
  const documents = {
    source: [...app.documents.source, app.file('empty.pdf', '')],
    target: [app.file('old.rtf', String.raw`{\rtf1 Texte}`), ...app.documents.target],
  };
  await expect(app.call('finding.start', { documents })).rejects.toThrow(
    /^Remove empty.pdf from the English documents and old.rtf from the French documents.*\nempty.pdf: the file is empty.\nold.rtf: /,
  );
});
