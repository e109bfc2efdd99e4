import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import Database from 'better-sqlite3';
import { afterEach, expect, test } from 'vitest';
import { backupFile, listBackups } from '../../../electron/project/backups/folder.ts';
import { formatVersion, MIGRATIONS } from '../../../electron/project/migrations.ts';
import { Project } from '../../../electron/project/Project.ts';
import { openTestProject } from '../testProject.ts';

const TODAY = formatVersion();
afterEach(() => void MIGRATIONS.splice(TODAY - 1));

const PAIRS = [['a lien', 'un gage']];
const step = (sql) => (database) => database.exec(sql);
const FIRST = `CREATE TABLE trail (step TEXT); INSERT INTO trail VALUES ('first')`;
const SECOND = `INSERT INTO trail VALUES ('second')`;

async function oldProject() {
  const app = openTestProject(PAIRS);
  await app.finish(1, ['lien', 'gage']);
  await app.restart();
  return app;
}

function stateOf(path) {
  const database = new Database(path);
  const hasTrail = database.prepare(`SELECT 1 FROM sqlite_schema WHERE name = 'trail'`).get();
  const state = {
    stepsAhead: database.pragma('user_version', { simple: true }) - TODAY,
    trail: hasTrail ? database.prepare('SELECT step FROM trail').pluck().all() : [],
    annotations: database.prepare('SELECT count(*) FROM annotations').pluck().get(),
  };
  database.close();
  return state;
}

const UNTOUCHED = { stepsAhead: 0, trail: [], annotations: 1 };

test('steps run once and in order, after a backup of the old format', async () => {
  const app = await oldProject();
  MIGRATIONS.push(step(FIRST), step(SECOND));
  expect(await app.marked(1)).toEqual(['lien=gage']);
  await app.restart();
  await app.open(1);
  await app.close();
  expect(stateOf(app.path)).toEqual({ stepsAhead: 2, trail: ['first', 'second'], annotations: 1 });
  const backups = listBackups(app.path);
  expect(backups.map(({ note }) => note.reason)).toEqual(['migration']);
  expect(stateOf(backupFile(app.path, backups[0].id))).toEqual(UNTOUCHED);
});

test.each([
  ['fails', `${SECOND}; DELETE FROM annotations; SELECT nonsense`, /no such column/],
  ['breaks a reference', `${SECOND}; DELETE FROM pairs`, /refers to one that is missing/],
])('a step that %s leaves nothing of itself, and a mended one goes on from there', async (_, sql, cause) => {
  const { path } = await oldProject();
  MIGRATIONS.push(step(FIRST), step(sql));
  expect(() => new Project(path)).toThrow(cause);
  expect(stateOf(path)).toEqual({ stepsAhead: 1, trail: ['first'], annotations: 1 });
  MIGRATIONS[TODAY] = step(SECOND);
  new Project(path).close();
  expect(stateOf(path).trail).toEqual(['first', 'second']);
});

test('without a backup there is no migration', async () => {
  const { path } = await oldProject();
  writeFileSync(`${path}.backups`, '');
  const bytes = readFileSync(path);
  MIGRATIONS.push(step(FIRST));
  expect(() => new Project(path)).toThrow(/needs a backup.*in the way/);
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

test('a project that an older Termloom has open is not migrated under it', async () => {
  const { path } = await oldProject();
  const older = new Project(path);
  MIGRATIONS.push(step(FIRST));
  expect(() => new Project(path)).toThrow(/open elsewhere/);
  older.close();
  expect(stateOf(path)).toEqual(UNTOUCHED);
});

/** Opens the project in a process of its own, whose one further step runs `code`. */
function openElsewhere(path, code, startAt = 0) {
  const module = (name) => JSON.stringify(new URL(`../../../electron/project/${name}.ts`, import.meta.url).href);
  const script = `import { MIGRATIONS } from ${module('migrations')}; import { connect } from ${module('file')};
    MIGRATIONS.push((database) => { ${code} });
    setTimeout(() => connect(process.argv[1], 'write').close(), Math.max(0, ${startAt} - Date.now()));`;
  return promisify(execFile)(process.execPath, ['--input-type=module', '-e', script, path]);
}

test('of three processes that open it at once, one migrates and all get in', async () => {
  const { path } = await oldProject();
  const startAt = Date.now() + 1500;
  await Promise.all([1, 2, 3].map(() => openElsewhere(path, `database.exec(${JSON.stringify(FIRST)})`, startAt)));
  expect(stateOf(path)).toEqual({ stepsAhead: 1, trail: ['first'], annotations: 1 });
  expect(listBackups(path)).toHaveLength(1);
});

test('a process that is killed in a step leaves the old format whole', async () => {
  const { path } = await oldProject();
  const code = `database.exec('DELETE FROM annotations'); process.kill(process.pid, 'SIGKILL')`;
  await expect(openElsewhere(path, code)).rejects.toThrow();
  expect(listBackups(path)).toHaveLength(1);
  expect(stateOf(path)).toEqual(UNTOUCHED);
});

test('a returned project of an older format is read as migrated, and its file is left as it was', async () => {
  const returned = await oldProject();
  const bytes = readFileSync(returned.path);
  MIGRATIONS.push(step(`UPDATE annotators SET name = 'migrated ' || name`));
  const lead = openTestProject(PAIRS);
  await lead.call('corpus.import', { files: [returned.path] });
  expect(await lead.as('migrated a').marked(1)).toEqual(['lien=gage']);
  expect(readFileSync(returned.path).equals(bytes)).toBe(true);
  expect(readdirSync(returned.folder)).toEqual(['test.termloom']);
});
