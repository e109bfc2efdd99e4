import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MAIN } from '../electron/hosts/server.ts';
import { canFillDisk, fillDisk } from './faults.ts';
import { languages, modelledProject, testServer } from './modelled.ts';

const noRoom = { message: expect.stringMatching(/disk.*(full|room)/) };
const projectsOf = (server) => readdirSync(server.workspace).filter((name) => !name.endsWith('backups'));

describe.skipIf(!canFillDisk)('on a full disk', () => {
  test('an edit and an undo are refused, pairs can be read, and work goes on once there is room', async () => {
    const { server, model, perform, noting, expectSound } = await modelledProject();
    await perform(noting('first'));
    const makeRoom = fillDisk(server);
    await expect(perform(noting('second'))).rejects.toMatchObject(noRoom);
    await expect(server.call('history.undo', {}, { annotator: 'a' })).rejects.toMatchObject(noRoom);
    expect(await server.call('pair.open', { at: { no: 2 } }, { annotator: 'a' })).toMatchObject({ pair: { no: 2 } });
    expectSound();
    makeRoom();
    await perform(noting('second'));
    expect(model.history.a.undo).toHaveLength(2);
    expectSound();
  });

  test('an import that runs out of room part of the way leaves nothing, and can be made again', async () => {
    const { server, perform, importing, expectSound } = await modelledProject();
    const plan = await importing(2500);
    const makeRoom = fillDisk(server, statSync(`${server.project}-wal`).size + 200_000);
    await expect(perform(plan)).rejects.toMatchObject(noRoom);
    expectSound();
    makeRoom();
    await perform(plan);
    expectSound();
  });

  test('an export leaves the file that was there, and an upload leaves none', async () => {
    const { server } = await modelledProject(testServer(), 200);
    const out = await server.upload('work.jsonl', 'an earlier export');
    fillDisk(server, 8192);
    const exporting = server.call('corpus.export', { format: 'jsonl', out }, { annotator: 'a' });
    await expect(exporting).rejects.toMatchObject({
      code: 'disk-full',
      message: expect.stringContaining('work.jsonl'),
    });
    expect(readdirSync(dirname(out))).toEqual(['work.jsonl']);
    expect(readFileSync(out, 'utf8')).toBe('an earlier export');

    const uploads = readdirSync(dirname(dirname(out)));
    await expect(server.upload('large.tsv', 'x'.repeat(3_000_000))).rejects.toMatchObject({ code: 'disk-full' });
    expect(readdirSync(dirname(dirname(out)))).toEqual(uploads);
  });

  test.each([0, 20_000, 400_000])('a new project with room for %i bytes leaves no file', async (room) => {
    const { server, importing } = await modelledProject();
    const { file } = await importing(2500);
    const before = projectsOf(server);
    const makeRoom = fillDisk(server, room);
    const input = { project: { languages, name: 'New' }, corpus: { files: [file] } };
    await expect(server.call('project.createFromFiles', input)).rejects.toMatchObject(noRoom);
    expect(projectsOf(server)).toEqual(before);
    makeRoom();
    expect(await server.call('project.createFromFiles', input)).toMatchObject({
      project: { name: 'New', pairs: 2500 },
    });
  });

  test('closing says that the project is not one file yet, and loses nothing', async () => {
    const { server, perform, noting, importing, expectSound } = await modelledProject();
    await perform(await importing(500));
    await perform(noting('last'));
    const makeRoom = fillDisk(server);
    const log = `${basename(server.project)}-wal`;
    await expect(server.call('project.close', {})).rejects.toMatchObject({
      code: 'disk-full',
      message: expect.stringContaining(log),
    });
    expect(projectsOf(server)).toContain(log);
    makeRoom();
    await server.call('project.close', {});
    expect(projectsOf(server)).toEqual([basename(server.project)]);
    expectSound();
  });

  test('a command whose work fits the log but not the file says so', async () => {
    const { server, perform, importing, expectSound } = await modelledProject(testServer(), 2500);
    const plan = await importing(100);
    await server.call('project.close', {});
    const limited = [`--fsize=${statSync(server.project).size}`, process.execPath, MAIN];
    const args = [...limited, 'import', server.project, plan.file, '--annotator', 'a'];
    const { status, stderr } = spawnSync('prlimit', args, { env: server.env, encoding: 'utf8' });
    expect(stderr).toContain(`the latest work is still in ${server.project}-wal`);
    expect(status).toBe(0);
    await perform({ ...plan, send: (call) => call('project.info', {}) });
    expectSound();
  });

  test('quitting loses nothing', async () => {
    const { server, perform, noting, expectSound } = await modelledProject();
    await perform(noting('last'));
    fillDisk(server);
    await server.stop();
    await server.call('project.info', {});
    expectSound();
  });
});
