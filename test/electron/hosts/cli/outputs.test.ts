import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { namedFiles } from '../../../../electron/engine/namedFiles.ts';
import { CommandFiles } from '../../../../electron/formats/io/CommandFiles.ts';
import { Input } from '../../../../electron/formats/io/input.ts';
import { writeWhole } from '../../../../electron/formats/io/output.ts';
import { Notices } from '../../../../electron/formats/notices.ts';
import { path as pathSchema } from '../../../../shared/commands/declare.ts';
import { commands } from '../../../../shared/commands/index.ts';
import { scratchFolder } from '../../testProject.ts';
import { annotatedProject, contents, LANGUAGES, MAIN, termloom } from './usersFiles.ts';

const ADAPT = ['adapt', 'g.tsv', ...LANGUAGES, '--as=in-domain'];
const CORPUS = 'un gage\nun chat\n';

function adaptFolder() {
  const folder = scratchFolder();
  fs.writeFileSync(join(folder, 'g.tsv'), 'en\tfr\nlien\tgage\n');
  fs.writeFileSync(join(folder, 'corpus'), CORPUS);
  fs.symlinkSync('g.tsv', join(folder, 'soft'));
  fs.linkSync(join(folder, 'g.tsv'), join(folder, 'hard'));
  fs.symlinkSync('.', join(folder, 'here'));
  return folder;
}

function opened(path, flags) {
  const file = fs.openSync(path, flags);
  onTestFinished(() => fs.closeSync(file));
  return file;
}

test.each([
  ['--out=g.tsv', 'it is one of the files to be read'],
  ['--rest=soft', 'the same file as g.tsv'],
  ['--out=hard', 'the same file as g.tsv'],
  ['--out=here/./g.tsv', 'the same file as g.tsv'],
  ['--out=corpus', 'standard input'],
  ['--out=new --rest=here/new', 'the same file as here/new'],
  ['--out=new --rest=new', 'for another purpose'],
])('adapt %s is refused, and changes nothing', (flags, cause) => {
  const folder = adaptFolder();
  const before = contents(folder);
  const stdio = [opened(join(folder, 'corpus'), 'r'), 'pipe', 'pipe'];
  const result = termloom(folder, [...ADAPT, ...flags.split(' ')], { stdio });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(contents(folder)).toEqual(before);
});

test('standard output is an output too', () => {
  const folder = adaptFolder();
  const appending = (name, ...flags) =>
    termloom(folder, [...ADAPT, ...flags], { input: CORPUS, stdio: ['pipe', opened(join(folder, name), 'a'), 'pipe'] });
  const before = contents(folder);
  expect(appending('hard').status).toBe(2);
  expect(appending('corpus', '--rest=corpus').status).toBe(2);
  expect(contents(folder)).toEqual(before);
  expect(appending('both', '--rest=/dev/stdout').status).toBe(0);
  expect(fs.readFileSync(join(folder, 'both'), 'utf8')).toBe(CORPUS);
});

const WITH_OUTPUT = {
  'corpus.export': (out) => ({ format: 'jsonl', out }),
  'termbank.export': (out) => ({ format: 'tsv', out }),
  'agreement.export': (out) => ({ format: 'json', out }),
  'evaluation.export': (out) => ({ format: 'json', into: 'target', out }),
  'judgement.export': (out) => ({ format: 'json', out }),
  'team.copy': (out) => ({ annotator: 'c', portion: { kind: 'all' }, out }),
  'terms.evaluate': (details, system) => ({ outputs: [system], details }),
};

test('these tests know every command that has an output', () => {
  const probe = { out: 'x', rest: 'x', details: 'x' };
  const writing = Object.keys(commands).filter((name) => namedFiles(probe, commands[name].input).length > 0);
  expect(writing.toSorted()).toEqual([...Object.keys(WITH_OUTPUT), 'training.adapt'].toSorted());
});

test.each(Object.keys(WITH_OUTPUT))('in the app’s threads, %s replaces no part of any project', async (command) => {
  const app = await annotatedProject({ threads: true });
  const at = (name) => join(app.folder, name);
  fs.writeFileSync(at('system'), 'un gage\nle gage\n');
  await app.call('evaluation.add', { files: [at('system')], into: 'target' });
  await app.call('backups.make');
  await app.restart();
  const backups = fs.readdirSync(`${app.path}.backups`).map((name) => join(`${app.path}.backups`, name));
  fs.copyFileSync(app.path, at('other.db'));
  await app.open(1);
  fs.symlinkSync(app.path, at('soft'));
  fs.linkSync(app.path, at('hard'));
  fs.linkSync(`${app.path}-wal`, at('log'));
  const sideFiles = ['-wal', '-shm', '-journal'].map((ending) => app.path + ending);
  const names = fs.readdirSync(app.folder);
  const run = (out) => app.call(command, WITH_OUTPUT[command](out, at('system')));
  for (const out of [
    app.path,
    ...sideFiles,
    ...backups,
    ...['soft', 'hard', 'log', 'other.db', 'other.db-wal'].map(at),
  ])
    await expect(run(out)).rejects.toMatchObject({ code: 'bad-input', message: expect.stringContaining(out) });
  expect(fs.readdirSync(app.folder)).toEqual(names);
  await run(at('free'));
  expect(fs.statSync(at('free')).size).toBeGreaterThan(0);
});

test('the details of a scoring do not replace what is scored', async () => {
  const app = await annotatedProject();
  const system = join(app.folder, 'system');
  fs.writeFileSync(system, 'un gage\nle gage\n');
  await expect(app.call('terms.evaluate', { outputs: [system], details: system })).rejects.toThrow('to be read');
  expect(fs.readFileSync(system, 'utf8')).toBe('un gage\nle gage\n');
});

test.each([
  ['out.fr', 'out.en', { format: 'tagged' }],
  ['out.card.md', 'out', { format: 'jsonl', gold: {} }],
])('a sibling %s that links to %s is refused', async (link, target, input) => {
  const app = await annotatedProject();
  fs.writeFileSync(join(app.folder, target), 'earlier');
  fs.symlinkSync(target, join(app.folder, link));
  await expect(app.call('corpus.export', { ...input, out: join(app.folder, 'out') })).rejects.toThrow('another output');
  expect(fs.readFileSync(join(app.folder, target), 'utf8')).toBe('earlier');
});

test('a file that is read only after the output is opened is kept', async () => {
  const folder = adaptFolder();
  const [before, out] = [contents(folder), join(folder, 'corpus')];
  const writing = CommandFiles.during({ named: () => [folder, out], project: undefined }, () =>
    writeWhole(out, async (output) => {
      await output.open();
      await Input.open(out, { notices: new Notices() });
    }),
  );
  await expect(writing).rejects.toThrow('to be read');
  expect(contents(folder)).toEqual(before);
});

test('paths are found wherever a command declares them', () => {
  const schema = z.object({
    name: z.string(),
    files: z.array(pathSchema.max(9)).default([]),
    terms: z.union([z.literal('termbank'), z.object({ list: pathSchema })]).optional(),
  });
  expect(namedFiles({ name: 'a', files: ['b', 'c'], terms: { list: 'd' } }, schema)).toEqual(['b', 'c', 'd']);
});

async function withClosedOutput(folder, args, input = '') {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd: folder });
  child.stdout.destroy();
  child.stdin.end(input);
  return (await once(child, 'exit'))[0];
}

test('the data card is written even if standard output closes early', async () => {
  const app = await annotatedProject();
  await app.close();
  const args = ['export', app.path, '--format=jsonl', '--gold'];
  termloom(app.folder, [...args, '--card=whole.md']);
  expect(await withClosedOutput(app.folder, [...args, '--card=early.md'])).toBe(0);
  const [whole, early] = ['whole.md', 'early.md'].map((name) => fs.readFileSync(join(app.folder, name), 'utf8'));
  expect(early).toContain('| Term pairs | 1 |');
  expect(early).toBe(whole);
  expect(await withClosedOutput(app.folder, args)).toBe(0);
  expect(termloom(app.folder, [...args, '--out=/dev/null']).stderr).toContain('No data card');
});

test('so is the rest of a corpus, and a later failure is still reported', async () => {
  const folder = adaptFolder();
  const long = CORPUS.repeat(10_000);
  expect(await withClosedOutput(folder, [...ADAPT, '--rest=rest'], long)).toBe(0);
  expect(fs.readFileSync(join(folder, 'rest'), 'utf8')).toBe('un chat\n'.repeat(10_000));
  expect(await withClosedOutput(folder, [...ADAPT, '--rest=rest'], `${long}\0\n`)).toBe(1);
});

test('the data card shows names as they are written', async () => {
  const app = await annotatedProject();
  await app.call('project.join', { name: 'R&amp;D ~$1$~ #' });
  await app.as('R&amp;D ~$1$~ #').finish(1, ['lien', 'gage']);
  await app.call('corpus.export', { format: 'jsonl', gold: {}, out: join(app.folder, 'gold') });
  expect(fs.readFileSync(join(app.folder, 'gold.card.md'), 'utf8')).toContain(String.raw`R\&amp;D \~\$1\$\~ \#.`);
});
