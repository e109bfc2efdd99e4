import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createEngine } from '../../../../electron/engine/local.ts';
import { mock } from '../../features/mt/translate/mocks.ts';
import { file } from '../../formats/files.ts';
import { MAIN } from '../server.ts';

vi.setConfig({ testTimeout: 60_000 });
const env = { ...process.env, TERMLOOM_WORKSPACE: file('workspace'), TERMLOOM_SETTINGS: file('settings') };
const memory = file('memory.tsv', 'open the file\tabrir el fichero\npay the fee\tpagar la tasa\n');

test.skipIf(process.platform === 'win32')(
  'Ctrl+C ends hints as it waits for input, and says what is left',
  async () => {
    const child = spawn(process.execPath, [MAIN, 'hints', memory, '--source-lang=en', '--target-lang=es'], { env });
    onTestFinished(() => void child.kill('SIGKILL'));
    child.stdin.write('pay the fee\r\n');
    expect(JSON.parse(String(await once(child.stdout, 'data'))).matches[0]).toMatchObject({ unit: 1, score: 1 });
    child.kill('SIGINT');
    const [[status], stderr] = await Promise.all([once(child, 'close'), child.stderr.toArray()]);
    expect([status, stderr.join('')]).toEqual([1, 'error: Cancelled. The output is incomplete.\n']);
  },
);

test.each([
  ['hints', 'en.txt', 'open the file\npay the fee\n'],
  ['eval', 'en.txt', 'Now, open the file\nThen, pay the fee\n'],
  ['hints', 'en.srt', '1\n00:00:01,000 --> 00:00:02,000\npay the fee\n'],
])('%s names --target-file when given only %s', (verb, name, text) => {
  const words = [MAIN, verb, file(name, text), memory, '--source-lang=en', '--target-lang=es'];
  expect(String(spawnSync(process.execPath, words, { env }).stderr)).toContain('--target-file');
});

test('the page cannot start a program for hints', async () => {
  const note = file('started.json');
  const engine = createEngine({ workspace: dirname(dirname(memory)), settingsFolder: dirname(note) }, {});
  onTestFinished(() => engine.close());
  const input = {
    memory: { files: [memory] },
    file: file('sentences.txt', 'pay the file\n'),
    languages: { source: 'en', target: 'es' },
    least: 0.6,
    all: false,
    method: 'strengths',
    aligner: true,
    engine: { command: mock('hanging', note), timeout: 5 },
  };
  expect(await engine.call({ command: 'hints.files', input })).toMatchObject({
    ok: false,
    error: { code: 'usage', message: 'Files are given hints on the command line.' },
  });
  expect(existsSync(note)).toBe(false);
});
