import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { file } from '../../formats/files.ts';
import { asLines, asPage, ENGLISH, GERMAN, LEASE } from '../../formats/paired/lease.ts';
import { MAIN } from '../server.ts';

const env = { ...process.env, TERMLOOM_SETTINGS: file('settings'), TERMLOOM_MODEL: 'none' };
const run = (...args) => spawnSync(process.execPath, [MAIN, ...args], { env, encoding: 'utf8' });
const LANGUAGES = ['--source-lang=en', '--target-lang=de'];
const parsed = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const upTo = (count) => Array.from({ length: count }, (_, n) => n);

function newProject() {
  const path = file('p.termloom');
  run('new', path, ...LANGUAGES);
  return path;
}

test('--lines numbers every line from 0, the empty ones too', () => {
  const english = file('a.en', asLines(['', ...ENGLISH.toSpliced(3, 0, '')]));
  const german = file('a.de', asLines(GERMAN.toSpliced(7, 1).toSpliced(3, 0, ' ')));
  const records = parsed(run('pair', english, german, ...LANGUAGES, '--lines'));
  expect(records.flatMap(({ sentences }) => sentences.source)).toEqual(upTo(16));
  expect(records.flatMap(({ sentences }) => sentences.target)).toEqual(upTo(14));
  expect(records[1]).toEqual({
    source: ENGLISH[0],
    target: GERMAN[0],
    score: expect.any(Number),
    sentences: { source: [1], target: [0] },
  });
  expect(records[4].sentences).toEqual({ source: [4], target: [3] });
  expect(records[9]).toMatchObject({ source: ENGLISH[7], target: '', sentences: { source: [9], target: [] } });
});

test('importing the output of pair is importing the documents', () => {
  const files = [
    file('lease.en.html', asPage([...ENGLISH, '7'])),
    file('lease.de.html', asPage([...GERMAN.toSpliced(7, 1), '7'])),
  ];
  const output = file('lease.jsonl', run('pair', ...files, ...LANGUAGES).stdout);
  const [direct, byOutput] = [newProject(), newProject()];
  const report = run('import', direct, ...files);
  expect(report.stdout).toContain('13 added.\n2 sentences were left out: 1 with no counterpart, 1 without words.');
  expect(run('import', byOutput, output)).toMatchObject({
    stdout: report.stdout.replace('(documents)', '(jsonl)'),
    stderr: '',
  });
  const exported = parsed(run('export', direct, '--format=jsonl'));
  expect(exported.map(({ source, target }) => [source, target])).toEqual(LEASE.toSpliced(7, 1));
  expect(parsed(run('export', byOutput, '--format=jsonl'))).toEqual(exported);
  expect(run('import', direct, output).stdout).toContain('0 added, 13 already there');
});

test('output that has been given terms since is read as any corpus', () => {
  const line = (more) =>
    JSON.stringify({
      source: 'the rent',
      target: 'die Miete',
      score: 1,
      sentences: { source: [0], target: [0] },
      ...more,
    });
  const output = file('a.jsonl', asLines([line({}), line({ terms: [{ source: 'rent', target: 'Miete' }] })]));
  expect(run('import', newProject(), output).stdout).toContain('1 term in 1 pair');
});

test('files of different lengths need --unaligned, and other verbs say what to do', () => {
  const files = [file('a.en', asLines(ENGLISH)), file('a.de', asLines(GERMAN.slice(0, -1)))];
  const project = newProject();
  expect(run('import', project, ...files)).toMatchObject({ status: 1, stderr: expect.stringContaining('--unaligned') });
  expect(run('import', project, files[0], '--unaligned').status).toBe(2);
  expect(run('import', project, ...files, '--unaligned').stdout).toContain('13 added');
  const hints = run('hints', files[0], files[0], '--target-file', files[1], ...LANGUAGES);
  expect(hints.stderr).toMatch(/14 lines.*termloom pair/);
});
