import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { file, jsonl } from '../../formats/files.ts';

const MAIN = fileURLToPath(new URL('../../../../electron/hosts/cli/main.ts', import.meta.url));
const env = { ...process.env, TERMLOOM_WORKSPACE: file('workspace'), TERMLOOM_SETTINGS: file('settings') };
const run = (input, ...args) => spawnSync(process.execPath, [MAIN, ...args], { env, input, encoding: 'utf8' });
const LANGUAGES = ['--source-lang=en', '--target-lang=fr'];
const glossary = jsonl([
  { source: 'court', target: 'tribunal', variants: { source: ['law\ncourt'], target: ['cour'] } },
  { source: 'tribunal', target: 'tribunal' },
]);
const adapt = (input, as, ...args) => run(input, 'adapt', glossary, ...LANGUAGES, `--as=${as}`, ...args);
const read = (path) => readFileSync(path, 'utf8');
const RIGHT = 'courts ||| cours ||| 0.5 1e-05 ||| 0-0 ||| 1 1 1 ||| |||\n';
const WRONG = 'court ||| terrain ||| 0.5 0.1 ||| 0-0 ||| 1 1 1 ||| |||\n';

test('the feature is added, and every other byte stays', () => {
  const table = (a, b, c) =>
    `\uFEFFcourt ||| cour ||| 0.50 1e-05${a} ||| 0-0 ||| 1 1 ||| |||\n&quot;  é ||| 😀 |||  1 1${b} \r\ncourt ||| x ||| 1 1${c}`;
  expect(adapt(table('', '', ''), 'phrase-feature')).toMatchObject({
    status: 0,
    stdout: table(' 2.718', ' 1', ' 1'),
    stderr: 'Marked 1 of 3 phrase pairs.\n',
  });
});

test('a gzipped table is filtered into a gzipped file, and what is removed into another', () => {
  const [out, rest] = [file('table.gz'), file('removed')];
  const result = adapt(gzipSync((RIGHT + WRONG).repeat(5000)), 'phrase-filter', '--out', out, '--rest', rest);
  expect(result).toMatchObject({ status: 0, stdout: '', stderr: 'Removed 5,000 of 10,000 phrase pairs.\n' });
  expect(String(gunzipSync(readFileSync(out)))).toBe(RIGHT.repeat(5000));
  expect(read(rest)).toBe(WRONG.repeat(5000));
});

test.each([
  ['line 2: a phrase table has', `${RIGHT}court ||| cour\n`],
  ['line 2: the number of scores is 1 here, but 2', `${RIGHT}court ||| cour ||| 1\n`],
  ['line 2: this is not valid UTF-8', Buffer.from(`${RIGHT}é ||| é ||| 1 1\n`, 'latin1')],
  ['damaged or cut short', gzipSync(RIGHT.repeat(99)).subarray(0, -9)],
])('bad input leaves the old file as it was: %s', (message, input) => {
  const out = file('table.gz', 'old');
  expect(adapt(input, 'phrase-feature', '--out', out)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
  expect([readdirSync(dirname(out)), read(out)]).toEqual([['table.gz'], 'old']);
});

test('a corpus is split in one pass, in either language', () => {
  const rest = file('other.txt');
  const text = 'Les cours siègent.\n\nThe courts sit.\n';
  expect(adapt(text, 'in-domain', '--rest', rest)).toMatchObject({
    stdout: 'Les cours siègent.\n',
    stderr: '3 lines: 1 in-domain, 2 other.\n',
  });
  expect(read(rest)).toBe('\nThe courts sit.\n');
  expect(adapt(text, 'other', '--side=source').stdout).toBe('Les cours siègent.\n\n');
});

test('lines come out while the input is open, and an interruption ends the wait for more', async () => {
  const child = spawn(process.execPath, [MAIN, 'adapt', glossary, ...LANGUAGES, '--as=phrase-filter'], { env });
  child.stdin.write(WRONG + RIGHT);
  expect(String((await once(child.stdout, 'data'))[0])).toBe(RIGHT);
  child.kill('SIGINT');
  expect((await once(child, 'exit'))[0]).not.toBe(0);
});

test("a project's termbank is written as training corpora, and filters a table", () => {
  const [project, out] = [file('law.termloom'), file('terms')];
  run('', 'new', project, ...LANGUAGES);
  run('', 'termbank', 'import', project, glossary);
  run('', 'termbank', 'export', project, '--format=parallel', '--out', out);
  expect(read(`${out}.en`)).toBe('court\ncourt\nlaw court\nlaw court\ntribunal\n');
  expect(read(`${out}.fr`)).toBe('tribunal\ncour\ntribunal\ncour\ntribunal\n');
  expect(run('', 'termbank', 'export', project, '--format=monolingual').stdout).toBe('tribunal\ncour\n');
  expect(run(WRONG + RIGHT, 'adapt', project, '--as=phrase-filter').stdout).toBe(RIGHT);
});
