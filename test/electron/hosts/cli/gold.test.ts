import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { formats } from '../../../../electron/formats/registry.ts';
import { file, jsonl } from '../../formats/files.ts';
import { MAIN } from '../server.ts';

const env = { ...process.env, TERMLOOM_WORKSPACE: file('workspace'), TERMLOOM_SETTINGS: file('settings') };
const run = (...args) => spawnSync(process.execPath, [MAIN, ...args], { env, encoding: 'utf8' });
const project = file('laws.termloom');
const gold = (...flags) => run('export', project, '--format', 'jsonl', '--gold', ...flags);
const termCounts = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line).terms.length);

beforeAll(() => {
  const lien = { source: 'lien', target: { text: 'gage', variants: ['privilège'] } };
  const writ = { source: 'writ', target: 'bref' };
  const work = (...lists) =>
    jsonl(lists.map((terms, i) => ({ id: `s${i + 1}`, source: `lien writ ${i}`, target: 'gage bref', terms })));
  run('new', project, '--source-lang', 'en', '--target-lang', 'fr');
  run('import', project, work([lien, writ], [], [writ]), '--annotator', 'A');
  run('import', project, work([lien], []), '--annotator', 'B');
}, 30_000);

test('flags go before the project’s rule', () => {
  expect(termCounts(gold())).toEqual([1, 0]);
  expect(termCounts(gold('--rule', 'union', '--singles', '--with-terms-only'))).toEqual([2, 1]);
});

test('the data card has the counts, the agreement, the rule and the open disputes', () => {
  const path = file('card.md');
  expect(termCounts(gold('--card', path, '--with-terms-only'))).toEqual([1]);
  const card = readFileSync(path, 'utf8');
  for (const part of [
    '| Sentence pairs | 1 |',
    '| French (target) | 1 | 1 | 1.00 |',
    '| Not finished by enough annotators | 1 |',
    '| Without terms, left out on request | 1 |',
    // Of 10 tokens, both marked 2 and only A 2 more: (0.8 - 0.56) / (1 - 0.56).
    '| Cohen’s kappa, both sides | 0.545 ',
    '**unanimous**',
    '| Not marked by all | 0 | 1 | 0 |',
    'open or flagged dispute: s1.',
  ]) {
    expect(card).toContain(part);
  }
});

test.each(formats.corpusOut.map(({ name }) => name))('the card lies beside a %s export', (format) => {
  const out = file('gold');
  expect(run('export', project, '--gold', '--format', format, '--out', out)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Wrote 2 pairs'),
  });
  expect(readFileSync(`${out}.card.md`, 'utf8')).toContain('# Gold set: laws');
});

test('without its card, the export is not written either', () => {
  const out = file('gold.jsonl');
  mkdirSync(`${out}.card.md`);
  expect(gold('--out', out).status).toBe(1);
  expect(existsSync(out)).toBe(false);
});

test('flags that do not go together are wrong usage', () => {
  expect(gold('--annotator', 'A').status).toBe(2);
  expect(run('export', project, '--format', 'jsonl', '--annotator', 'A', '--singles').status).toBe(2);
});
