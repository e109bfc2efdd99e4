import * as fs from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { listBackups } from '../../../electron/project/backups/folder.ts';
import { annotatedProject, contents, LANGUAGES, termloom } from '../hosts/cli/usersFiles.ts';
import { openTestProject } from '../testProject.ts';

const backupsOf = (app, path = app.path) => app.call('backups.list', { path });

test('a new project leaves a deleted one’s backups and log under another name, where they still work', async () => {
  const app = await annotatedProject();
  await app.call('backups.make');
  const [file, log] = ['', '-wal'].map((ending) => fs.readFileSync(app.path + ending));
  await app.restart();
  fs.rmSync(app.path);
  fs.writeFileSync(`${app.path}-wal`, log);
  fs.writeFileSync(`${app.path}-shm`, 'stale');

  const earlier = join(app.folder, 'test (earlier).termloom');
  const made = termloom(app.folder, ['new', app.path, ...LANGUAGES]);
  expect(made).toMatchObject({ status: 0, stderr: expect.stringContaining('test (earlier).termloom.backups') });
  expect(await app.call('project.info')).toMatchObject({ pairs: 0, annotators: [] });
  expect((await backupsOf(app)).backups).toEqual([]);
  expect((await backupsOf(app, earlier)).backups).toHaveLength(1);
  fs.writeFileSync(earlier, file);
  expect(termloom(app.folder, ['export', earlier, '--format=jsonl', '--annotator=b']).stdout).toContain('"done"');
});

test('so do a copy for an annotator and the sample, each time under a name of its own', async () => {
  const app = await annotatedProject();
  const out = join(app.folder, 'second.termloom');
  for (const earlier of ['second (earlier).termloom-wal', 'second (earlier 2).termloom-wal']) {
    fs.rmSync(out, { force: true });
    fs.writeFileSync(`${out}-wal`, earlier);
    expect((await app.call('team.copy', { out, annotator: 'c', portion: { kind: 'all' } })).notice).toContain(earlier);
    expect(fs.readFileSync(join(app.folder, earlier), 'utf8')).toBe(earlier);
  }
  const sample = join(app.folder, 'Sample (model-labelled).termloom');
  await app.call('backups.make');
  fs.cpSync(`${app.path}.backups`, `${sample}.backups`, { recursive: true });
  expect((await app.call('project.openSample')).notice).toContain('(earlier).termloom.backups');
  expect(listBackups(sample)).toEqual([]);
});

test('a project that was deleted while open does not answer for a new one', async () => {
  const app = await annotatedProject();
  fs.rmSync(app.path);
  const made = await app.call('project.create', { path: app.path, languages: { source: 'de', target: 'hi' } });
  expect(made).toMatchObject({ pairs: 0, languages: { source: 'de' } });
});

const forgetIdentity = (path) => new Database(path).exec(`DELETE FROM settings WHERE key = 'identity'`).close();

test.each([
  ['today’s', () => {}],
  ['an earlier', forgetIdentity],
])('a project of %s Termloom that is copied onto another neither restores nor rotates its backups', async (_, age) => {
  const [app, other] = [await annotatedProject(), openTestProject([['a court', 'une cour']])];
  await app.restart();
  for (const { path } of [app, other]) age(path);
  await app.call('backups.make');
  const [old] = (await backupsOf(app)).backups;
  await app.restart();
  fs.renameSync(app.path, `${app.path}.kept`);
  fs.copyFileSync(other.path, app.path);

  expect(await backupsOf(app)).toMatchObject({ backups: [], ofOtherProjects: 1 });
  await expect(app.call('backups.restore', { path: app.path, id: old.id })).rejects.toThrow('another project');
  expect(fs.existsSync(`${app.path}-wal`)).toBe(false);
  await app.call('backups.make');
  expect((await backupsOf(app)).backups.map(({ note }) => note.pairs)).toEqual([1]);
  await app.restart();
  fs.renameSync(`${app.path}.kept`, app.path);
  expect((await backupsOf(app)).backups).toEqual([old]);
});

test('another project’s log is not replayed, however little it holds', async () => {
  const [app, other] = [await annotatedProject(), openTestProject([['a court', 'une cour']])];
  await app.restart();
  await app.open(2);
  fs.copyFileSync(`${app.path}-wal`, `${other.path}-wal`);
  const before = contents(other.folder);
  await expect(other.open(1)).rejects.toThrow('left by another project');
  expect(contents(other.folder)).toEqual(before);
});
