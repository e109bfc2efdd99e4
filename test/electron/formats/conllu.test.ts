import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { isConllu, readAllConllu } from '../../../electron/formats/conllu.ts';
import { Input } from '../../../electron/formats/io/input.ts';
import { Notices } from '../../../electron/formats/notices.ts';

const folder = mkdtempSync(join(tmpdir(), 'termloom-conllu-'));
afterAll(() => rmSync(folder, { recursive: true }));

const row = (id, text, lemma = '_', tag = '_', misc = '_') => [id, text, lemma, tag, ...'_____', misc].join('\t');
function open(lines) {
  writeFileSync(join(folder, 'tagged.txt'), lines.join('\r\n'));
  return Input.open(join(folder, 'tagged.txt'), { notices: new Notices() });
}

test('reads multiword tokens, empty nodes, old tags and an empty sentence, with no last blank line', async () => {
  const input = await open([
    '# newdoc',
    '',
    row('1-2', 'Zum'),
    row(1, 'Zu', 'zu', 'ADP'),
    row(2, 'dem', 'der', 'DET'),
    row('2.1', 'geht'),
    row(3, 'Haus', '_', 'NOUN', 'SpaceAfter=No'),
    row(4, '!', '!', 'PUNCT'),
    '',
    '# text =',
    '',
    '# text = Und',
    '# text_en = And',
    row(1, 'Und', 'und', 'CONJ'),
  ]);
  expect(isConllu(input)).toBe(true);
  const sentences = await readAllConllu(input);
  expect(sentences.map(({ text }) => text)).toEqual(['Zum Haus!', '', 'Und']);
  expect(sentences.map(({ words }) => words.map(({ lemma, tag }) => `${lemma ?? ''}/${tag}`).join(' '))).toEqual([
    'zu/ADP der/DET /NOUN !/PUNCT',
    '',
    'und/CCONJ',
  ]);
});

test('a space at the end of a line does not hide SpaceAfter=No', async () => {
  const input = await open([row(1, 'Haus', '_', 'NOUN', 'SpaceAfter=No '), row(2, '!', '!', 'PUNCT')]);
  expect(await readAllConllu(input)).toMatchObject([{ text: 'Haus!' }]);
});

test('plain text is not taken for CoNLL-U', async () => {
  expect(isConllu(await open(['# 1', '1\tone']))).toBe(false);
});

test.each([
  ['2 b b NOUN', /tagged\.txt, line 2.*10 columns/],
  [row(1, 'b', 'b', 'NOUN'), /line 2.*word 2 should come next/],
  [row(2, 'b', 'b', 'NN'), /line 2.*not “NN”/],
  ['\n# text = b', /line 3.*no words/],
])('refuses %j', async (line, message) => {
  await expect(readAllConllu(await open([row(1, 'a', 'a', 'NOUN'), line]))).rejects.toThrow(message);
});
