import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { file } from '../../formats/files.ts';

const MAIN = fileURLToPath(new URL('../../../../electron/hosts/cli/main.ts', import.meta.url));
const env = { ...process.env, TERMLOOM_WORKSPACE: file('workspace'), TERMLOOM_SETTINGS: file('settings') };
const map = (source, target, ...args) =>
  spawnSync(
    process.execPath,
    [MAIN, 'map', file('en.txt', source), file('de.txt', target), '--source-lang=en', '--target-lang=de', ...args],
    { env, encoding: 'utf8' },
  );

test('map writes each pair once, as written, with the parts that matched', () => {
  const { stdout } = map('Dose of chemotherapy\t0.9\t4\r\n\r\nDose of chemotherapy\r\n', 'Chemotherapiedosis\nHaus\n');
  expect(stdout).toMatch(/^Dose of chemotherapy\tChemotherapiedosis\t[01]\.\d{3}\t.*\n$/);
  expect(stdout.split('\t')[3]).toBe('Dose = dosis (spelling); chemotherapy = Chemotherapie (spelling)\n');
});

test('map learns from a glossary, or from two line-aligned files', () => {
  const entry =
    '<langSet xml:lang="en"><tig><term>dog</term></tig></langSet><langSet xml:lang="de"><tig><term>Hund</term></tig></langSet>';
  const tbx = file('g.tbx', `<martif type="TBX"><text><body><termEntry>${entry}</termEntry></body></text></martif>`);
  const aligned = ['--corpus', file('a.txt', 'dog\ncat\n'), '--corpus', file('b.txt', 'Hund\nKatze\n')];
  for (const corpus of [['--corpus', tbx], aligned])
    expect(map('dog\n', 'Hund\n', ...corpus).stdout).toMatch(/^dog\tHund\t.*\tdog = Hund \(dictionary\)\n$/);
});

test('map warns of an empty list, and refuses bad input', () => {
  expect(map('\n', 'Hund\n')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(/no terms.*en\.txt/),
  });
  expect(map('dog\n\t0.5\n', 'Hund\n')).toMatchObject({ status: 1, stderr: expect.stringContaining('en.txt, line 2') });
  expect(map('dog\n', 'Hund\n', '--min-score', '40').status).toBe(2);
});

const TABLE = 'dog Hund 0.8\ndog Katze 0.02\ndog , 0.15\nNULL Hund 0.3\ninfection Infektion 0.9\n';
const dictionary = (...args) =>
  spawnSync(process.execPath, [MAIN, 'dictionary', '--source-lang=en', '--target-lang=de', ...args], {
    env,
    encoding: 'utf8',
  });

test('map links words by a table, and says when its resources hold nothing', () => {
  expect(map('dog\n', 'Katze\nHund\n', '--dictionary', file('lex', TABLE)).stdout).toMatch(
    /^dog\tHund\t.*\tdog = Hund \(dictionary\)\n$/,
  );
  const { stderr } = map(
    'dog\n',
    'Hund\n',
    '--dictionary',
    file('weak', 'dog Hund 0.05\n'),
    '--corpus',
    file('none.tsv', ''),
  );
  expect(stderr).toMatch(/passed the filter.*weak/);
  expect(stderr).toMatch(/no pairs.*none\.tsv/);
});

test('dictionary filters a table, says when nothing is left, and names a bad line', () => {
  const table = file('lex', TABLE);
  expect(dictionary(table).stdout).toBe('dog\tHund\t0.800\ninfection\tInfektion\t0.900\n');
  expect(dictionary(table, '--write=transliterations').stdout).toBe('infection\tInfektion\t0.900\n');
  expect(dictionary(table, '--write=invalid')).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('No invalid pairs'),
  });
  expect(dictionary(file('bad', `${TABLE}cat Katze\n`))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('bad, line 6'),
  });
});

test('dictionary learns words from parallel text, and not punctuation', () => {
  const { stdout } = dictionary(file('a.txt', 'dog!\ncat!\n'), file('b.txt', 'Hund!\nKatze!\n'));
  expect(stdout).toMatch(/^cat\tkatze\t[\d.]+\ndog\thund\t[\d.]+\n$/);
});
