import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../../electron/nlp/statistics/random.ts';
import { file, jsonl } from '../../formats/files.ts';
import { madeUpCorpus } from '../../madeUpCorpus.ts';

const MAIN = fileURLToPath(new URL('../../../../electron/hosts/cli/main.ts', import.meta.url));
const env = { ...process.env, TERMLOOM_WORKSPACE: file('workspace'), TERMLOOM_SETTINGS: file('settings') };
const run = (...args) => spawnSync(process.execPath, [MAIN, ...args], { env, encoding: 'utf8' });
const start = (...args) => spawn(process.execPath, [MAIN, ...args], { env });
const lines = (text) => text.trimEnd().split('\n');

function newProject() {
  const path = file('p.termloom');
  expect(run('new', path, '--source-lang', 'en', '--target-lang', 'FR')).toMatchObject({ status: 0, stderr: '' });
  return path;
}

test('a corpus goes in, gets suggestions and a check-up, and comes out', () => {
  const project = newProject();
  const terms = [{ source: { text: 'lien' }, target: { text: 'gage' } }];
  const corpus = jsonl([
    { source: 'a lien', target: 'un gage', terms },
    { source: 'no lien', target: 'nul gage', terms: [] },
    { source: 'the writ', target: 'le bref' },
  ]);
  expect(run('import', project, corpus, '--annotator', 'Annotator A').stdout).toBe(
    'Read 3 pairs (jsonl): 3 added.\nAnnotations by Annotator A: 1 term in 2 pairs.\n',
  );
  const glossary = run('termbank', 'import', project, file('g.txt', 'bref\twrit\nseul\n'), '--reverse');
  expect(glossary.stdout).toBe('Read 2 term pairs (tsv): 1 added, 1 left out.\n');
  expect(glossary.stderr).toMatch(/^warning: .*g\.txt, line 2/);

  expect(lines(run('suggest', project).stdout).map((line) => JSON.parse(line))).toMatchObject([
    {
      id: '3',
      terms: [
        {
          source: { spans: [[4, 8]] },
          score: expect.any(Number),
          confident: expect.any(Boolean),
          reason: expect.any(String),
        },
      ],
    },
  ]);
  const pointed = run('suggest', project, '--at', jsonl([{ id: '2', side: 'target', offset: 5 }]));
  expect(JSON.parse(pointed.stdout)).toMatchObject({ id: '2', terms: [{ source: { text: 'lien' } }] });
  expect(JSON.parse(run('checkup', project, '--json').stdout)).toMatchObject({
    findings: [{ id: '2', kind: 'missing-pair', term: { target: { spans: [[4, 8]], text: 'gage' } } }],
  });
  expect(lines(run('checkup', project).stdout)[1]).toMatch(/^2 +missing-pair +lien +gage$/);
  expect(lines(run('termbank', 'export', project, '--format', 'tsv').stdout)).toHaveLength(3);

  const out = file('gold');
  expect(run('export', project, '--format', 'tagged', '--out', out)).toMatchObject({ status: 0, stdout: '' });
  expect(lines(readFileSync(`${out}.fr`, 'utf8'))[0]).toBe('un gage ||| trm1:gage:| ||| 1:1-1');
  expect(readdirSync(dirname(project))).toEqual(['p.termloom', 'p.termloom.backups']);
});

test('bad input exits with 1, and wrong usage with 2', () => {
  const project = newProject();
  for (const [status, message, ...args] of [
    [1, /2 lines.*1 line/, 'import', project, file('a.en', 'a\nb\n'), file('a.fr', 'c\n')],
    [1, /absent\.tsv/, 'import', project, file('absent.tsv')],
    [1, /p\.termloom/, 'new', project, '--source-lang', 'en', '--target-lang', 'fr'],
    [1, /is a project/, 'export', project, '--format', 'jsonl', '--out', project],
    [2, /unknown command 'improt'/, 'improt'],
    [2, /language tag/, 'new', file('q'), '--source-lang', 'english', '--target-lang', 'fr'],
    [2, /jsonl, tagged/, 'export', project, '--format', 'doc'],
    [2, /--out/, 'export', project, '--format', 'tagged'],
    [2, /too many arguments/, 'import', project, 'a', 'b', 'c'],
  ]) {
    expect(run(...args)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
  }
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('termbank') });
  expect(run('split', '--help').stdout).toMatch(/--lang <tag> .*\(required\)/);
});

const corpusOf = (pairs) =>
  file('many.tsv', Array.from({ length: pairs }, (_, i) => `writ ${i}\tbref ${i}\n`).join(''));

test('a reader that closes the pipe early is no failure', async () => {
  const project = newProject();
  run('import', project, corpusOf(20_000));
  const child = start('export', project, '--format', 'jsonl');
  child.stdout.once('data', () => child.stdout.destroy());
  const [[status], stderr] = await Promise.all([once(child, 'close'), child.stderr.toArray()]);
  expect([status, stderr.join('')]).toEqual([0, '']);
});

test.skipIf(process.platform === 'win32')('Ctrl+C cancels an import, and leaves one clean file', async () => {
  const project = newProject();
  const child = start('import', project, corpusOf(500_000));
  await expect.poll(() => readdirSync(dirname(project)).length, { interval: 10, timeout: 30_000 }).toBeGreaterThan(1);
  child.kill('SIGINT');
  const [[status], stderr] = await Promise.all([once(child, 'close'), child.stderr.toArray()]);
  expect([status, stderr.join('')]).toEqual([1, expect.stringMatching(/cancelled/i)]);
  expect(readdirSync(dirname(project))).toEqual(['p.termloom']);
  expect(run('export', project, '--format', 'jsonl')).toMatchObject({ status: 0, stdout: '' });
});

test('align warns of the passages of a document that were moved or left out, and of nothing else', () => {
  const random = seededRandom(1);
  const numbers = Array.from({ length: 400 }, () =>
    Array.from({ length: 5 + Math.floor(random() * 15) }, () => Math.floor(300 * random() ** 2)),
  );
  const [sources, targets] = [0xac00, 0x4e00].map((script) =>
    numbers.map((words) => `${words.map((n) => String.fromCodePoint(script + n)).join(' ')} .`),
  );
  const wordsIn = (sentences) => sentences.join(' ').split(' ').length;
  const write = (name, all, last) => file(name, `${all.slice(0, 300).join(' ')}\n${last.join(' ')}\n`);
  const options = ['--source-lang', 'ko', '--target-lang', 'zh', '--tokenizer', 'whitespace'];
  const source = write('a.txt', sources, sources.slice(300));
  const align = (last) => run('align', source, write('b.txt', targets, last), ...options);
  const expectWarning = (warning, name, passage) => {
    expect(warning).toMatch(`words of ${name} found no counterpart`);
    expect(warning).toMatch(/another place \(line 2, words \d+ to [\d,]+\)$/);
    expect(Number(/About (\d+)/.exec(warning)[1]) / wordsIn(passage)).toBeCloseTo(1, 0.5);
  };
  expect(align(targets.slice(300))).toMatchObject({ status: 0, stderr: '' });

  const shortened = lines(align(targets.slice(330)).stderr);
  expect(shortened).toHaveLength(1);
  expectWarning(shortened[0], 'a.txt', sources.slice(300, 330));

  const moved = lines(align([...targets.slice(330), ...targets.slice(300, 330)]).stderr);
  expect(moved).toHaveLength(2);
  expectWarning(moved[0], 'a.txt', sources.slice(300, 330));
  expectWarning(moved[1], 'b.txt', targets.slice(300, 330));
});

test('align writes a line of links for every line, and refuses files of different lengths', () => {
  const pairs = [...madeUpCorpus(80), { texts: ['', 'tamu'] }];
  const [source, target] = [0, 1].map((side) =>
    file(`side${side}.txt`, pairs.map(({ texts }) => `${texts[side]}\n`).join('')),
  );
  const languages = ['--source-lang', 'en', '--target-lang', 'eo'];
  const output = run('align', source, target, ...languages).stdout.split('\n');
  expect(output[0].split(' ')).toEqual(expect.arrayContaining(pairs[0].links));
  expect(output.slice(80)).toEqual(['', '']);
  expect(run('align', source, file('short.txt', 'tamu\n'), ...languages)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/81 lines.*1 line/),
  });
});
