import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { file } from '../../formats/files.ts';
import { openTestProject } from '../../testProject.ts';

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

test('Moses mark-up keeps hyphenated words whole, and reads the tokeniser’s hyphens and escapes', () => {
  const terms = file('signs.tsv', "court\tGericht\ncost-benefit\tKosten-Nutzen\nR&D\tFuE\nworkers'\tArbeiter\n");
  const input =
    'a court-appointed ex-court man in court\ncost @-@ benefit\ncourt @-@ appointed ex @-@ court\nR &amp; D &quot; & workers &apos; pay\n';
  const { stdout } = spawnSync(process.execPath, [MAIN, 'markup', terms, ...EN_DE, '--format=moses'], {
    env,
    input,
    encoding: 'utf8',
  });
  const tag = (translation, text) => `<term translation="${translation}" prob="1">${text}</term>`;
  expect(stdout.split('\n')).toEqual([
    `a court-appointed ex-court man in ${tag('Gericht', 'court')}`,
    tag('Kosten-Nutzen', 'cost @-@ benefit'),
    'court @-@ appointed ex @-@ court',
    `${tag('FuE', 'R &amp; D')} &quot; &amp; ${tag('Arbeiter', 'workers &apos;')} pay`,
    '',
  ]);
});

test('the usual translation comes first with its share of the marks, from a project and from its exports', async () => {
  const targets = ['Abgabe', 'Gebühr', 'Gebühr', 'Gebühr'];
  const app = openTestProject(
    targets.map((target) => ['the fee', `die ${target}`]),
    { languages: ['en', 'de'] },
  );
  for (const [n, target] of targets.entries()) await app.finish(n + 1, ['fee', target]);
  const moses = (...args) =>
    spawnSync(process.execPath, [MAIN, 'markup', ...args, '--format=moses'], { env, input: 'fee', encoding: 'utf8' })
      .stdout;
  const weighted = '<term translation="Gebühr||Abgabe" prob="0.75||0.25">fee</term>\n';
  expect(moses(app.path, '--annotator=a')).toBe(weighted);
  for (const format of ['jsonl', 'csv', 'tsv', 'xlsx', 'tbx']) {
    const out = `${app.folder}/terms.${format}`;
    await app.call('termbank.export', { format, out });
    expect(moses(out, ...EN_DE)).toBe(format === 'tbx' ? weighted.replace('0.75||0.25', '0.5||0.5') : weighted);
  }
  const other = openTestProject([], { languages: ['en', 'de'] });
  await other.call('termbank.import', { file: `${app.folder}/terms.csv` });
  expect(moses(other.path, '--annotator=a')).toBe(weighted);
});

test('an unclear table is refused with advice that markup can follow', () => {
  const terms = file('unclear.csv', 'Term,Definition\nfee,Money that is paid for a service.\n');
  expect(
    spawnSync(process.execPath, [MAIN, 'markup', terms, ...EN_DE, '--format=wmt'], {
      env,
      input: '',
      encoding: 'utf8',
    }),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('title the two columns with their languages'),
  });
});
