// The sentences are our own; BLEU, chrF and TER are expected as sacreBLEU 2.6.0 gives them.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { file } from '../../formats/files.ts';
import { MAIN } from '../server.ts';

vi.setConfig({ testTimeout: 60_000 });

const env = { ...process.env, TERMLOOM_WORKSPACE: file('workspace'), TERMLOOM_SETTINGS: file('settings') };
const score = (...args) => spawnSync(process.execPath, [MAIN, 'score', ...args], { env, encoding: 'utf8' });

function written(name, lines) {
  const path = file(name);
  writeFileSync(path, lines.map((line) => `${line}\n`).join(''));
  return path;
}

const reference = written('ref.txt', [
  'The court dismissed the appeal on Monday.',
  'It is so ordered.',
  'The court fee was paid.',
]);
const output = written('hyp.txt', ['On Monday the court dismissed the appeal.', '', 'The fee was paid.']);

test('JSON has the corpus’s scores and each line’s, empty lines included', () => {
  const { scores, segments } = JSON.parse(score(reference, output, '--lang', 'en', '--segments', '--json').stdout);
  expect(scores).toEqual({
    bleu: expect.closeTo(31.013139, 5),
    chrf: expect.closeTo(63.610154, 5),
    ter: 56.25,
    meteor: expect.any(Number),
  });
  expect(segments).toHaveLength(3);
  expect(segments[1]).toEqual({ bleu: 0, chrf: 0, ter: 100, meteor: 0 });
});

test('the table has the chosen metrics, with intervals and signatures', () => {
  const { stdout } = score(reference, output, '--lang', 'en', '--metrics', 'TER,bleu', '--intervals', '--seed', '7');
  expect(stdout.trimEnd().split('\n')).toEqual([
    expect.stringMatching(/^Metric +Score +95% interval +Signature$/),
    expect.stringMatching(/^BLEU +31\.01 +[\d.]+ to [\d.]+ +nrefs:1.*seed:7/),
    expect.stringMatching(/^TER +56\.25 .*tok:tercom/),
  ]);
});

test('a list of synonyms reaches METEOR', () => {
  const files = [written('a.de', ['das Urteil']), written('b.de', ['das Verdikt'])];
  const list = written('synonyms.txt', ['Urteil, Verdikt']);
  expect(JSON.parse(score(...files, '--lang', 'de', '--synonyms', list, '--json').stdout).scores.meteor).toBe(93.75);
});

test('Japanese comes with a warning', () => {
  const text = written('a.ja', ['裁判所は控訴を退けた。']);
  expect(score(text, text, '--lang', 'ja')).toMatchObject({ status: 0, stderr: expect.stringMatching('MeCab') });
});

test('other counts of lines, empty files and unknown metrics are refused', () => {
  const empty = written('empty.txt', []);
  const refused = (status, message) => ({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(score(reference, written('short.txt', ['One.']), '--lang', 'en')).toMatchObject(
    refused(1, /short\.txt has 1 line, but .*ref\.txt has 3 lines/),
  );
  expect(score(empty, empty, '--lang', 'en')).toMatchObject(refused(1, 'no lines to score'));
  expect(score(reference, output, '--lang', 'en', '--metrics', 'rouge')).toMatchObject(refused(2, 'bleu, chrf'));
});

test('a word in another Unicode form comes with a warning', () => {
  const files = [written('a.fr', ['un arr\u00EAt']), written('b.fr', ['un arre\u0302t'])];
  expect(score(...files, '--lang', 'fr').stderr).toMatch(/another Unicode form.*b\.fr, sentence 1/);
});
