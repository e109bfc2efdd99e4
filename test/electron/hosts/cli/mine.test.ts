import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { file } from '../../formats/files.ts';
import { madeUpCorpus } from '../../madeUpCorpus.ts';
import { MAIN } from '../server.ts';

const env = { ...process.env, TERMLOOM_WORKSPACE: file('workspace'), TERMLOOM_SETTINGS: file('settings') };
const run = (...args) => spawnSync(process.execPath, [MAIN, ...args], { env, encoding: 'utf8' });

test('a glossary is mined from text that is never exported', { timeout: 60_000 }, () => {
  const [project, extra] = [file('mine.termloom'), file('extra.tsv')];
  writeFileSync(
    extra,
    madeUpCorpus(60)
      .map(({ texts }) => `${texts.join('\t')}\n`)
      .join(''),
  );
  run('new', project, '--source-lang', 'en', '--target-lang', 'eo');
  expect(run('import', project, extra, '--for-alignment').stdout).toMatch('60 added');
  expect(run('termbank', 'mine', project).stdout).toMatch(/^Found \d+ term pairs in 60 sentence pairs/);
  expect(run('termbank', 'export', project, '--format', 'tsv').stdout).toMatch('affidavit\tzorba');
  expect(run('export', project, '--format', 'jsonl')).toMatchObject({ status: 0, stdout: '' });
});
