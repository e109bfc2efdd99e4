import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../testProject.ts';

const MAIN = resolve(import.meta.dirname, '../../../../../../electron/hosts/cli/main.ts');

function folderOf(files) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), `${text}\n`);
  const run = (line) => spawnSync(process.execPath, [MAIN, ...line.split(' ')], { cwd, encoding: 'utf8' });
  const score = (line) => {
    const { stdout, stderr } = run(`score ${line} --lang hi --json`);
    expect(stdout, stderr).not.toBe('');
    const { scores, signatures } = JSON.parse(stdout);
    return { ...scores, signature: signatures.wordgroup, stderr };
  };
  return { run, score };
}

const conllu = (...words) =>
  words.map((word, i) => [i + 1, word.split('/')[0], '_', word.split('/')[1], ...'______'].join('\t')).join('\n');

test('synonyms come from a list, a gold file or a project', { timeout: 60_000 }, () => {
  const term = {
    source: { spans: [[0, 4]], text: 'book', variants: ['volume'] },
    target: { spans: [[0, 5]], text: 'किताब', variants: ['पुस्तक'] },
  };
  const { run, score } = folderOf({
    ref: 'किताब में\nघर में',
    out: 'पुस्तक में\nघर में',
    list: 'किताब, पुस्तक',
    'gold.jsonl': JSON.stringify({ id: '1', source: 'book', target: 'किताब', status: 'done', terms: [term] }),
  });
  expect(run('new p.termloom --source-lang en --target-lang hi').status).toBe(0);
  expect(run('import p.termloom gold.jsonl --annotator A').status).toBe(0);
  expect(score('ref out')).toMatchObject({ wordgroup: 50, signature: expect.stringContaining('syn:none') });
  for (const [option, source] of [
    ['--synonyms list', 'list'],
    ['--gold gold.jsonl', 'gold'],
    ['--gold p.termloom', 'gold'],
  ]) {
    const { wordgroup, signature } = score(`ref out ${option}`);
    // The head scores 0.5 twice over and the postposition 1; the second line is perfect.
    expect(wordgroup).toBeCloseTo((100 * (2 / 3 + 1)) / 2, 1);
    expect(signature).toContain(`syn:${source}-`);
  }
  expect(run('score ref out --lang de --gold gold.jsonl').stderr).toContain('for Hindi');
});

test('CoNLL-U gives the tags, and its text to the other metrics', { timeout: 60_000 }, () => {
  const { score } = folderOf({ ref: conllu('घर/NOUN'), out: conllu('घर/ADV'), plain: 'घर' });
  expect(score('ref out')).toMatchObject({
    wordgroup: 75,
    ter: 0,
    signature: expect.stringContaining('conllu+conllu'),
  });
  expect(score('ref plain').stderr).toContain('Only one of the files is CoNLL-U');
});
