import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { file } from '../../formats/files.ts';
import { openTestProject } from '../../testProject.ts';
import { MAIN } from '../server.ts';

const env = { ...process.env, TERMLOOM_WORKSPACE: file('workspace'), TERMLOOM_SETTINGS: file('settings') };
const run = (...args) => spawnSync(process.execPath, [MAIN, ...args], { env, encoding: 'utf8' });

test('a glossary import is listed and taken back, and a failed backup is a warning', () => {
  const { path } = openTestProject([['a lien', 'un gage']]);
  const glossary = file('law.tsv', 'lien\tgage\n');
  expect(run('termbank', 'import', path, glossary)).toMatchObject({ status: 0, stderr: '' });
  const rows = run('backups', path, '--now').stdout.trimEnd().split('\n').slice(1);
  expect(rows).toEqual([
    expect.stringMatching(/Z +Made on request +none \(of 1\)$/),
    expect.stringContaining('Before importing the glossary law.tsv'),
  ]);
  expect(run('backups', path, '--restore', rows[1].split(' ')[0]).status).toBe(0);
  expect(run('termbank', 'export', path, '--format', 'jsonl', '--annotator', 'a')).toMatchObject({
    status: 0,
    stdout: '',
  });

  rmSync(`${path}.backups`, { recursive: true });
  writeFileSync(`${path}.backups`, '');
  expect(run('termbank', 'import', path, glossary)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: No backup could be made/),
  });
});
