import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createEngine } from '../../../../electron/engine/local.ts';
import { expectEnded, mock, needApertium, startedIn } from '../../features/mt/translate/mocks.ts';
import { file } from '../../formats/files.ts';
import { MAIN } from '../server.ts';

vi.setConfig({ testTimeout: 60_000 });
const env = { ...process.env, TERMLOOM_WORKSPACE: file('workspace'), TERMLOOM_SETTINGS: file('settings') };
const glossary = file('terms.tsv', 'fee\ttasa\ncourt\ttribunal\nfile\tarchivo\nhouse\tcasa\n');
const quoted = (...args) =>
  mock(...args)
    .map((word) => `"${word}"`)
    .join(' ');
const argsFor = (engine) => [MAIN, 'translate', glossary, '--source-lang=en', '--target-lang=es', '--engine', engine];
const translate = (engine, input, ...args) =>
  spawnSync(process.execPath, [...argsFor(engine), ...args], { env, input, encoding: 'utf8' });

function start(engine) {
  const child = spawn(process.execPath, argsFor(engine), { env });
  onTestFinished(() => void child.kill());
  return child;
}

test('lines are translated as they arrive, with the terms enforced', async () => {
  const child = start(quoted('words'));
  child.stdin.write('pay the fee\r\n\r\n');
  expect(String(await once(child.stdout, 'data'))).toBe('paga el tasa\n\n');
  const closed = once(child, 'close');
  child.stdin.end('two courts');
  expect(String(await once(child.stdout, 'data'))).toBe('two tribunales\n');
  expect(await closed).toEqual([0, null]);
});

test('the form that a corpus has most is put in', () => {
  const corpus = file('corpus.es', 'las tasas suben\nuna tasa\nsin tasas\n');
  expect(translate(quoted('words'), 'pay fees\n', '--corpus', corpus).stdout).toBe('paga tasas\n');
});

test('a form from a dictionary counts as the term', () => {
  const terms = file('irregular.tsv', 'fee\tcosu\n');
  const dictionary = file('es.dic', '1\ncosu/A\n');
  writeFileSync(dictionary.replace(/dic$/, 'aff'), 'SET UTF-8\nSFX A Y 1\nSFX A u te u\n');
  const args = argsFor(quoted('words')).with(2, terms);
  const run = (...more) => spawnSync(process.execPath, [...args, ...more], { env, input: 'the fee', encoding: 'utf8' });
  expect(run().stdout).toBe('el cosu\n');
  expect(run('--hunspell', dictionary)).toMatchObject({ stdout: 'el coste\n', stderr: '' });
});

test('a lost stand-in leaves the plain translation, with a warning', () => {
  expect(translate(quoted('forgetful'), 'pay\npay the fee\n')).toMatchObject({
    status: 0,
    stdout: 'paga\npaga el coste\n',
    stderr: expect.stringMatching(/^warning: .*stand-in.*line 2, “fee”/),
  });
});

test('a bad engine or option writes no translation', () => {
  expect(translate(quoted('short'), 'a\nb\nc\n')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching('given 3 lines and gave back 2 lines'),
  });
  expect(translate('mt', 'a\n', '--timeout', '0').status).toBe(2);
});

test.skipIf(process.platform === 'win32')('Ctrl+C ends the engine and its children', async () => {
  const note = file('started.json');
  const child = start(quoted('hanging', note));
  child.stdin.write('the fee\n');
  const pids = await startedIn(note);
  child.kill('SIGINT');
  expect(String(await once(child.stderr, 'data'))).toMatch('Cancelled. Nothing was changed.');
  await expectEnded([child.pid, ...pids]);
});

test('the page cannot start a program', async () => {
  const note = file('started.json');
  const engine = createEngine({ workspace: dirname(dirname(glossary)), settingsFolder: dirname(note) }, {});
  onTestFinished(() => engine.close());
  const terms = { glossary: { file: glossary, languages: { source: 'en', target: 'es' } } };
  const input = { terms, forms: {}, engine: mock('hanging', note), timeout: 5 };
  expect(await engine.call({ command: 'translation.lines', input })).toMatchObject({
    ok: false,
    error: { code: 'usage', message: 'An MT engine is run on the command line.' },
  });
  expect(existsSync(note)).toBe(false);
});

test('the real Apertium gives the terms, and keeps each line to itself', ({ skip }) => {
  needApertium(skip);
  const { stdout, stderr } = translate('apertium -u eng-spa', 'Open the file.\nI see the red\nhouses are big\n');
  const [enforced, before, inflected] = stdout.split('\n');
  expect(stderr).toBe('');
  // On its own, Apertium takes a file for the tool: "lima".
  expect(enforced).toMatch(/el archivo\.$/);
  expect(before).toMatch(/el rojo$/);
  expect(inflected).toMatch(/casas son grandes$/);
});

test('Apertium keeps lines apart behind another program, and reads past U+FFFF', ({ skip }) => {
  needApertium(skip);
  const { stdout, stderr } = translate(
    'env apertium -u eng-spa',
    'I see the red\nhouses are big\nred \uFFFF and green',
  );
  expect(stderr).toBe('');
  expect(stdout).toMatch(/el rojo\n.*casas son grandes\n.*verde\n$/);
});
