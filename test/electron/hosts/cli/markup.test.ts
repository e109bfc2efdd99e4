import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { file } from '../../formats/files.ts';

const MAIN = fileURLToPath(new URL('../../../../electron/hosts/cli/main.ts', import.meta.url));
const env = { ...process.env, TERMLOOM_WORKSPACE: file('workspace'), TERMLOOM_SETTINGS: file('settings') };
const EN_DE = ['--source-lang=en', '--target-lang=de'];
const verb = () => [MAIN, 'markup', file('terms.tsv', 'fee\tGebühr\n')];
const markUp = (input, ...args) => spawnSync(process.execPath, [...verb(), ...args], { env, input, encoding: 'utf8' });

test('markup ranks the forms of a dictionary by a corpus, a line for a line', () => {
  const dictionary = file('de.dic', '1\nGebühr/P\n');
  writeFileSync(dictionary.replace(/dic$/, 'aff'), 'SET UTF-8\nSFX P Y 1\nSFX P 0 en .\n');
  const forms = [
    `--hunspell=${dictionary}`,
    `--corpus=${file('de.txt', 'Gebühren, Gebühren, Gebühren\neine Gebühr\n')}`,
  ];
  expect(markUp('no fees\n\nnone', ...EN_DE, '--format=moses', ...forms)).toMatchObject({
    status: 0,
    stderr: '',
    stdout: 'no <term translation="Gebühren||Gebühr" prob="0.75||0.25">fees</term>\n\nnone\n',
  });
});

test('markup reverses a glossary, and names the line that is not UTF-8', () => {
  const input = Buffer.concat([Buffer.from('Gebühren\n'), Buffer.from('Gebühr\n', 'latin1')]);
  expect(markUp(input, '--source-lang=de', '--target-lang=en', '--reverse', '--format=wmt')).toMatchObject({
    status: 1,
    stdout: '{"de":"Gebühren","terms":{"Gebühr":"fee"}}\n',
    stderr: expect.stringContaining('standard input, line 2'),
  });
  expect(markUp('', '--format=wmt')).toMatchObject({ status: 2, stderr: expect.stringContaining('--source-lang') });
});

test('markup answers a line before its input ends, and stops at Ctrl+C', async () => {
  const child = spawn(process.execPath, [...verb(), ...EN_DE, '--format=inline'], { env });
  onTestFinished(() => void child.kill('SIGKILL'));
  child.stdin.write('a fee\n');
  expect(String(await once(child.stdout, 'data'))).toBe('a <S> fee <C> Gebühr </C>\n');
  child.kill('SIGINT');
  expect((await once(child, 'exit'))[0]).not.toBe(0);
});
