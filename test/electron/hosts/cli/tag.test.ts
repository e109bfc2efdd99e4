import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { file } from '../../formats/files.ts';

const MAIN = fileURLToPath(new URL('../../../../electron/hosts/cli/main.ts', import.meta.url));
const env = { ...process.env, TERMLOOM_WORKSPACE: file('workspace'), TERMLOOM_SETTINGS: file('settings') };
const run = (...args) => spawnSync(process.execPath, [MAIN, ...args], { env, encoding: 'utf8' });
const tag = (text, ...args) => run('tag', file('text.txt', text), '--lang=en', ...args);
const list = (...terms) => `--terms=${file('terms.txt', terms.join('\n'))}`;
const bracketed = ({ stdout }) => stdout.replace(/<TENAME[^>]*>/g, '[').replaceAll('</TENAME>', ']');

test('the examples of Pinnis (2015, sections 2.3 and 2.4): patterns tell a noun from a verb, and stems do not', () => {
  const text = 'Do I need a computer mouse? He planted a tree near the power plant.';
  const terms = list('computer', 'computer mouse', 'plant');
  expect(bracketed(tag(text, terms, '--method=pattern'))).toBe(
    'Do I need a [computer mouse]? He planted a tree near the power [plant].',
  );
  expect(bracketed(tag(text, terms))).toBe('Do I need a [computer mouse]? He [planted] a tree near the power [plant].');
});

test('“I can can a can”, from tagged text (section 2.3)', () => {
  const words = ['I PRON', 'can AUX', 'can VERB', 'a DET', 'can NOUN'];
  const rows = words.map((word, n) => `${n + 1}\t${word.replace(' ', '\t_\t')}${'\t_'.repeat(6)}\n`);
  expect(tag(rows.join(''), list('can'), '--method=pattern', '--format=bio').stdout).toBe(
    'I\tO\ncan\tO\ncan\tO\na\tO\ncan\tB-TERM\n\n',
  );
});

test('the text comes back unchanged, with a term across a wrapped line', () => {
  const text = '  😀 <b> & nobody at all has paid the court\r\nfees.\tNo court.\r\n\r\n\r\nFee\u00A0 ';
  const terms = list('court fee', 'fee');
  expect(bracketed(tag(text, terms))).toBe(text.replace('court\r\nfees', '[$&]').replace('Fee', '[$&]'));
  expect(JSON.parse(tag(text, terms, '--format=jsonl').stdout)).toMatchObject({
    text,
    terms: [
      { spans: [[37, 48]], text: 'court\r\nfees', term: 'court fee' },
      { text: 'Fee', term: 'fee' },
    ],
  });
});

test('with no list, the extracted terms are marked', () => {
  const text = 'The rotor blade cracked. We replaced the rotor blades. A rotor blade is long. I saw the rotor blade.\n';
  const result = tag(text);
  expect(bracketed(result)).toBe(text.replace(/rotor blades?/g, '[$&]'));
  expect(result.stdout).toMatch(/<TENAME SCORE="[01]\.\d{3}" LEMMA="rotor blade">rotor blades</);
});

test('a project gives the terms on the side of the language', () => {
  const project = file('p.termloom');
  run('new', project, '--source-lang=fr', '--target-lang=en');
  run('termbank', 'import', project, file('g.tsv', 'frais de justice\tcourt fee\n'));
  expect(tag('Pay court fees', '--terms', project, '--format=bio').stdout).toBe(
    'Pay\tO\ncourt\tB-TERM\nfees\tI-TERM\n\n',
  );
  expect(tag('Gebühr', '--terms', project, '--lang=de').stderr).toContain('fr and en, not de');
});

test('a method that does not suit the terms is wrong usage', () => {
  expect(tag('fee', '--method=stem').status).toBe(2);
  expect(tag('fee', '--method=statistical', list('fee')).status).toBe(2);
});

test('the user’s patterns replace the built-in ones, and are never passed over', () => {
  const text = 'He planted a tree near the power plant.';
  const verbs = `--patterns=${file('patterns.txt', 'VERB\n')}`;
  expect(bracketed(tag(text, list('plant'), verbs))).toBe('He [planted] a tree near the power plant.');
  expect(bracketed(tag('We anneal the steel. They anneal the steel. You anneal the steel.', verbs))).toContain(
    'We [anneal] the steel.',
  );
  expect(tag(text, list('plant'), verbs, '--method=stem').status).toBe(2);
  expect(tag(text, verbs, '--lang=de')).toMatchObject({ status: 1, stderr: expect.stringContaining('CoNLL-U') });
});
