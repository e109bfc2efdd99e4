import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { file, readCorpus } from '../../formats/files.ts';

vi.setConfig({ testTimeout: 60_000 });
const MAIN = fileURLToPath(new URL('../../../../electron/hosts/cli/main.ts', import.meta.url));
const env = { ...process.env, TERMLOOM_WORKSPACE: file('workspace'), TERMLOOM_SETTINGS: file('settings') };
const LANGUAGES = ['--source-lang=en', '--target-lang=de'];
const termloom = (args, input = 'pay the fine\n') =>
  spawnSync(process.execPath, [MAIN, ...args], { env, input, encoding: 'utf8' });
const matchesOf = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line).matches);
const hintsOf = (run) =>
  matchesOf(run)[0][0]
    .words.map(({ text, hint }) => `${text}:${hint}`)
    .join(' ');
const memory = file('memory.tsv', 'pay the fee\tzahle die Gebühr\n');
const glossary = file('terms.tsv', 'fee\tGebühr\npay\tzahle\n');

test('a line for each line, with units counted as in the file', () => {
  const gaps = file(
    'gaps.tsv',
    `good day\tguten Tag\nuntranslated\t\n\n${'pay the fee\tzahle die Gebühr\n'.repeat(6)}`,
  );
  const args = ['hints', gaps, file('new.txt', 'pay the fine\n\nGood day\n'), ...LANGUAGES];
  const run = termloom(args);
  expect(matchesOf(run).map((matches) => matches.map(({ unit }) => unit))).toEqual([[3, 4, 5, 6, 7], [], [0]]);
  expect(run.stderr).toContain('alignment strengths were used');
  expect(matchesOf(termloom([...args, '--all']))[0]).toHaveLength(6);
  expect(matchesOf(termloom([...args, '--min-match=0.7']))[0]).toEqual([]);
});

const tuv = (language, text) => `<tuv xml:lang="${language}"><seg>${text}</seg></tuv>`;
const transUnit = (id, target) => `<trans-unit id="${id}"><source>fee</source>${target}</trans-unit>`;
test.each([
  [
    'm.tmx',
    `<tmx><header srclang="en"/><body><tu>${tuv('en', 'day')}</tu><tu>${tuv('en', 'fee')}${tuv('fr', 'frais')}</tu></body></tmx>`,
  ],
  ['m.po', 'msgid "day"\nmsgstr ""\n\nmsgid "fee"\nmsgstr "frais"\n'],
  [
    'm.xlf',
    `<xliff version="1.2"><file source-language="en" target-language="fr"><body>${transUnit(1, '')}${transUnit(2, '<target>frais</target>')}</body></file></xliff>`,
  ],
])('an untranslated unit keeps its place in %s', async (name, content) => {
  const { records } = await readCorpus(file(name, content), { keepsGaps: true });
  expect(records.map(({ target }) => target)).toEqual(['', 'frais']);
});

test('a line is answered before the next is sent', async () => {
  const child = spawn(process.execPath, [MAIN, 'hints', memory, '-', ...LANGUAGES], { env });
  onTestFinished(() => void child.kill());
  child.stdin.write('pay the fee\n');
  expect(JSON.parse(await once(child.stdout, 'data')).matches).toMatchObject([{ unit: 0, score: 1 }]);
  child.stdin.end();
  expect((await once(child, 'close'))[0]).toBe(0);
});

test('a glossary or a project’s termbank is evidence', () => {
  const expected = 'zahle:keep die:null Gebühr:change';
  expect(hintsOf(termloom(['hints', memory, ...LANGUAGES, '--no-aligner', '--glossary', glossary]))).toBe(expected);
  const project = file('p.termloom');
  termloom(['new', project, ...LANGUAGES]);
  termloom(['import', project, memory]);
  termloom(['termbank', 'import', project, glossary]);
  expect(hintsOf(termloom(['hints', project, '--no-aligner']))).toBe(expected);
});

test('an engine is evidence', () => {
  const script = `const text = require('fs').readFileSync(0, 'utf8');
    process.stdout.write(text.replaceAll('the', 'die').replaceAll('fee', 'Gebühr'));`;
  const engine = `"${process.execPath}" "${file('engine.cjs', script)}"`;
  const run = termloom(['hints', memory, ...LANGUAGES, '--no-aligner', '--method=majority', '--engine', engine]);
  expect(hintsOf(run)).toBe('zahle:null die:keep Gebühr:change');
});

test.each([
  [[memory], 2, '--source-lang'],
  [[memory, ...LANGUAGES, '--min-match=60'], 2, 'up to 1'],
  [[memory, ...LANGUAGES, '--no-aligner'], 2, '--glossary or --engine'],
  [[memory, ...LANGUAGES, '--engine', file('missing')], 1, 'was not found'],
  [[memory, file('long.txt', `fee\n${'fee '.repeat(1001)}`), ...LANGUAGES], 1, 'long.txt, line 2'],
])('bad input is refused: %#', (args, status, message) => {
  expect(termloom(['hints', ...args])).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
