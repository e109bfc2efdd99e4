import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createEngine } from '../../../../../electron/engine/local.ts';
import { rankPairs } from '../../../../../electron/features/mining/finding/core/rank.ts';
import { openDesk } from '../../../testProject.ts';
import { ENGLISH, FRENCH } from './documents.ts';

const MYOCARDITIS = { source: 'myocarditis', target: 'myocardite' };
const TACHYCARDIA = { source: 'tachycardia', target: 'tachycardie' };
const words = ({ source, target }) => `${source.term}=${target.term}`;
const waiting = async (desk) => (await desk.call('finding.review')).next.map(words);
const termbank = async (desk) =>
  (await desk.call('termbank.list')).rows.map(({ source, target, state }) => `${source}=${target} ${state}`);

async function searched(options = {}) {
  const desk = openDesk([], options);
  const file = (name, text) => {
    writeFileSync(join(desk.folder, name), text);
    return join(desk.folder, name);
  };
  const documents = { source: [file('en.txt', ENGLISH)], target: [file('fr.txt', FRENCH)] };
  await desk.call('finding.start', { documents });
  return { ...desk, documents, file };
}

test('pairs the terms of documents, in a lane, and says which language had no tagger', async () => {
  const desk = await searched({ threads: true });
  const { texts, next } = await desk.call('finding.review');
  expect(next.map(words)).toEqual(expect.arrayContaining(['myocarditis=myocardite', 'tachycardia=tachycardie']));
  expect(texts).toMatchObject({ source: { tagged: true, sentences: 7 }, target: { tagged: false, documents: 1 } });
  const { target, parts } = next.find((pair) => pair.source.term === 'myocarditis');
  expect(target.example.text.slice(...target.example.span)).toBe('myocardite');
  expect(parts).toMatchObject([{ source: [0, 11], target: [0, 10] }]);
  expect(await desk.as('b').call('finding.review')).toBeNull();
});

test('each verdict is one undo step, is the annotator’s own, and outlasts a restart and a new search', async () => {
  const desk = await searched();
  const all = await waiting(desk);
  await desk.call('finding.decide', { wording: MYOCARDITIS, verdict: 'accept' });
  await desk.call('finding.decide', { wording: TACHYCARDIA, verdict: 'reject' });
  await desk.restart();
  expect(await termbank(desk)).toEqual(['myocarditis=myocardite active', 'tachycardia=tachycardie rejected']);
  expect(await termbank(desk.as('b'))).toEqual([]);
  await desk.call('finding.start', { documents: desk.documents });
  expect((await desk.call('finding.review')).counts).toMatchObject({ accepted: 1, rejected: 1 });
  expect(await waiting(desk)).not.toContain('myocarditis=myocardite');
  await desk.call('history.undo');
  await desk.call('history.undo');
  expect(await termbank(desk)).toEqual([]);
  expect((await waiting(desk)).toSorted()).toEqual(all.toSorted());
});

test('skipped pairs wait aside until they are brought back', async () => {
  const desk = await searched();
  await desk.call('finding.decide', { wording: MYOCARDITIS, verdict: 'skip' });
  expect(await waiting(desk)).not.toContain('myocarditis=myocardite');
  expect(await termbank(desk)).toEqual([]);
  await desk.call('finding.unskip');
  expect(await waiting(desk)).toContain('myocarditis=myocardite');
});

test('a correction enters in place of the pair, and needs words', async () => {
  const desk = await searched();
  const accept = (target) =>
    desk.call('finding.decide', { wording: MYOCARDITIS, verdict: 'accept', corrected: { ...MYOCARDITIS, target } });
  await expect(accept(' ')).rejects.toThrow('need a word');
  await accept('myocardite aiguë');
  expect(await termbank(desk)).toEqual(['myocarditis=myocardite aiguë active']);
  expect(await waiting(desk)).not.toContain('myocarditis=myocardite');
});

test('does not ask what the termbank has, even as a variant, or has rejected', async () => {
  const desk = await searched({ glossary: [['myocarditis', 'inflammation du myocarde', 'myocardite']] });
  expect(await waiting(desk)).not.toContain('myocarditis=myocardite');
  expect((await desk.call('finding.review')).counts.known).toBe(1);
  await desk.call('termbank.setState', { wording: TACHYCARDIA, state: 'rejected' });
  expect(await waiting(desk)).not.toContain('tachycardia=tachycardie');
  await desk.call('termbank.setState', { wording: TACHYCARDIA, state: 'active' });
  expect(await waiting(desk)).toContain('tachycardia=tachycardie');
});

test('reads the project’s own sentences', async () => {
  const french = FRENCH.trim().split('\n');
  const desk = openDesk(french.map((target, n) => [ENGLISH.split('\n')[n], target]));
  await desk.call('finding.start');
  expect((await desk.call('finding.review')).texts.source).toMatchObject({ documents: null, sentences: 7, of: 7 });
  expect(await waiting(desk)).toContain('myocarditis=myocardite');
});

test('a search that fails leaves the last one', async () => {
  const desk = await searched();
  const before = await waiting(desk);
  const start = (file) => desk.call('finding.start', { documents: { ...desk.documents, target: [file] } });
  await expect(start(join(desk.folder, 'gone.txt'))).rejects.toThrow('gone.txt');
  await expect(start(desk.file('blank.txt', '\n'))).rejects.toThrow('no French text');
  await expect(desk.call('finding.start')).rejects.toThrow('no English text');
  expect(await waiting(desk)).toEqual(before);
});

test('a cancelled search leaves the last one', async () => {
  const desk = await searched();
  const before = await desk.call('finding.review');
  const engine = createEngine(
    { workspace: desk.folder, settingsFolder: desk.folder },
    { standardOutput: process.stdout },
  );
  engine.onEvent(() => void engine.call({ command: 'job.cancel', input: { job: 'j' } }));
  const input = { documents: { ...desk.documents, target: [desk.file('other.txt', 'Une myocardite.\n')] } };
  const reply = await engine.call({ command: 'finding.start', input, project: desk.path, annotator: 'a', job: 'j' });
  await engine.close();
  expect(reply).toMatchObject({ error: { code: 'cancelled' } });
  await desk.restart();
  expect(await desk.call('finding.review')).toEqual(before);
});

test('a pair is as specific as its more general term, and a doubtful pair sinks', () => {
  const list = (...specificities) => specificities.map((specificity, n) => ({ term: `${n}`, score: 1, specificity }));
  const mappings = [1, 1, 0.4].map((score, n) => ({ source: n, target: n, score, parts: [] }));
  const ranked = rankPairs({ source: list(20, 6, 10), target: list(2, 6, 10) }, mappings);
  expect(ranked.map(words)).toEqual(['1=1', '2=2', '0=0']);
});
