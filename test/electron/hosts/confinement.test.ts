import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import Database from 'better-sqlite3';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { path } from '../../../shared/commands/declare.ts';
import { commands } from '../../../shared/commands/index.ts';
import { FIELDS, inputWith } from './inputs.ts';
import { MAIN, TestServer } from './server.ts';

const TEXT = 'lien\tgage\n';
const server = new TestServer();
const outside = join(server.folder, 'outside');
const onlyOnCommandLine = ({ code, message }) => code === 'usage' && message.includes('on the command line');
let uploaded;

beforeAll(async () => {
  const terms = [{ source: { text: 'lien' }, target: { text: 'gage' } }];
  const records = [{ source: 'a lien', target: 'un gage', terms }];
  await server.seed({ records, languages: { source: 'en', target: 'fr' } });
  await server.call('project.close', {});
  uploaded = await server.upload('allowed.tsv', TEXT);
  mkdirSync(join(outside, 'inner'), { recursive: true });
  server.file('outside/private.tsv', TEXT);
  copyFileSync(server.project!, join(outside, 'private.termloom'));
  for (const folder of [server.workspace, dirname(uploaded)]) {
    symlinkSync(outside, join(folder, 'link'), 'junction');
    symlinkSync(join(outside, 'inner'), join(folder, 'inner'), 'junction');
  }
}, 60_000);
afterAll(() => server.dispose());

/** Ways to name a file in the outside folder: plainly, by `..`, through a link, and by `..` after a link. */
function waysTo(name) {
  const from = (folder) => [`${folder}/${relative(folder, outside)}`, `${folder}/link`, `${folder}/inner/..`];
  return [outside, ...from(server.workspace), ...from(dirname(uploaded))].map((folder) => `${folder}/${name}`);
}

describe('paths outside the workspace', () => {
  const paths = FIELDS.filter(({ schema }) => schema === path);

  test('every field that is named like a path is declared as one, and so is tried below', () => {
    const named = FIELDS.filter(({ schema, name }) => {
      return (
        schema.def.type === 'string' && /(path|file|folder|directory|[ .]out)s?(\.\d+|\.source|\.target)?$/i.test(name)
      );
    });
    expect(named.length).toBeGreaterThan(20);
    expect(named.filter(({ schema }) => schema !== path).map(({ name }) => name)).toEqual([]);
  });

  test.for(paths.map((field) => [field.name, field]))('are refused in %s', async ([, { command, steps }]) => {
    for (const way of ['private.tsv', 'private.termloom', 'new.termloom'].flatMap(waysTo)) {
      const input = inputWith(commands[command].input, steps, way, uploaded);
      const failure = await server.call(command, input).then(
        () => ({ code: 'none', message: way }),
        (error) => error,
      );
      if (!onlyOnCommandLine(failure)) expect(failure.code, failure.message).toBe('forbidden');
    }
    expect(readdirSync(outside).toSorted()).toEqual(['inner', 'private.termloom', 'private.tsv']);
    expect(readFileSync(join(outside, 'private.tsv'), 'utf8')).toBe(TEXT);
  });

  test('are refused as the project of a call, and as a download', async () => {
    for (const project of waysTo('private.termloom'))
      await expect(server.call('project.info', {}, { project })).rejects.toMatchObject({ code: 'forbidden' });
    for (const way of waysTo('private.tsv'))
      expect((await fetch(server.address('/api/download', { path: way }))).status, way).toBe(403);
  });

  test('a project’s name cannot lead out of the workspace', async () => {
    const made = await server.call('project.create', {
      languages: { source: 'en', target: 'fr' },
      name: '../outside/x',
    });
    expect(dirname(made.path)).toBe(server.workspace);
  });
});

describe('an MT command', () => {
  const trace = join(server.folder, 'engine-ran');
  const script = server.file(
    'engine.cjs',
    `require('node:fs').writeFileSync(${JSON.stringify(trace)}, ''); process.stdin.pipe(process.stdout);`,
  );
  const engine = [process.execPath, script];
  const fields = FIELDS.filter(({ schema, name }) => schema.def.type === 'array' && /[ .](engine|command)$/.test(name));

  test('is started by one module, which only the commands tried below can reach', () => {
    const root = join(dirname(MAIN), '../..');
    const sources = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
    const importing = (pattern) =>
      sources
        .filter((name) => !name.startsWith('hosts') && pattern.test(readFileSync(join(root, name), 'utf8')))
        .map((name) => name.replaceAll('\\', '/'))
        .toSorted();
    expect(importing(/child_process'/)).toEqual(['features/mt/translate/engineProcess.ts']);
    expect(importing(/\/(engineProcess|runEngine|translatePhrases)\.ts'/)).toEqual([
      'features/memory/hints/handlers.ts',
      'features/mt/translate/handlers.ts',
      'features/mt/translate/runEngine.ts',
      'features/mt/translate/translatePhrases.ts',
    ]);
    expect(fields.map(({ name }) => name).toSorted()).toEqual([
      'hints.files engine.command',
      'translation.lines engine',
    ]);
  });

  test('is never taken from the page', async () => {
    for (const { command, steps } of fields) {
      const input = inputWith(commands[command].input, steps, engine, uploaded);
      await expect(server.call(command, input)).rejects.toSatisfy(onlyOnCommandLine);
    }
    expect(existsSync(trace)).toBe(false);
  });

  test('is never taken from a project file, only from --engine', () => {
    const project = join(server.folder, 'received.termloom');
    copyFileSync(join(outside, 'private.termloom'), project);
    const database = new Database(project);
    const json = JSON.stringify(engine);
    database.prepare(`INSERT INTO settings VALUES ('engine', ?)`).run(json);
    database
      .prepare(`UPDATE settings SET value = json_set(value, '$.engine', json(?)) WHERE key = 'project'`)
      .run(json);
    database.close();
    const run = (...args) =>
      spawnSync(process.execPath, [MAIN, ...args], { env: server.env, input: 'a lien\n', encoding: 'utf8' });

    expect(run('translate', project)).toMatchObject({ status: 2, stderr: expect.stringContaining('--engine') });
    expect(run('hints', project)).toMatchObject({ status: 0 });
    expect(existsSync(trace)).toBe(false);
    expect(run('translate', project, '--engine', engine.map((word) => `"${word}"`).join(' ')).status).toBe(0);
    expect(existsSync(trace)).toBe(true);
  });
});
