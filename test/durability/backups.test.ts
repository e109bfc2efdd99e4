import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, renameSync, statSync } from 'node:fs';
import { setTimeout as wait } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { backupFile, listBackups } from '../../electron/project/backups/folder.ts';
import { openToRead } from '../../electron/project/backups/make.ts';
import { file } from '../electron/formats/files.ts';
import { MAIN } from '../electron/hosts/server.ts';
import { openTestProject } from '../electron/testProject.ts';
import { differences, readContents } from './contents.ts';
import { canFillDisk, fillDisk } from './faults.ts';
import { modelledProject, testServer } from './modelled.ts';

const as = { annotator: 'a' };
const noRoom = { message: expect.stringMatching(/disk.*(full|room)/) };
const sizeOf = (path) => statSync(path, { throwIfNoEntry: false })?.size ?? 0;
const draftsOf = (path) => readdirSync(`${path}.backups`).filter((name) => name.includes('.tmp'));

/** A project with one note that is backed up, and a second that is not. `earlier` is the model of the backup. */
async function backedUp(pairs) {
  const modelled = await modelledProject(testServer(), pairs);
  const { server, model, perform, noting } = modelled;
  await perform(noting('first'));
  await server.call('backups.make', {});
  const earlier = model.copy();
  await perform(noting('second'));
  const [{ id }] = listBackups(server.project);
  return { ...modelled, earlier, id, restore: () => server.call('backups.restore', { path: server.project, id }) };
}

/** Runs `termloom backups`, and kills it as soon as `isTime`. */
async function killBackups(server, options, isTime) {
  const child = spawn(process.execPath, [MAIN, 'backups', server.project, ...options], { env: server.env });
  const ended = once(child, 'exit');
  onTestFinished(() => void child.kill('SIGKILL'));
  while (child.exitCode === null && !isTime()) await wait(1);
  child.kill('SIGKILL');
  await ended;
}

test('a kill during a backup or a restore leaves one state whole, and lists no half-made backup', async () => {
  const { server, model, earlier, id, restore } = await backedUp(2500);
  const path = server.project;
  await server.call('project.close', {});

  await killBackups(server, ['--now'], () => draftsOf(path).length > 0);
  await killBackups(server, ['--restore', id], () => sizeOf(`${path}-wal`) > 0);
  await server.call('project.info', {});
  const holding = (project) => [model, earlier].findIndex((one) => !differences(one, readContents(project)).length);
  expect(holding(path)).not.toBe(-1);
  for (const backup of listBackups(path)) {
    const copy = openToRead(backupFile(path, backup.id));
    expect(copy.pragma('integrity_check', { simple: true })).toBe('ok');
    copy.close();
  }
  await restore();
  expect(holding(path)).toBe(1);
  await server.call('backups.restore', {
    path,
    id: listBackups(path).findLast(({ note }) => note.reason === 'restore').id,
  });
  expect(holding(path)).toBe(0);
});

test('after a restore, a window that was open cannot edit what it no longer sees, and lanes start afresh', async () => {
  const app = openTestProject(
    [1, 2].map((no) => [`a lien ${no}`, `un gage ${no}`]),
    { threads: true },
  );
  await app.finish(1);
  await app.call('backups.make');
  const { revision } = await app.finish(2, ['lien', 'gage']);
  expect(await app.findings()).toEqual(['1 missing-pair lien=gage']);
  await app.call('backups.restore', { path: app.path, id: listBackups(app.path)[0].id });

  const edits = [{ type: 'note', note: 'Late.' }];
  await expect(app.call('pair.edit', { no: 2, revision, edits })).rejects.toMatchObject({ code: 'conflict' });
  // This gives the rows the revisions that they had before the restore.
  expect((await app.edit(2, { type: 'status', status: 'skipped' })).counts).toMatchObject({ done: 1, skipped: 1 });
  expect(await app.findings()).toEqual([]);
});

test.skipIf(process.platform === 'win32')(
  'a project that is renamed while it is open takes its work along',
  async () => {
    const { server, perform, noting, expectSound } = await modelledProject();
    const renamed = `${server.workspace}/Renamed.termloom`;
    renameSync(server.project, renamed);
    await perform(noting('late'));
    await server.call('project.close', {});
    server.project = renamed;
    expectSound();
  },
);

describe.skipIf(!canFillDisk)('on a full disk', () => {
  test('a backup and a restore are refused, leave nothing behind, and work once there is room', async () => {
    const { server, earlier, restore, expectSound } = await backedUp(500);
    await server.call('project.close', {});
    const before = readdirSync(`${server.project}.backups`);
    const makeRoom = fillDisk(server, 100_000);
    await expect(server.call('backups.make', {}, as)).rejects.toMatchObject(noRoom);
    await expect(restore()).rejects.toMatchObject(noRoom);
    expect(readdirSync(`${server.project}.backups`)).toEqual(before);
    expectSound();

    // The backup of the present state fits, but the log of the restore is a little larger.
    fillDisk(server, sizeOf(server.project));
    await expect(restore()).rejects.toMatchObject(noRoom);
    expectSound();
    makeRoom();
    await restore();
    expect(differences(earlier, readContents(server.project))).toEqual([]);
  });

  test('a command says that its work is left in the log, also if its backup outlasts it', async () => {
    const app = openTestProject([['a lien', 'un gage']]);
    // Slow to copy. The log cannot be folded in past the snapshot that is being copied.
    new Database(app.path).exec(`INSERT INTO models VALUES ('padding', '', zeroblob(200000000))`).close();
    const rows = Array.from({ length: 100 }, (_, i) => `${'a writ '.repeat(20)}${i}\t${'un bref '.repeat(20)}${i}\n`);
    const args = [`--fsize=${sizeOf(app.path)}`, process.execPath, MAIN, 'import', app.path];
    const env = { ...process.env, TERMLOOM_SETTINGS: app.folder };
    const { stdout, stderr } = spawnSync('prlimit', [...args, file('more.tsv', rows.join(''))], {
      env,
      encoding: 'utf8',
    });
    expect(stdout + stderr).toContain('100 added');
    expect(existsSync(`${app.path}-wal`)).toBe(true);
    expect(stderr).toContain(`the latest work is still in ${app.path}-wal`);
  });
});
