import * as fs from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { backupFile } from '../../../electron/project/backups/folder.ts';
import { MIGRATIONS } from '../../../electron/project/migrations.ts';
import { Project } from '../../../electron/project/Project.ts';
import { annotatedProject, contents, LANGUAGES, termloom } from '../hosts/cli/usersFiles.ts';
import { scratchFolder } from '../testProject.ts';

/** Permissions do not bind root. */
const ORDINARY_USER = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : {};
/** A checkout in root's own home is closed to other users. */
const asOrdinaryUser = test.runIf(termloom('/', ['--version'], ORDINARY_USER).status === 0);

async function protectedProject({ file, folder: folderMode, withLog }) {
  const app = await annotatedProject();
  if (!withLog) await app.close();
  const [outer, temporary] = [scratchFolder(), scratchFolder()];
  const folder = join(outer, 'shelf');
  fs.mkdirSync(folder);
  for (const ending of withLog ? ['', '-wal'] : ['']) {
    fs.copyFileSync(app.path + ending, join(folder, `p.termloom${ending}`));
    fs.chmodSync(join(folder, `p.termloom${ending}`), file);
  }
  fs.writeFileSync(join(folder, 'system'), 'un gage\nle gage\n');
  fs.writeFileSync(join(folder, 'source'), 'one lien\nthat lien\n');
  fs.chmodSync(outer, 0o755);
  fs.chmodSync(temporary, 0o777);
  fs.chmodSync(folder, folderMode);
  onTestFinished(() => fs.chmodSync(folder, 0o755));
  const env = { ...process.env, TMPDIR: temporary, NODE_DISABLE_COMPILE_CACHE: '1' };
  const run = (...args) => termloom(folder, args, { ...ORDINARY_USER, env, input: 'a lien\n' });
  return { folder, temporary, run };
}

asOrdinaryUser.each([
  ['file', { file: 0o444, folder: 0o777, withLog: false }],
  ['file with its log', { file: 0o444, folder: 0o777, withLog: true }],
  ['folder', { file: 0o666, folder: 0o555, withLog: false }],
  ['folder with a log', { file: 0o666, folder: 0o555, withLog: true }],
])('a read-only %s is exported, is not changed, and leaves nothing behind', async (_, modes) => {
  const { folder, temporary, run } = await protectedProject(modes);
  const before = contents(folder);
  const exported = run('export', 'p.termloom', '--format=jsonl', '--annotator=b');
  expect(exported).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(exported.stdout.split('\n')[0]).terms).toHaveLength(1);
  const refused = run('import', 'p.termloom', 'source', 'system');
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('p.termloom is read-only') });
  expect(contents(folder)).toEqual(before);
  expect(fs.readdirSync(temporary)).toEqual([]);
});

asOrdinaryUser.each([
  ['agree p.termloom', 'a and b'],
  ['checkup p.termloom --annotator=a --json', '['],
  ['suggest p.termloom --annotator=a', 'gage'],
  ['eval p.termloom system', 'system'],
  ['termbank export p.termloom --format=tsv --annotator=a', 'gage'],
  ['markup p.termloom --format=inline --annotator=a', 'gage'],
  [`hints p.termloom --annotator=a ${LANGUAGES.join(' ')}`, 'un gage'],
  ['import p.termloom source system --dry-run', '2'],
])('%s reads a read-only project', async (command, expected) => {
  const { run } = await protectedProject({ file: 0o444, folder: 0o555, withLog: false });
  expect(run(...command.split(' '))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(expected),
  });
});

test('the app reads one in all its threads, and refuses every change', async () => {
  const app = await annotatedProject({ threads: true });
  await app.call('backups.make');
  await app.restart();
  fs.chmodSync(app.path, 0o444);
  const before = contents(app.folder);
  expect(await app.call('project.join', { name: 'b' })).toMatchObject({ path: app.path, readOnly: true });
  expect(await app.suggested(2)).toEqual(['lien=gage']);
  expect(await app.findings()).toEqual([]);
  const [{ id }] = (await app.call('backups.list', { path: app.path })).backups;
  for (const change of [
    () => app.finish(2, ['lien', 'gage']),
    () => app.call('history.undo'),
    () => app.call('backups.make'),
    () => app.call('backups.restore', { path: app.path, id }),
  ])
    await expect(change()).rejects.toMatchObject({ code: 'read-only', message: expect.stringContaining(app.path) });
  expect(await app.marked(2)).toEqual([]);
  await app.close();
  expect(contents(app.folder)).toEqual(before);
});

test('a backup of an older format is migrated in a copy, which closing deletes', async () => {
  const app = await annotatedProject();
  await app.call('backups.make');
  const [{ id }] = (await app.call('backups.list', { path: app.path })).backups;
  await app.close();
  const before = contents(app.folder);
  MIGRATIONS.push((database) => database.exec(`INSERT INTO settings VALUES ('guidelines', '"migrated"')`));
  onTestFinished(() => void MIGRATIONS.pop());
  const project = new Project(backupFile(app.path, id));
  expect(project.stored('guidelines')).toBe('migrated');
  expect(() => project.store('guidelines', 'lost')).toThrow(Database.SqliteError);
  project.close();
  expect(fs.existsSync(project.file)).toBe(false);
  expect(contents(app.folder)).toEqual(before);
});
