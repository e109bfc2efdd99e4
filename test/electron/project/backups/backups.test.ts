import * as fs from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { afterEach, expect, test, vi } from 'vitest';
import { newDraft } from '../../../../electron/project/backups/draft.ts';
import { backupFile, listBackups } from '../../../../electron/project/backups/folder.ts';
import { makeBackup, rotateBackups } from '../../../../electron/project/backups/make.ts';
import { restoreBackup } from '../../../../electron/project/backups/restore.ts';
import { Project } from '../../../../electron/project/Project.ts';
import { file } from '../../formats/files.ts';
import { openTestProject } from '../../testProject.ts';

const MINUTE = 60_000;
afterEach(() => void vi.useRealTimers());

const pairs = (count) => Array.from({ length: count }, (_, i) => [`a lien ${i}`, `un gage ${i}`]);
const reasons = ({ path }) => listBackups(path).map(({ note }) => note.reason);
const restore = ({ call, path }, { id }) => call('backups.restore', { path, id });
const done = async ({ call }) => (await call('pair.list')).counts.done;
const quiet = () => {};

/** One pair is done and backed up, and a second is done after that. */
async function backedUp(options) {
  const app = openTestProject(pairs(300), options);
  await app.finish(1, ['lien', 'gage']);
  await app.call('backups.make');
  await app.finish(2, ['lien', 'gage']);
  return { ...app, backup: listBackups(app.path)[0] };
}

function rewrite(path, change) {
  fs.chmodSync(path, 0o644);
  fs.writeFileSync(path, change(fs.readFileSync(path)));
}

/** Spoils the pages that hold the sentences, and leaves the schema readable. */
function spoilText(bytes) {
  const page = Math.floor(bytes.indexOf('a lien 150') / 4096) * 4096;
  return bytes.fill(7, page, page + 4096);
}

test('an import is taken back by a restore, and so is the restore', async () => {
  const app = openTestProject(pairs(2), { threads: true });
  await app.finish(1, ['lien', 'gage']);
  await app.call('corpus.import', { files: [file('wrong.tsv', 'a writ\tun bref\n')], previewed: true });
  await app.call('checkup.count');
  await app.restart();
  const [before] = listBackups(app.path);
  expect(before.note).toMatchObject({
    reason: 'import',
    subject: 'wrong.tsv',
    pairs: 2,
    annotators: [
      { name: 'a', done: 1 },
      { name: 'b', done: 0 },
    ],
  });

  await app.call('checkup.count');
  expect(await restore(app, before)).toEqual({ setAside: null });
  expect(fs.readdirSync(app.folder)).toEqual(['test.termloom', 'test.termloom.backups']);
  expect(await app.call('project.info')).toMatchObject({ pairs: 2 });
  expect(await app.marked(1)).toEqual(['lien=gage']);

  expect(reasons(app)).toEqual(['restore', 'import']);
  await restore(app, listBackups(app.path)[0]);
  expect((await app.open(3)).pair.source).toBe('a writ');
});

test('removing a system is taken back too', async () => {
  const app = openTestProject(pairs(2));
  const [{ id }] = await app.call('evaluation.add', { files: [file('engine.txt', 'un gage\nun gage\n')] });
  await app.call('evaluation.remove', { id });
  await app.restart();
  const backup = listBackups(app.path).find(({ note }) => note.subject === 'the system engine');
  await restore(app, backup);
  expect((await app.call('evaluation.setup')).systems).toMatchObject([{ name: 'engine' }]);
});

test('an empty project, a rehearsal and reading make no backup', async () => {
  const app = openTestProject([]);
  const files = [file('first.tsv', 'a writ\tun bref\n')];
  await app.call('corpus.import', { files, previewed: true });
  await app.call('corpus.import', { files, previewed: true, dryRun: true });
  await app.call('corpus.export', { format: 'jsonl', out: file('out.jsonl') });
  await app.close();
  expect(fs.readdirSync(app.folder)).toEqual(['test.termloom']);
});

test('the app backs up a minute after opening, and again every ten minutes', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const app = openTestProject(pairs(3), { threads: true });
  async function wait(minutes) {
    await vi.advanceTimersByTimeAsync(minutes * MINUTE);
    // The next backup is planned when this one has ended.
    while (vi.getTimerCount() === 0) await setImmediate();
    return listBackups(app.path).map(({ note }) => note.annotators[0].done);
  }
  await app.finish(1, ['lien', 'gage']);
  expect(await wait(0.9)).toEqual([]);
  expect(await wait(0.1)).toEqual([1]);
  await app.finish(2, ['lien', 'gage']);
  expect(await wait(9)).toEqual([1]);
  expect(await wait(1)).toEqual([2, 1]);
  await app.close();
  expect(vi.getTimerCount()).toBe(0);
});

test('browsing is no change, but each kind of work is', async () => {
  const app = openTestProject(pairs(3));
  async function addsBackup(work) {
    await work();
    const before = listBackups(app.path).length;
    await makeBackup(app.path, { reason: 'periodic' }, quiet);
    return listBackups(app.path).length > before;
  }
  expect(await addsBackup(quiet)).toBe(true);
  expect(await addsBackup(() => app.call('pair.open', { at: { no: 2 }, spent: { no: 1, seconds: 5 } }))).toBe(false);
  const texts = { source: 'the lien', target: 'le gage' };
  for (const work of [
    () => app.finish(1, ['lien', 'gage']),
    () => app.edit(1, { type: 'note', note: 'Check this.' }),
    () => app.call('history.undo'),
    async () => app.call('pair.correct', { no: 3, revision: (await app.open(3)).revision, texts }),
    () => app.call('termbank.setState', { wording: { source: 'lien', target: 'gage' }, state: 'rejected' }),
    () => app.call('guidelines.set', { before: '', text: 'Mark legal terms.' }),
  ])
    expect(await addsBackup(work), String(work)).toBe(true);
});

test('a backup holds the moment that it began, whatever is written while it is copied', async () => {
  const { path, close } = openTestProject(pairs(30_000));
  await close();
  const project = new Project(path);
  let writes = 0;
  await makeBackup(path, { reason: 'manual' }, (label) => {
    if (label === 'Backing up')
      project.transaction(() => project.pairs.add({ id: `new ${++writes}`, source: 'a', target: 'b' }));
  });
  project.close();
  expect(writes).toBeGreaterThan(1);
  const backup = new Database(backupFile(path, listBackups(path)[0].id), { readonly: true });
  expect(backup.prepare('SELECT count(*) FROM pairs').pluck().get()).toBe(30_000);
  backup.close();
});

test('a backup that is given up leaves nothing, and clears what a killed one left', async () => {
  const { path } = openTestProject(pairs(3));
  const leftover = newDraft(path, 0);
  const notOurs = join(`${path}.backups`, 'notes.tmp');
  const note = join(`${path}.backups`, '2026-01-01T00-00-00.000Z.json');
  for (const name of [leftover, note, `${note}.tmp`, notOurs]) {
    fs.writeFileSync(name, 'half');
    fs.utimesSync(name, 1000, 1000);
  }
  const stop = () => expect.unreachable('stopped');
  await expect(makeBackup(path, { reason: 'manual' }, stop)).rejects.toThrow(/stopped/);
  expect(fs.readdirSync(`${path}.backups`)).toEqual(['notes.tmp']);
});

test('a backup never takes the last room on the disk', () => {
  const { path, folder } = openTestProject(pairs(3));
  const { blocks, bsize } = fs.statfsSync(folder);
  expect(() => newDraft(path, blocks * bsize)).toThrow(expect.objectContaining({ code: 'disk-full' }));
});

test('a failed backup is told once, and the import goes on', async () => {
  const { call, path, restart } = openTestProject(pairs(2));
  fs.writeFileSync(`${path}.backups`, '');
  await call('termbank.import', { file: file('law.tsv', 'lien\tgage\n') });
  await call('project.close');
  expect(await call('backups.failure', { path })).toMatch(/No backup could be made in .*test\.termloom\.backups/);
  expect(await call('backups.failure', { path })).toBe(null);
  await restart();
  expect((await call('termbank.list')).total).toBe(1);
});

test('damage that opening did not meet is found by the next backup, which then does not count', async () => {
  const app = await backedUp();
  await app.close();
  rewrite(app.path, spoilText);
  await expect(makeBackup(app.path, { reason: 'periodic' }, quiet)).rejects.toMatchObject({ code: 'damaged' });
  expect(fs.readdirSync(`${app.path}.backups`)).toEqual([`${app.backup.id}.json`, `${app.backup.id}.termloom`]);
});

test.each([
  ['cut in half', (bytes) => bytes.subarray(0, bytes.length / 2)],
  ['emptied', () => Buffer.alloc(0)],
  ['filled with zeros', (bytes) => bytes.fill(0)],
  ['spoilt in the middle', spoilText],
])('a project that is %s is restored, and what was left of it is kept', async (_, spoil) => {
  const app = await backedUp();
  await app.restart();
  rewrite(app.path, spoil);
  const remains = fs.readFileSync(app.path);
  const { setAside } = await restore(app, app.backup);
  expect(fs.readFileSync(setAside).equals(remains)).toBe(true);
  expect(await done(app)).toBe(1);
  await app.finish(3, ['lien', 'gage']);
});

test('the log of a damaged project goes aside with it, and is not read into the restored one', async () => {
  const app = await backedUp();
  const log = fs.readFileSync(`${app.path}-wal`);
  await app.restart();
  fs.writeFileSync(app.path, '');
  fs.writeFileSync(`${app.path}-wal`, log);
  const { setAside } = await restore(app, app.backup);
  expect(fs.readFileSync(`${setAside}-wal`).equals(log)).toBe(true);
  expect(await done(app)).toBe(1);
});

test('a deleted project comes back, even from a backup that has lost its note', async () => {
  const app = await backedUp();
  await app.restart();
  fs.rmSync(app.path);
  fs.rmSync(join(`${app.path}.backups`, `${app.backup.id}.json`));
  const { backups } = await app.call('backups.list', { path: app.path });
  await restore(app, backups[0]);
  expect(await done(app)).toBe(1);
});

test('a damaged backup, or one that is not in the list, changes nothing', async () => {
  const app = await backedUp();
  await expect(restore(app, { id: '../test' })).rejects.toMatchObject({ code: 'not-found' });
  rewrite(backupFile(app.path, app.backup.id), spoilText);
  await expect(restore(app, app.backup)).rejects.toThrow(/The backup .* is damaged/);
  expect(await done(app)).toBe(2);
});

test('a project that is open elsewhere is not restored', async () => {
  const app = await backedUp();
  const other = new Project(app.path);
  await expect(restore(app, app.backup)).rejects.toThrow(/open in another window/);
  other.close();
  expect(await done(app)).toBe(2);
});

test.each([
  ['has written', (other) => other.exec(`INSERT INTO settings VALUES ('guidelines', '"Late"')`)],
  ['is writing', (other) => other.exec('BEGIN IMMEDIATE')],
])('a restore gives way to someone who came in meanwhile and %s', async (_, write) => {
  const app = await backedUp();
  await app.restart();
  let other;
  const restoring = restoreBackup(app.path, app.backup.id, (label) => {
    if (label === 'Backing up' && !other) write((other = new Database(app.path)));
  });
  await expect(restoring).rejects.toMatchObject({ code: expect.stringMatching(/busy/i) });
  other.close();
  expect(await done(app)).toBe(2);
});

test('a restore that is stopped half-way leaves the present state whole', async () => {
  const app = openTestProject(pairs(30_000));
  await app.call('backups.make');
  await app.finish(1, ['lien', 'gage']);
  await app.restart();
  const restoring = restoreBackup(app.path, listBackups(app.path)[0].id, (label, fraction) => {
    if (label === 'Restoring' && fraction > 0) throw new Error('stopped');
  });
  await expect(restoring).rejects.toThrow('stopped');
  expect(await app.marked(1)).toEqual(['lien=gage']);
});

test('the last backup does not stand for the one before an import if it has been damaged since', async () => {
  const app = openTestProject(pairs(300));
  await makeBackup(app.path, { reason: 'periodic' }, quiet);
  rewrite(backupFile(app.path, listBackups(app.path)[0].id), spoilText);
  for (const subject of ['refused.tsv', 'law.tsv']) await makeBackup(app.path, { reason: 'import', subject }, quiet);
  expect(listBackups(app.path).map(({ note }) => note.subject)).toEqual(['law.tsv', undefined]);
  await restore(app, listBackups(app.path)[0]);
});

test('backups from a clock that ran ahead do not push out a new one', async () => {
  const app = openTestProject(pairs(3));
  vi.useFakeTimers({ toFake: ['Date'] });
  const now = Date.UTC(2026, 0, 1, 1);
  for (const hours of [5, 6, 7, 8, 9, 0]) {
    vi.setSystemTime(now + hours * 60 * MINUTE);
    await app.edit(1, { type: 'note', note: `At ${hours}.` });
    await makeBackup(app.path, { reason: 'periodic' }, quiet);
    rotateBackups(app.path);
  }
  expect(listBackups(app.path).at(-1).at).toBe(now);
});

test('a damaged project is not set aside under someone who opened it meanwhile', async () => {
  const app = await backedUp();
  await app.restart();
  rewrite(app.path, spoilText);
  const restoring = restoreBackup(app.path, app.backup.id, quiet);
  const other = new Database(app.path).exec('SELECT * FROM settings');
  await expect(restoring).rejects.toThrow(/open in another window/);
  other.close();
  expect(fs.readdirSync(app.folder)).toEqual(['test.termloom', 'test.termloom.backups']);
});

test('a new project does not take over the backups of a deleted one', async () => {
  const app = await backedUp();
  await app.restart();
  fs.rmSync(app.path);
  const { path } = await app.call('project.create', { name: 'test', languages: { source: 'en', target: 'fr' } });
  expect(listBackups(path)).toEqual([]);
});
