import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { createEngine } from '../../../../../electron/engine/local.ts';
import { fromReply } from '../../../../../electron/engine/replies.ts';
import { selector } from '../../../../../electron/features/corpus/team/core/portion.ts';
import { MAIN } from '../../../hosts/server.ts';
import { openTestProject, spanOf, wording } from '../../../testProject.ts';

const PAIRS = [
  ['a lien', 'un gage'],
  ['teh writ', 'le bref'],
  ['the lien stands', 'le gage tient'],
  ['the court', 'la cour'],
];
const ALL = { kind: 'all' };
const LIEN = { source: 'lien', target: 'gage' };

/** A project led by "a", and a copy of it in which C works, on an engine of their own. */
async function study(portion = ALL) {
  const lead = openTestProject(PAIRS, { glossary: [['court', 'cour']] });
  await lead.call('project.join', { name: 'a' });
  await lead.call('guidelines.set', { before: '', text: 'Mark nouns.' });
  await lead.finish(1, ['lien', 'gage', 'nantissement']);
  await lead.call('termbank.setState', { wording: { source: 'court', target: 'cour' }, state: 'rejected' });
  const path = join(lead.folder, 'c.termloom');
  const report = await lead.call('team.copy', { out: path, annotator: 'C', portion });
  const engine = createEngine(
    { workspace: lead.folder, settingsFolder: lead.folder },
    { standardOutput: process.stdout },
  );
  onTestFinished(() => engine.close());
  const call = async (command, input = {}) => fromReply(await engine.call({ command, input, project: path }));
  const open = (no) => call('pair.open', { at: { no } });
  const edit = async (no, ...edits) =>
    call('pair.edit', { no, revision: (await open(no)).revision, edits, seconds: 5 });
  const place = async (no, source, target) => {
    const { pair } = await open(no);
    return { source: [spanOf(pair.source, source)], target: [spanOf(pair.target, target)] };
  };
  const finish = async (no, ...words) =>
    edit(no, { type: 'mark', place: await place(no, ...words) }, { type: 'status', status: 'done' });
  const take = (options = {}) => lead.call('corpus.import', { files: [path], ...options });
  return { lead, report, take, copy: { path, call, open, edit, place, finish } };
}

const messages = ({ notices }) => notices.map(({ message }) => message).join('\n');

test('a copy has the sentences, glossary and guidelines, and no trace of any work', async () => {
  const { copy, report } = await study({ kind: 'range', first: 3, last: 4 });
  expect(report).toMatchObject({ pairs: 2, glossaryEntries: 1, guidelines: true });
  expect(readFileSync(copy.path).includes('nantissement')).toBe(false);
  expect(await copy.call('team.list')).toMatchObject([{ name: 'C', counts: { total: 2, open: 2 } }]);
  expect(await copy.call('guidelines.get')).toBe('Mark nouns.');
  expect(await copy.open(1)).toMatchObject({ pair: { id: '3' }, suggestions: [], history: { undo: null } });
  expect((await copy.open(2)).suggestions.map(wording)).toEqual(['court=cour']);
});

test('a sample has the size asked for, and follows its seed', () => {
  const draw = (total, size, seed) =>
    Array.from({ length: total }, (_, i) => ({ no: i + 1 }))
      .filter(selector({ kind: 'sample', size, seed }, total))
      .map(({ no }) => no);
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 30 }),
      fc.nat(30),
      fc.nat(),
      (size, more, seed) => draw(size + more, size, seed).length === size,
    ),
    { seed: 1 },
  );
  expect(draw(100, 10, 7)).toEqual(draw(100, 10, 7));
  expect(draw(100, 10, 7)).not.toEqual(draw(100, 10, 8));
});

test('a copy that fails or is cancelled leaves nothing, and none replaces a file', async () => {
  const { lead, copy } = await study();
  const before = readdirSync(lead.folder);
  const input = { out: join(lead.folder, 'd.termloom'), annotator: 'D', portion: ALL };
  await expect(lead.call('team.copy', { ...input, portion: { kind: 'sample', size: 5 } })).rejects.toThrow(/only 4/);
  await expect(lead.call('team.copy', { ...input, out: copy.path })).rejects.toThrow(/exists already/);
  const engine = createEngine({ workspace: lead.folder, settingsFolder: lead.folder });
  engine.onEvent(() => void engine.call({ command: 'job.cancel', input: { job: 'j' } }));
  const reply = await engine.call({ command: 'team.copy', input, project: lead.path, job: 'j' });
  await engine.close();
  expect(reply).toMatchObject({ error: { code: 'cancelled' } });
  expect(readdirSync(lead.folder)).toEqual(before);
});

test('work comes back from a file that is still open, is updated, and twice changes nothing', async () => {
  const { lead, copy, take } = await study();
  await copy.finish(1, 'lien', 'gage');
  await copy.edit(4, { type: 'decide-pair', place: await copy.place(4, 'court', 'cour'), verdict: 'accept' });
  await copy.call('termbank.setState', { wording: LIEN, state: 'rejected' });
  const files = () => [copy.path, `${copy.path}-wal`].map((file) => readFileSync(file, 'latin1'));
  const untouched = files();

  const preview = await take({ dryRun: true });
  expect(preview.work).toMatchObject([{ annotator: 'C', new: 2, termsAdded: 2, entries: 1 }]);
  expect((await lead.call('project.info')).annotators).toEqual(['a', 'b']);
  expect(await take()).toEqual(preview);
  expect((await take()).work).toMatchObject([{ new: 0, changed: 0, unchanged: 2, entries: 0 }]);
  expect(files()).toEqual(untouched);
  expect(await lead.as('C').call('progress.report')).toEqual(await copy.call('progress.report'));
  expect(await lead.as('C').suggested(3)).toEqual([]);
  expect(await lead.suggested(3)).toEqual(['lien=gage']);
  expect(await lead.marked(4)).toEqual([]);
  expect(await lead.as('b').suggested(3)).toEqual([]);

  for (let i = 0; i < 3; i++) await copy.call('history.undo');
  expect((await take({ force: true })).work).toMatchObject([{ changed: 2, termsRemoved: 2, reopened: 1, entries: 1 }]);
  expect((await lead.as('C').open(1)).annotation).toMatchObject({ status: 'open', terms: [] });
});

test('an older, read-only copy is reported, and keeps the pairs that it had not begun', async () => {
  const { lead, copy, take } = await study();
  await copy.finish(1, 'lien', 'gage');
  await copy.call('project.close');
  const older = join(lead.folder, 'older.bin');
  copyFileSync(copy.path, older);
  chmodSync(older, 0o444);
  await copy.finish(2, 'writ', 'bref');
  await take();
  expect(messages(await take({ files: [older] }))).toMatch(/older copy/);
  expect(await lead.as('C').marked(2)).toEqual(['writ=bref']);
});

test('a pair reopened and emptied comes back so in JSONL too', async () => {
  const { lead, copy, take } = await study();
  const out = join(lead.folder, 'c.jsonl');
  const send = () =>
    copy.call('corpus.export', { format: 'jsonl', out }).then(() => take({ files: [out], annotator: 'C' }));
  await copy.finish(1, 'lien', 'gage');
  await copy.finish(2, 'writ', 'bref');
  await send();
  await copy.call('history.undo');
  expect((await send()).work).toMatchObject([{ changed: 1, unchanged: 1, termsRemoved: 1, reopened: 1 }]);
  expect(await lead.as('C').marked(2)).toEqual([]);
});

test('marks are carried back over a corrected typo', async () => {
  const { lead, copy, take } = await study();
  const texts = { source: 'the old writ', target: 'le bref' };
  await copy.call('pair.correct', { no: 2, revision: (await copy.open(2)).revision, texts });
  await copy.finish(2, 'writ', 'bref');
  expect(messages(await take())).toMatch(/corrected typo/);
  expect((await lead.as('C').open(2)).annotation.terms).toMatchObject([{ source: { spans: [[4, 8]], text: 'writ' } }]);
});

test("another text under the same id is left out, and the importer's name is not taken by default", async () => {
  const { lead, take } = await study();
  const other = openTestProject([PAIRS[0], ['a deed', 'un acte']]);
  await other.finish(1);
  await other.finish(2, ['deed', 'acte']);
  const report = await take({ files: [other.path] });
  expect(report).toMatchObject({ read: 2, known: 1, added: 0, work: [] });
  expect(messages(report)).toMatch(/your own name[^]*other texts/);
  expect(await lead.marked(1)).toEqual(['lien=gage']);
  expect((await take({ files: [other.path], annotator: 'D' })).work).toMatchObject([
    { annotator: 'D', new: 1, termsAdded: 0 },
  ]);
});

test('itself, other languages and a damaged file are refused by name', async () => {
  const { lead, copy, take } = await study();
  await expect(take({ files: [lead.path] })).rejects.toThrow(/into itself/);
  const german = openTestProject(PAIRS, { languages: ['en', 'de'] });
  await expect(take({ files: [german.path] })).rejects.toThrow(/English to German, but .* English to French/);
  writeFileSync(copy.path, readFileSync(copy.path).subarray(0, 9000));
  await expect(take()).rejects.toThrow(/^c\.termloom is damaged/);
});

test('guidelines that changed elsewhere are not overwritten', async () => {
  const { lead } = await study();
  await expect(lead.call('guidelines.set', { before: '', text: 'x' })).rejects.toMatchObject({ code: 'conflict' });
});

test('the command line copies, and previews an import', async () => {
  const { lead, copy } = await study();
  await copy.finish(1, 'lien', 'gage');
  const run = (...args) => spawnSync(process.execPath, [MAIN, ...args], { encoding: 'utf8' });
  const copying = ['copy', lead.path, '--annotator', 'D', '--out', join(lead.folder, 'd.termloom')];
  expect(run(...copying, '--range', '1-2', '--sample', '2').status).toBe(2);
  expect(run(...copying, '--sample', '3', '--seed', '4').stderr).toMatch(/^Wrote 3 pairs and 1 glossary entry/);
  expect(run('import', lead.path, copy.path, '--dry-run').stdout).toMatch(/\nC +1 +0 +0 +1 +0 +0\nThis was a dry run/);
  expect(await lead.call('team.list')).toHaveLength(2);
}, 30_000);
